package dev.sealant.internal.doc;

import java.io.Serializable;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What exports say about a definition, a field or an enum's key.
 *
 * @param unenforced the rules that are declared on it and cannot be checked, each with its reason
 * @param swagger its annotations from Swagger, which only the Spring module reads
 */
public record Doc(
    @Nullable String description,
    boolean deprecated,
    List<String> unenforced,
    List<Annotation> swagger)
    implements Serializable {
  public static final Doc NONE = new Doc(null, false);

  public Doc(@Nullable String description, boolean deprecated) {
    this(description, deprecated, List.of(), List.of());
  }

  public Doc withUnenforced(List<String> rules) {
    return rules.isEmpty()
        ? this
        : new Doc(
            description,
            deprecated,
            Stream.concat(unenforced.stream(), rules.stream()).distinct().toList(),
            swagger);
  }
}
