package dev.sealant.conformance.jakarta;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A built-in constraint on a type that it applies to, with JSON values on both sides of it.
 *
 * @param attributes the source between the annotation's parentheses
 */
record Subject(String name, String attributes, String type, List<String> values) {
  private static final List<String> INTEGERS = List.of("0", "1", "-1", "5", "6", "-5", "99", "100");
  private static final List<String> DECIMALS =
      List.of(
          "0", "0.0", "0.1", "-0.1", "1", "1.5", "1.50", "1.55", "5", "5.01", "-5", "1e2", "99.9");
  private static final List<String> NUMERIC_TEXTS =
      strings(
          "0", "1", "1.00", "1.5", "1.55", "+5", "-5", "5.01", "1e2", ".5", "", " 1", "x", "NaN");
  private static final List<String> TEXTS =
      strings(
          "", " ", "\\t\\n", "\\u3000", "\\u00a0", "\\u2028", "\\u0001", "a", "ab", "AB", "abc",
          "abcd", "ab\\n", "é", "😀", "😀😀");
  private static final List<String> EMAILS =
      strings(
          "",
          "a",
          "a@b",
          "a@b.org",
          "a@b_c.org",
          "a@b.org.",
          "a@-b.org",
          "a@b-.org",
          "a@b..org",
          "a.b@c.org",
          "a..b@c.org",
          ".a@b.org",
          "a b@c.org",
          "a@b@c.org",
          "@b.org",
          "a@",
          "\\\"a b\\\"@c.org",
          "\\\"a@b\\\".c@d.org",
          "\\\"\\\"@c.org",
          "\\\"a\\\\\\\"b\\\"@c.org",
          "a@[1.2.3.4]",
          "a@[1.2.3]",
          "a@[IPv6:::1]",
          "a@[IPv6:1:2:3:4:5:6:7:8]",
          "a@[IPv6:1:2]",
          "a@[IPv6:1::2::3]",
          "a@[IPv6:fe80::1%eth0]",
          "é@bücher.de",
          "😀@b.org",
          "a@b\\u2028c.org",
          "a".repeat(64) + "@b.org",
          "a".repeat(65) + "@b.org",
          "a.".repeat(32) + "a@b.org",
          "a@" + "b".repeat(63),
          "a@" + "b".repeat(64),
          "a@" + "ü".repeat(60),
          "a@" + "b.".repeat(127) + "c",
          "a@" + "b.".repeat(127) + "cd");

  private static List<String> strings(String... contents) {
    return Stream.of(contents).map(text -> '"' + text + '"').toList();
  }

  /** The annotation's source, with some more attributes. */
  String annotation(String more) {
    String comma = attributes.isEmpty() || more.isEmpty() ? "" : ", ";
    return "@" + name + "(" + attributes + comma + more + ")";
  }

  boolean isPrimitive() {
    return type.matches("[a-z]+");
  }

  static List<Subject> all() {
    List<Subject> all = new ArrayList<>();
    String[] numeric = {
      "Min value=1",
      "Max value=5",
      "DecimalMin value=\"0.1\"",
      "DecimalMax value=\"1.5\"",
      "DecimalMin value=\"1\", inclusive=false",
      "DecimalMax value=\"5\", inclusive=false",
      "Positive",
      "PositiveOrZero",
      "Negative",
      "NegativeOrZero",
      "Digits integer=2, fraction=1",
      "Digits integer=0, fraction=2"
    };
    for (String type : "byte short int long Byte Short Integer Long BigInteger".split(" ", -1)) {
      add(all, type, INTEGERS, numeric);
    }
    for (String type : "float double Float Double BigDecimal Number".split(" ", -1)) {
      add(all, type, DECIMALS, numeric);
    }
    String[] sizes = {"Size min=2", "Size max=2", "Size min=1, max=3", "NotEmpty"};
    for (String type : List.of("String", "CharSequence")) {
      add(all, type, NUMERIC_TEXTS, numeric);
      add(all, type, TEXTS, sizes);
      add(all, type, TEXTS, "NotBlank", "Pattern regexp=\"[a-z]+\"");
      add(
          all,
          type,
          TEXTS,
          "Pattern regexp=\"ab.?\", flags={Pattern.Flag.CASE_INSENSITIVE, Pattern.Flag.DOTALL}");
      add(all, type, EMAILS, "Email", "Email regexp=\".*org\"");
    }
    List<String> arrays = List.of("[]", "[1]", "[1,2]", "[1,2,3]", "[1,2,3,4]");
    for (String type :
        List.of(
            "List<Integer>",
            "Set<Integer>",
            "SortedSet<Integer>",
            "Collection<Integer>",
            "int[]",
            "Integer[]")) {
      add(all, type, arrays, sizes);
    }
    add(all, "byte[]", strings("", "AQ==", "AQI=", "AQID", "AQIDBA=="), sizes);
    add(all, "char[]", strings("", "a", "ab", "abc", "abcd"), sizes);
    add(
        all,
        "Map<String, Integer>",
        List.of("{}", "{\"a\":1}", "{\"a\":1,\"b\":1,\"c\":1}"),
        sizes);
    for (String type : List.of("boolean", "Boolean")) {
      add(all, type, List.of("true", "false"), "AssertTrue", "AssertFalse");
    }
    add(all, "String", strings("", "a"), "Null", "NotNull");
    add(all, "int", List.of("0"), "Null", "NotNull");
    add(all, "List<Integer>", List.of("[]"), "Null", "NotNull");
    times(all, "Instant OffsetDateTime ZonedDateTime Date Calendar", "%s-01-31T09:30:00Z");
    times(all, "LocalDate", "%s-01-31");
    times(all, "LocalDateTime", "%s-01-31T09:30:00");
    times(all, "YearMonth", "%s-01");
    times(all, "Year", "%s");
    // Each is in the past or the future, as the clock has it; both judges look at the same clock.
    times(all, "MonthDay", "--02-29");
    times(all, "LocalTime", "12:00:00.000000001");
    times(all, "OffsetTime", "12:00:00.000000001+01:00");
    return all;
  }

  private static void times(List<Subject> all, String types, String format) {
    List<String> values =
        Stream.of("1999", "2999")
            .map(year -> '"' + format.replace("%s", year) + '"')
            .distinct()
            .toList();
    for (String type : types.split(" ", -1)) {
      add(all, type, values, "Past", "PastOrPresent", "Future", "FutureOrPresent");
    }
  }

  private static void add(
      List<Subject> all, String type, List<String> values, String... constraints) {
    for (String constraint : constraints) {
      String[] parts = (constraint + " ").split(" ", 2);
      all.add(new Subject(parts[0], parts[1].strip(), type, values));
    }
  }
}
