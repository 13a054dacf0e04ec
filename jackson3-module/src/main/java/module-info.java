import org.jspecify.annotations.NullMarked;

/** Sealant for Jackson 3. */
@NullMarked
@SuppressWarnings("module") // The digit is Jackson's version, not this module's.
module dev.sealant.jackson3 {
  requires transitive dev.sealant;
  requires transitive tools.jackson.databind;

  exports dev.sealant.jackson3;
}
