import org.jspecify.annotations.NullMarked;

/** Compile-time checks of unions and matches, generated matchers, and Javadoc for schemas. */
@NullMarked
module dev.sealant.processor {
  requires dev.sealant;
  requires java.compiler;
  requires jdk.compiler;

  provides javax.annotation.processing.Processor with
      dev.sealant.processor.SealantProcessor;
}
