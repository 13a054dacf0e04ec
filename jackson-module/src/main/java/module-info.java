import org.jspecify.annotations.NullMarked;

/** Sealant for Jackson 2. */
@NullMarked
module dev.sealant.jackson {
  requires transitive dev.sealant;
  requires transitive com.fasterxml.jackson.databind;
  requires com.fasterxml.jackson.module.paramnames;

  exports dev.sealant.jackson;
}
