package dev.sealant.conformance.generate;

import dev.sealant.internal.json.Kind;
import dev.sealant.schema.internal.json.Json;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Strings and numbers that lie on the edges of formats, patterns and ranges. */
final class Samples {
  static final List<String> STRINGS =
      List.of(
          "",
          " ",
          "\t\n",
          "\u00a0",
          "a",
          "ab",
          "Ab c",
          "abc\u0085",
          "ab\u00a0c",
          "ABC",
          "ABC\n",
          "abcd",
          "abcde",
          "\u00e9",
          "\u212a",
          "\ud83d\ude00",
          "\ud83d\ude00\ud83d\ude00\ud83d\ude00",
          "0",
          "-0",
          "012",
          "12",
          "1234",
          "1.5",
          "true",
          "null",
          "a/b~c",
          "/a/0",
          "/a~2",
          "\"q\"",
          "ann@example.com",
          "ann@@example.com",
          "https://example.com/a?b=c#d",
          "a b:c",
          "../up",
          "123e4567-e89b-12d3-a456-426614174000",
          "123E4567-E89B-12D3-A456-426614174000",
          "1-1-1-1-1",
          "AQID",
          "AQ==",
          "AQ",
          "2024-02-29",
          "2024-2-9",
          "2024-13-01",
          "2024-02",
          "09:30:00",
          "09:30",
          "24:00:01",
          "09:30:00.123456789",
          "09:30:00+02:00",
          "2024-02-29T09:30:00",
          "2024-02-29T09:30:00Z",
          "2024-02-29T09:30:00.5-03:30",
          "2024-02-29 09:30:00Z",
          "2024-02-29T09:30Z",
          "PT15M",
          "PT1H2M3S",
          "P2D",
          "P1Y2M3D",
          "P",
          "PT",
          "DE02100100100006820101");

  static final List<BigDecimal> NUMBERS =
      Stream.of(
              "0",
              "1",
              "2",
              "3",
              "7",
              "12",
              "-1",
              "-15",
              "-16",
              "99",
              "100",
              "127",
              "128",
              "-128",
              "-129",
              "1203",
              "1204",
              "32768",
              "2147483647",
              "2147483648",
              "-2147483648",
              "-2147483649",
              "9223372036854775807",
              "9223372036854775808",
              "-9223372036854775809",
              "1.0",
              "1.00",
              "2.00",
              "1E+2",
              "0.5",
              "0.07",
              "-0.25",
              "1.10",
              "2.25",
              "2.251",
              "999.99",
              "1000.5",
              "1E-7",
              "1E+39",
              "1E+309")
          .map(BigDecimal::new)
          .toList();

  private Samples() {}

  static <T> T pick(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** One that passes the test, or any if none does. */
  static <T> T pick(List<T> choices, Predicate<T> test, Random random) {
    List<T> left = new ArrayList<>(choices);
    while (true) {
      T choice = left.remove(random.nextInt(left.size()));
      if (left.isEmpty() || test.test(choice)) {
        return choice;
      }
    }
  }

  static @Nullable Object ofKind(Kind kind, Random random) {
    return switch (kind) {
      case OBJECT -> random.nextBoolean() ? Json.object() : Json.object("k", pick(STRINGS, random));
      case ARRAY -> new ArrayList<>(random.nextBoolean() ? List.of() : List.of(BigDecimal.ONE));
      case STRING -> pick(STRINGS, random);
      case NUMBER -> pick(NUMBERS, number -> number.scale() > -300, random);
      case BOOLEAN -> random.nextBoolean();
      case NULL -> null;
    };
  }
}
