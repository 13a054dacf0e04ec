package dev.sealant.internal.annotation;

/**
 * Remembers whether a class is sealed. {@link Class#isSealed} walks all the permitted classes each
 * time, so asking it once for each variant of a union takes quadratic time.
 */
public final class SealedTypes {
  private static final ClassValue<Boolean> KNOWN =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          return type.isSealed();
        }
      };

  private SealedTypes() {}

  public static boolean is(Class<?> type) {
    return KNOWN.get(type);
  }
}
