import org.jspecify.annotations.NullMarked;

/** Generates Java types from JSON Schema and OpenAPI. */
@NullMarked
@SuppressWarnings("requires-automatic") // JavaPoet has no module descriptor.
module dev.sealant.generator {
  requires transitive org.jspecify;
  requires com.palantir.javapoet;
  requires dev.sealant.schema;
  requires java.compiler;
  requires org.snakeyaml.engine;

  exports dev.sealant.generator;
}
