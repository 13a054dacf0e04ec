package dev.sealant.schema.internal.validate;

import java.net.IDN;
import java.util.regex.Pattern;

/**
 * Host names by RFC 1123, and international ones by the JDK's IDNA with the rules of RFC 5892 on
 * top. No list of top-level domains is consulted.
 */
final class HostNames {
  private static final Pattern ASCII_LABEL = Pattern.compile("(?!-)[-a-zA-Z\\d]{1,63}(?<!-)");
  private static final String VIRAMA =
      "[\\u094D\\u09CD\\u0A4D\\u0ACD\\u0B4D\\u0BCD\\u0C4D\\u0CCD\\u0D4D\\u0DCA]";

  /** Letters, marks and digits; and the few signs that are allowed, each beside its own script. */
  private static final Pattern UNICODE_LABEL =
      Pattern.compile(
          "(?![-\\p{M}]|..--|(?=.*[\\u0660-\\u0669]).*[\\u06F0-\\u06F9])"
              + "(?:(?![\\u0640\\u07FA\\u302E\\u302F\\u3031-\\u3035\\u303B])"
              + "[-\\p{L}\\p{Mn}\\p{Mc}\\p{Nd}\\u06FD\\u06FE\\u0F0B\\u3007]"
              + "|(?<=l)\\u00B7(?=l)|\\u0375(?=\\p{IsGreek})|(?<=\\p{IsHebrew})[\\u05F3\\u05F4]"
              + "|(?<="
              + VIRAMA
              + ")[\\u200C\\u200D]|(?<=\\p{IsArabic})\\u200C(?=\\p{IsArabic})"
              + "|\\u30FB)++(?<!-)");

  private static final Pattern JAPANESE =
      Pattern.compile("[\\p{IsHiragana}\\p{IsKatakana}\\p{IsHan}]");

  private HostNames() {}

  static boolean isValid(String name) {
    int length = -1;
    for (String label : name.split("[.\\u3002\\uFF0E\\uFF61]", 255)) {
      try {
        String ascii = label.length() > 63 ? "" : IDN.toASCII(label, IDN.ALLOW_UNASSIGNED);
        String unicode = ascii.equals(label) ? IDN.toUnicode(label, IDN.ALLOW_UNASSIGNED) : label;
        length += ascii.length() + 1;
        if (!ASCII_LABEL.matcher(ascii).matches()
            || !(unicode.equals(ascii) || isUnicodeLabel(unicode))) {
          return false;
        }
      } catch (IllegalArgumentException refusedByIdna) {
        return false;
      }
    }
    return length <= 253;
  }

  private static boolean isUnicodeLabel(String label) {
    return UNICODE_LABEL.matcher(label).matches()
        && (!label.contains("\u30FB") || JAPANESE.matcher(label).find());
  }
}
