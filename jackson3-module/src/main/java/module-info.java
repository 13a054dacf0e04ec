import org.jspecify.annotations.NullMarked;

/** Sealant for Jackson 3. */
@NullMarked
module dev.sealant.jackson3 {
  requires transitive dev.sealant;
  requires transitive tools.jackson.databind;

  exports dev.sealant.jackson3;
}
