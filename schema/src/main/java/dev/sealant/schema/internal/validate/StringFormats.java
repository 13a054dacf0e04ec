package dev.sealant.schema.internal.validate;

import dev.sealant.schema.internal.ecma.EcmaPattern;
import java.time.DateTimeException;
import java.time.YearMonth;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The formats of JSON Schema, by the grammars of their RFCs. Any other name holds for any string.
 * Repeats are possessive, so that each check is linear and needs no stack.
 */
public final class StringFormats {
  private static final String OCTET = "(?:25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";
  private static final Pattern IPV4 = Pattern.compile(OCTET + "(?:\\." + OCTET + "){3}");
  private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");
  private static final Pattern TIME =
      Pattern.compile(
          "([01]\\d|2[0-3]):([0-5]\\d):([0-5]\\d|60)(?:\\.\\d++)?"
              + "(?:[zZ]|([+-])([01]\\d|2[0-3]):([0-5]\\d))");
  private static final String POINTER = "(?:/(?:[^~/]|~[01])*+)*+";
  private static final String ESCAPE = "%\\p{XDigit}{2}";
  private static final String BEYOND_ASCII =
      "\\xA0-\\uD7FF\\uE000-\\uFDCF\\uFDF0-\\uFFEF\\x{10000}-\\x{10FFFD}";
  private static final String VARIABLE =
      "(?:\\w|" + ESCAPE + ")(?:\\.?(?:\\w|" + ESCAPE + "))*+(?::[1-9]\\d{0,3}|\\*)?";
  private static final Pattern MAILBOX =
      Pattern.compile(
          "(?:\"(?:[^\"\\\\]|\\\\.)*+\"|(?!\\.)(?![^@]*\\.[.@])[^\\s@\"(),:;<>\\[\\]\\\\]++)"
              + "@(?:\\[([^\\s\\[\\]]++)]|(?![.-])(?!.*\\.\\.)[^\\s@\"(),:;<>=\\[\\]\\\\]++(?<![.-]))");

  private static final Map<String, Predicate<String>> CHECKS =
      Map.ofEntries(
          Map.entry("date", StringFormats::isDate),
          Map.entry("time", StringFormats::isTime),
          Map.entry("date-time", StringFormats::isDateTime),
          // As in ISO 8601 and java.time, a unit may be left out between two others.
          matching(
              "duration",
              "P(?:\\d++W|(?!\\z)(?:\\d++Y)?(?:\\d++M)?(?:\\d++D)?"
                  + "(?:T(?!\\z)(?:\\d++H)?(?:\\d++M)?(?:\\d++S)?)?)"),
          matching("uuid", "\\p{XDigit}{8}(?:-\\p{XDigit}{4}){3}-\\p{XDigit}{12}"),
          Map.entry("email", StringFormats::isEmail),
          Map.entry("idn-email", StringFormats::isEmail),
          Map.entry("hostname", text -> text.matches("\\p{ASCII}*+") && HostNames.isValid(text)),
          Map.entry("idn-hostname", HostNames::isValid),
          Map.entry("ipv4", IPV4.asMatchPredicate()),
          Map.entry("ipv6", StringFormats::isIpv6),
          Map.entry("uri", uri("", "", true)),
          // As java.net.URI does, which is exported with this format.
          Map.entry("uri-reference", uri(BEYOND_ASCII, "\\[\\]", false)),
          Map.entry("iri", uri(BEYOND_ASCII, "", true)),
          Map.entry("iri-reference", uri(BEYOND_ASCII, "", false)),
          matching(
              "uri-template",
              "(?:[!#$&-;=?-\\[\\]_a-z~"
                  + BEYOND_ASCII
                  + "]|"
                  + ESCAPE
                  + "|\\{[+#./;?&]?"
                  + VARIABLE
                  + "(?:,"
                  + VARIABLE
                  + ")*+})*+"),
          matching("json-pointer", POINTER),
          matching("relative-json-pointer", "(?:0|[1-9]\\d*+)(?:#|" + POINTER + ")"),
          Map.entry("regex", EcmaPattern::isWellFormed));

