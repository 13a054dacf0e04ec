package dev.sealant.schema.internal.validate;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.everit.json.schema.FormatValidator;

/** The formats that everit lacks or gets wrong. */
final class Formats {
  private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");
  private static final Pattern TIME =
      Pattern.compile(
          "([01]\\d|2[0-3]):([0-5]\\d):([0-5]\\d|60)(?:\\.\\d+)?"
              + "(?:[zZ]|([+-])([01]\\d|2[0-3]):([0-5]\\d))");
  private static final Pattern UUID_TEXT =
      Pattern.compile("\\p{XDigit}{8}(?:-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");
  private static final Pattern DURATION =
      Pattern.compile(
          "P(?:\\d+W|(?!\\z)(?:\\d+Y)?(?:\\d+M)?(?:\\d+D)?(?:T(?!\\z)(?:\\d+H)?(?:\\d+M)?(?:\\d+S)?)?)");
  // Everit also wants a top-level domain from its own list.
  private static final Pattern EMAIL =
      Pattern.compile(
          "(?:\"(?:[^\"\\\\]|\\\\.)*+\"|(?!\\.)(?![^@]*\\.[.@])[^\\s@\"(),:;<>\\[\\]\\\\]+)"
              + "@(?:\\[[^\\s\\[\\]]+]|(?![.-])(?!.*\\.\\.)[^\\s@\"(),:;<>=\\[\\]\\\\]+(?<![.-]))");

  static final List<FormatValidator> CORRECTED =
      List.of(
          new Format("time", Formats::isTime),
          new Format("date-time", Formats::isDateTime),
          new Format("uuid", UUID_TEXT.asMatchPredicate()),
          new Format("duration", DURATION.asMatchPredicate()),
          new Format("email", EMAIL.asMatchPredicate()));

  private record Format(@Override String formatName, Predicate<String> test)
      implements FormatValidator {
    @Override
    public Optional<String> validate(String text) {
      return test.test(text) ? Optional.empty() : Optional.of(formatName);
    }
  }

  private Formats() {}

  /** In a date-time, everit takes 30 February. */
  private static boolean isDate(String text) {
    try {
      return DATE.matcher(text).matches() && LocalDate.parse(text).getYear() >= 0;
    } catch (DateTimeException e) {
      return false;
    }
  }

  private static boolean isTime(String text) {
    Matcher time = TIME.matcher(text);
    if (!time.matches()) {
      return false;
    }
    int offset =
        time.group(4) == null ? 0 : minutes(time, 5) * (time.group(4).equals("+") ? 1 : -1);
    // A leap second ends a day in UTC.
    return !time.group(3).equals("60")
        || Math.floorMod(minutes(time, 1) - offset + 1, 24 * 60) == 0;
  }

  private static int minutes(Matcher time, int hourGroup) {
    return 60 * Integer.parseInt(time.group(hourGroup))
        + Integer.parseInt(time.group(hourGroup + 1));
  }

  private static boolean isDateTime(String text) {
    String[] parts = text.split("[tT]", -1);
    return parts.length == 2 && isDate(parts[0]) && isTime(parts[1]);
  }
}
