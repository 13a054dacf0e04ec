import org.jspecify.annotations.NullMarked;

/** Compile-time checks of unions and matches, generated matchers, and Javadoc for schemas. */
@NullMarked
module dev.sealant.processor {
  requires dev.sealant;
  requires transitive java.compiler;
  requires jdk.compiler;

  exports dev.sealant.processor;

  provides javax.annotation.processing.Processor with
      dev.sealant.processor.SealantProcessor;
}
