import org.jspecify.annotations.NullMarked;

/** Sealant for Jackson 2. */
@NullMarked
@SuppressWarnings("module") // The Spring module is built after this one.
module dev.sealant.jackson {
  requires transitive dev.sealant;
  requires transitive com.fasterxml.jackson.databind;
  requires com.fasterxml.jackson.module.paramnames;
  requires static jakarta.validation;

  exports dev.sealant.jackson;
  exports dev.sealant.jackson.internal.inspect to
      dev.sealant.spring;
}
