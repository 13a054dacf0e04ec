package dev.sealant.schema.internal.regex;

import dev.sealant.internal.rule.EmailRule;
import dev.sealant.internal.rule.NotBlankRule;
import java.util.regex.Pattern;

/**
 * The patterns that 0.1.0 exported for {@code @NotBlank}, {@code @Email} and times with an offset,
 * whose checks have since been corrected. A baseline that has one means the constraint, so the diff
 * reads it as today's pattern, and an upgrade of Sealant alone is no break.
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

  private static final String CLOCK =
      "(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:\\.[0-9]{1,9})?";
  private static final String OFFSET = "[+-](?:(?:0[0-9]|1[0-7]):[0-5][0-9](?::[0-5][0-9])?|18:00)";
  private static final String OLD_TIME_OF_DAY = "T" + CLOCK + "(?:Z|" + OFFSET + ")";
  private static final String TIME_OF_DAY =
      "[Tt](?:" + CLOCK + "(?:[Zz]|" + OFFSET + ")|23:59:60(?:\\.[0-9]{1,9})?[Zz])";

  private CorrectedPatterns() {}

  /** Today's spelling of a schema's pattern, which for all but those is the same. */
  public static String current(String pattern) {
    if (NotBlankRule.isSchemaPattern(pattern)) {
      return NotBlankRule.SCHEMA_PATTERN;
    }
    if (pattern.contains(OLD_TIME_OF_DAY)) {
      return pattern.replace(OLD_TIME_OF_DAY, TIME_OF_DAY);
    }
    return pattern.equals(OLD_EMAIL) ? exported(EmailRule.ADDRESS) : pattern;
  }

  private static String exported(Pattern pattern) {
    return "^" + PortablePattern.of(pattern).orElseThrow() + PortablePattern.END + "$";
  }
}
