package dev.sealant.benchmarks.library;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.sealant.Layout;
import dev.sealant.Naming;
import dev.sealant.Tag;
import dev.sealant.Tagged;
import dev.sealant.internal.naming.TagNames;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A sealed type's key and tags, read from Sealant's annotations. The other libraries are set up
 * from it, so that all of them build the same classes.
 */
record Union(Class<?> type, String key, Layout layout, Map<String, Class<?>> variants) {
  /** Returns every union that a value of this type can hold. */
  static List<Union> within(Type root) {
    Set<Class<?>> classes = new LinkedHashSet<>();
    collect(root, classes);
    return classes.stream()
        .filter(type -> type.isSealed() && type.isInterface())
        .map(Union::of)
        .toList();
  }

  private static void collect(Type type, Set<Class<?>> seen) {
    if (type instanceof ParameterizedType generic) {
      Stream.of(generic.getActualTypeArguments()).forEach(argument -> collect(argument, seen));
    } else if (type instanceof Class<?> plain && seen.add(plain)) {
      if (plain.isSealed()) {
        Stream.of(plain.getPermittedSubclasses()).forEach(variant -> collect(variant, seen));
      } else if (plain.isRecord()) {
        Stream.of(plain.getRecordComponents())
            .forEach(part -> collect(part.getGenericType(), seen));
      }
    }
  }

  private static Union of(Class<?> type) {
    Tagged tagged = type.getAnnotation(Tagged.class);
    Naming naming = tagged == null ? Naming.AS_DECLARED : tagged.naming();
    Map<String, Class<?>> variants = new LinkedHashMap<>();
    for (Class<?> variant : type.getPermittedSubclasses()) {
      Tag tag = variant.getAnnotation(Tag.class);
      variants.put(
          tag != null ? tag.value() : TagNames.of(variant.getSimpleName(), naming), variant);
    }
    return tagged == null
        ? new Union(type, "type", Layout.INTERNAL, variants)
        : new Union(type, tagged.key(), tagged.layout(), variants);
  }

  boolean isInternal() {
    return layout == Layout.INTERNAL;
  }

  /** Returns the mix-in that gives either Jackson this union's key. */
  Class<?> mixIn() {
    return Stream.of(ByType.class, ByCellType.class, ByOutputType.class)
        .filter(mixIn -> mixIn.getAnnotation(JsonTypeInfo.class).property().equals(key))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("No mix-in has the key " + key + "."));
  }

  /** Returns the one instance of each variant that has no components, by tag. */
  Map<String, Object> units() {
    Map<String, Object> units = new HashMap<>();
    variants.forEach(
        (tag, variant) -> {
          if (variant.getRecordComponents().length == 0) {
            try {
              units.put(tag, variant.getConstructor().newInstance());
            } catch (ReflectiveOperationException e) {
              throw new IllegalStateException(e);
            }
          }
        });
    return units;
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, property = "type")
  interface ByType {}

  @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, property = "cell_type")
  interface ByCellType {}

  @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, property = "output_type")
  interface ByOutputType {}
}
