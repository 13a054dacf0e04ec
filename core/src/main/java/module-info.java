import org.jspecify.annotations.NullMarked;

/** Sealant's annotations, shapes, key sets and issues, and the engine behind the adapters. */
@NullMarked
@SuppressWarnings("module") // The siblings that see the internals are built after this module.
module dev.sealant {
  requires transitive org.jspecify;
  requires static kotlin.reflect;
  requires static kotlin.stdlib;

  uses dev.sealant.internal.rule.SchemaEngine;

  exports dev.sealant;
  exports dev.sealant.match;
  exports dev.sealant.shape;
  exports dev.sealant.internal.match to
      dev.sealant.processor;
  exports dev.sealant.internal.json to
      dev.sealant.generator,
      dev.sealant.jackson,
      dev.sealant.jackson3,
      dev.sealant.processor,
      dev.sealant.schema;
  exports dev.sealant.internal.doc to
      dev.sealant.processor,
      dev.sealant.schema;
  exports dev.sealant.internal.naming to
      dev.sealant.processor;
  exports dev.sealant.internal.extension to
      dev.sealant.jackson,
      dev.sealant.jackson3;
  exports dev.sealant.internal.message to
      dev.sealant.jackson,
      dev.sealant.jackson3,
      dev.sealant.schema,
      dev.sealant.spring;
  exports dev.sealant.internal.rule to
      dev.sealant.schema;
  exports dev.sealant.internal.layout to
      dev.sealant.processor,
      dev.sealant.schema;
  exports dev.sealant.internal.model to
      dev.sealant.jackson,
      dev.sealant.jackson3,
      dev.sealant.processor,
      dev.sealant.schema;
  exports dev.sealant.internal.report to
      dev.sealant.jackson,
      dev.sealant.jackson3,
      dev.sealant.processor,
      dev.sealant.schema,
      dev.sealant.spring;
  exports dev.sealant.internal.adapter to
      dev.sealant.jackson,
      dev.sealant.jackson3,
      dev.sealant.spring;
  exports dev.sealant.internal.binding to
      dev.sealant.jackson,
      dev.sealant.jackson3;
  exports dev.sealant.internal.reflect to
      dev.sealant.jackson,
      dev.sealant.jackson3;
  exports dev.sealant.internal.scalar to
      dev.sealant.schema;
  exports dev.sealant.internal.derive to
      dev.sealant.jackson,
      dev.sealant.jackson3,
      dev.sealant.schema;
  exports dev.sealant.internal.document to
      dev.sealant.jackson,
      dev.sealant.jackson3,
      dev.sealant.schema;
  exports dev.sealant.internal.engine to
      dev.sealant.jackson,
      dev.sealant.jackson3;
  exports dev.sealant.internal.shape to
      dev.sealant.schema,
      dev.sealant.spring;
  exports dev.sealant.internal.read to
      dev.sealant.jackson,
      dev.sealant.jackson3;
  exports dev.sealant.internal.scan to
      dev.sealant.jackson,
      dev.sealant.jackson3;
  exports dev.sealant.internal.token to
      dev.sealant.spring,
      dev.sealant.jackson,
      dev.sealant.jackson3,
      dev.sealant.schema;
  exports dev.sealant.internal.write to
      dev.sealant.jackson,
      dev.sealant.jackson3;
}
