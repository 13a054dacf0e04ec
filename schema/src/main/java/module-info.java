import org.jspecify.annotations.NullMarked;

/** Exports of a shape, validation against a schema, and the compatibility diff. */
@NullMarked
// The Spring module is built after this one, and everit has no module descriptor.
@SuppressWarnings({"module", "requires-automatic"})
module dev.sealant.schema {
  requires transitive dev.sealant;
  requires com.fasterxml.jackson.core;
  requires static org.snakeyaml.engine;
  requires static everit.json.schema;
  requires static org.json;

  provides dev.sealant.internal.rule.SchemaEngine with
      dev.sealant.schema.internal.validate.EmbeddedSchemas;

  exports dev.sealant.schema;
  exports dev.sealant.schema.internal.ecma to
      dev.sealant.generator;
  exports dev.sealant.schema.internal.json to
      dev.sealant.generator;
  exports dev.sealant.schema.internal.load to
      dev.sealant.generator;
  exports dev.sealant.schema.internal.model to
      dev.sealant.generator;
  exports dev.sealant.schema.internal.regex to
      dev.sealant.generator;
  exports dev.sealant.schema.internal.validate to
      dev.sealant.generator;
  exports dev.sealant.schema.internal.export to
      dev.sealant.spring;
}
