import org.jspecify.annotations.NullMarked;

/** Sealant's annotations, shapes, key sets and issues, and the engine behind the adapters. */
@NullMarked
@SuppressWarnings("module") // The siblings that see the internals are built after this module.
module dev.sealant {
  requires transitive org.jspecify;

  exports dev.sealant;
  exports dev.sealant.shape;
  exports dev.sealant.internal.model to
      dev.sealant.jackson,
      dev.sealant.jackson3,
      dev.sealant.schema;
  exports dev.sealant.internal.report to
      dev.sealant.jackson,
      dev.sealant.jackson3,
      dev.sealant.schema;
}