  private StringFormats() {}

  public static boolean isKnown(String format) {
    return CHECKS.containsKey(format);
  }

  public static boolean accepts(String format, String text) {
    Predicate<String> check = CHECKS.get(format);
    return check == null || check.test(text);
  }

  private static Map.Entry<String, Predicate<String>> matching(String format, String pattern) {
    return Map.entry(format, Pattern.compile(pattern).asMatchPredicate());
  }

  private static boolean isDate(String text) {
    try {
      return DATE.matcher(text).matches()
          && YearMonth.of(Integer.parseInt(text, 0, 4, 10), Integer.parseInt(text, 5, 7, 10))
              .isValidDay(Integer.parseInt(text, 8, 10, 10));
    } catch (DateTimeException noSuchMonth) {
      return false;
    }
  }

  private static boolean isTime(String text) {
    Matcher time = TIME.matcher(text);
    if (!time.matches() || !time.group(3).equals("60")) {
      return time.matches();
    }
    // A leap second ends a day in UTC.
    int offset =
        time.group(4) == null ? 0 : minutes(time, 5) * (time.group(4).equals("+") ? 1 : -1);
    return Math.floorMod(minutes(time, 1) - offset + 1, 24 * 60) == 0;
  }

  private static int minutes(Matcher time, int hourGroup) {
    return 60 * Integer.parseInt(time.group(hourGroup))
        + Integer.parseInt(time.group(hourGroup + 1));
  }

  private static boolean isDateTime(String text) {
    return text.regionMatches(true, 10, "T", 0, 1)
        && isDate(text.substring(0, 10))
        && isTime(text.substring(11));
  }

  private static boolean isEmail(String text) {
    Matcher mailbox = MAILBOX.matcher(text);
    if (!mailbox.matches()) {
      return false;
    }
    String address = mailbox.group(1);
    return address == null
        || (address.startsWith("IPv6:")
            ? isIpv6(address.substring(5))
            : IPV4.matcher(address).matches());
  }

  private static boolean isIpv6(String text) {
    int tail = text.lastIndexOf(':') + 1;
    boolean endsInIpv4 = IPV4.matcher(text.substring(tail)).matches();
    String[] halves = (endsInIpv4 ? text.substring(0, tail) + "0:0" : text).split("::", 3);
    int groups = 0;
    for (String half : halves) {
      if (!half.matches("(?:\\p{XDigit}{1,4}(?::\\p{XDigit}{1,4}){0,7})?")) {
        return false;
      }
      groups += half.isEmpty() ? 0 : half.split(":", -1).length;
    }
    return halves.length == 1 ? groups == 8 : halves.length == 2 && groups < 8;
  }

  /** RFC 3986, or with more letters RFC 3987. */
  private static Predicate<String> uri(String letters, String inQuery, boolean absolute) {
    UnaryOperator<String> run =
        more -> "(?:[-\\w.~!$&'()*+,;=" + letters + more + "]|" + ESCAPE + ")*+";
    String host = "\\[(?:[vV]\\p{XDigit}++\\.[-\\w.~!$&'()*+,;=:]++|([^\\]]*+))]|" + run.apply("");
    Pattern whole =
        Pattern.compile(
            "(?:[a-zA-Z][-a-zA-Z\\d+.]*+:"
                + (absolute ? ")" : "|(?![^/?#:]*+:))")
                + ("(?://(?:" + run.apply(":") + "@)?(?:" + host + ")(?::\\d*+)?(?![^/?#])|(?!//))")
                + run.apply(":@/")
                + ("(?:\\?"
                    + run.apply(":@/?" + inQuery)
                    + ")?(?:#"
                    + run.apply(":@/?" + inQuery)
                    + ")?"));
    return text -> {
      Matcher uri = whole.matcher(text);
      return uri.matches() && (uri.group(1) == null || isIpv6(uri.group(1)));
    };
  }
}
