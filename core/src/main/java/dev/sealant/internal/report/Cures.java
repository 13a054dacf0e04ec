package dev.sealant.internal.report;

import dev.sealant.internal.json.Kind;
import dev.sealant.internal.json.Literal;
import dev.sealant.internal.model.TextForm;
import java.util.Set;
import java.util.regex.Pattern;

/** What to do about a value that is nearly right. Each is a sentence after a space, or empty. */
final class Cures {
  private static final int LONGEST_NUMBER = 64;
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?([eE][+-]?\\d+)?");
  private static final Pattern LOCAL_NUMBER = Pattern.compile("-?\\d[\\d.,'\\h]*[,'\\h][\\d.]*\\d");
  private static final String REMOVE_QUOTES = " Remove the quotes.";
  private static final String ADD_QUOTES = " Put it in quotes.";
  private static final String REMOVE_SPACES = " Remove the stray or invisible spaces.";

  private Cures() {}

  static String of(Set<Kind> expected, Found found) {
    if (found.kind() != Kind.STRING) {
      boolean scalar = found.kind() == Kind.NUMBER || found.kind() == Kind.BOOLEAN;
      return scalar && expected.contains(Kind.STRING) ? ADD_QUOTES : "";
    }
    String text = found.text().strip();
    if (expected.contains(Kind.NUMBER) && text.length() <= LONGEST_NUMBER) {
      if (NUMBER.matcher(text).matches()) {
        return REMOVE_QUOTES;
      } else if (LOCAL_NUMBER.matcher(text).matches()) {
        return " Write it without quotes or thousands separators, and with a decimal point, not a decimal comma.";
      }
    }
    if (expected.contains(Kind.BOOLEAN)
        && (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false"))) {
      return " Write true or false, without quotes.";
    }
    boolean json =
        (text.startsWith("{") && text.endsWith("}"))
            || (text.startsWith("[") && text.endsWith("]"));
    if (json && (expected.contains(Kind.OBJECT) || expected.contains(Kind.ARRAY))) {
      return " This is JSON inside a string: it was encoded twice. Send the JSON itself.";
    }
    return "";
  }

  static String of(Literal near, Found found) {
    if (near.kind() != found.kind()) {
      return near.kind() == Kind.STRING ? ADD_QUOTES : REMOVE_QUOTES;
    }
    return visible(found.text()).equals(near.text()) ? REMOVE_SPACES : "";
  }

  static String of(TextForm.Format format, Found found) {
    Pattern pattern = format.pattern();
    if (found.kind() != Kind.STRING || pattern == null || found.text().length() > LONGEST_NUMBER) {
      return "";
    }
    String visible = visible(found.text());
    if (!visible.equals(found.text()) && pattern.matcher(visible).matches()) {
      return REMOVE_SPACES;
    }
    boolean time = format.type().getPackageName().equals("java.time");
    return !time
        ? ""
        : pattern.matcher(found.text()).matches()
            ? " There is no such date or time."
            : " Use that ISO 8601 spelling.";
  }

  private static String visible(String text) {
    StringBuilder visible = new StringBuilder();
    text.codePoints().filter(point -> !Echo.isInvisible(point)).forEach(visible::appendCodePoint);
    return visible.toString();
  }
}
