import org.jspecify.annotations.NullMarked;

/** Sealant for Jackson 3. */
@NullMarked
// The digit is Jackson's version, not this module's, and the Spring module is built after this one.
@SuppressWarnings("module")
module dev.sealant.jackson3 {
  requires transitive dev.sealant;
  requires transitive tools.jackson.databind;
  requires static jakarta.validation;

  exports dev.sealant.jackson3;
  exports dev.sealant.jackson3.internal.inspect to
      dev.sealant.spring;
}
