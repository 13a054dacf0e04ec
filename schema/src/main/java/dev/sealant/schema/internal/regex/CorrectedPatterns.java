package dev.sealant.schema.internal.regex;

import dev.sealant.internal.rule.EmailRule;
import dev.sealant.internal.rule.NotBlankRule;
import java.util.regex.Pattern;

/**
 * The patterns that 0.1.0 exported for {@code @NotBlank} and {@code @Email}, whose checks have
 * since been corrected. A baseline that has one means the constraint, so the diff reads it as
 * today's pattern, and an upgrade of Sealant alone is no break.
 */
public final class CorrectedPatterns {
  private static final String WIDE = "\\u0080-\\ud7ff\\ue000-\\uffff";
  private static final String ATOM = "[A-Za-z0-9!#$%&'*+/=?^_`{|}~" + WIDE + "-]{1,64}";
  private static final String LETTER = "A-Za-z0-9" + WIDE;
  private static final String LABEL =
      "[" + LETTER + "](?:[" + LETTER + "-]{0,61}[" + LETTER + "])?";
  private static final String OLD_EMAIL =
      exported(
          Pattern.compile(
              "(?:"
                  + ATOM
                  + "(?:\\."
                  + ATOM
                  + "){0,31}@"
                  + LABEL
                  + "(?:\\."
                  + LABEL
                  + "){0,126})?"));

  private CorrectedPatterns() {}

  /** Today's spelling of a schema's pattern, which for all but those two is the same. */
  public static String current(String pattern) {
    if (NotBlankRule.isSchemaPattern(pattern)) {
      return NotBlankRule.SCHEMA_PATTERN;
    }
    return pattern.equals(OLD_EMAIL) ? exported(EmailRule.ADDRESS) : pattern;
  }

  private static String exported(Pattern pattern) {
    return "^" + PortablePattern.of(pattern).orElseThrow() + PortablePattern.END + "$";
  }
}
