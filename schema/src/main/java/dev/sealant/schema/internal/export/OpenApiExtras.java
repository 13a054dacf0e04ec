package dev.sealant.schema.internal.export;

import java.lang.annotation.Annotation;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What another describer of the same API, such as springdoc, adds to the schemas. */
public interface OpenApiExtras {
  OpenApiExtras NONE = new OpenApiExtras() {};

  /** The name that a type's annotations give it, in place of its simple name. */
  default @Nullable String name(List<Annotation> annotations) {
    return null;
  }

  /** Whether a property's annotations keep it out of the document. */
  default boolean hides(List<Annotation> annotations) {
    return false;
  }

  /** Adds what the annotations of a type or a property say to its schema. */
  default void annotate(Map<String, Object> schema, List<Annotation> annotations) {}

  /** The schema of a type that the mapper binds, by its name with type arguments. */
  default @Nullable Map<String, Object> describe(String typeName) {
    return null;
  }
}
