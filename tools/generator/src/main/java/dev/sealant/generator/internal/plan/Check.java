package dev.sealant.generator.internal.plan;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A part of the schema that no Java type states. It becomes a {@code @Satisfies}.
 *
 * @param place where it stands in the source schema
 * @param keywords JSON Schema 2020-12 as plain values, in which the value of a {@code $ref} is a
 *     {@link SharedSchema}
 */
public record Check(String place, Map<String, Object> keywords) {
  public static Check of(String place, String keyword, Object value) {
    return new Check(place, Map.of(keyword, value));
  }

  /** The shared schemas that a piece of JSON names itself, in order. */
  public static Set<SharedSchema> references(@Nullable Object json) {
    Set<SharedSchema> found = new LinkedHashSet<>();
    if (json instanceof SharedSchema shared) {
      found.add(shared);
    } else if (json instanceof Map<?, ?> object) {
      object.values().forEach(member -> found.addAll(references(member)));
    } else if (json instanceof List<?> array) {
      array.forEach(element -> found.addAll(references(element)));
    }
    return found;
  }
}
