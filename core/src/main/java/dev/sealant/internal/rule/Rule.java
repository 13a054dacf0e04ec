package dev.sealant.internal.rule;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A constraint on a value. */
public sealed interface Rule {
  /** The model's own words for a breach, or null for Sealant's. */
  @Nullable String message();

  /** The code points of a string, elements of an array or keys of an object. Inclusive. */
  record Size(int min, int max, @Nullable String message) implements Rule {}

  /** A least or greatest number. */
  record Bound(BigDecimal limit, boolean lower, boolean inclusive, @Nullable String message)
      implements Rule {}

  /** The most digits before and after the point, not counting zeros at either end. */
  record Digits(int integer, int fraction, @Nullable String message) implements Rule {}

  /**
   * What the whole string matches.
   *
   * @param description what a message calls such a string; null to show the pattern
   * @param schemaFormat a {@code format} that goes with it in JSON Schema
   */
  record Regex(
      Pattern pattern,
      @Nullable String description,
      @Nullable String schemaFormat,
      @Nullable String message)
      implements Rule {}

  /** A string with a character above U+0020, as Jakarta's {@code @NotBlank} has it. */
  record NotBlank(@Nullable String message) implements Rule {}

  /** A boolean with this value. */
  record Truth(boolean value, @Nullable String message) implements Rule {}

  /** A time before or after the moment of reading. No schema can say this. */
  record Time(boolean past, boolean orPresent, @Nullable String message) implements Rule {}
}
