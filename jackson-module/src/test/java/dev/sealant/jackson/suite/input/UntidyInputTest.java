package dev.sealant.jackson.suite.input;

import static dev.sealant.Issue.Code.MALFORMED_JSON;
import static dev.sealant.Issue.Code.UNKNOWN_TAG;
import static dev.sealant.Issue.Code.UNKNOWN_VALUE;
import static dev.sealant.Issue.Code.WRONG_TYPE;
import static dev.sealant.jackson.suite.input.Inputs.CLEAN;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.sealant.Checked;
import dev.sealant.Issue;
import dev.sealant.JsonValidator;
import dev.sealant.jackson.Sealant;
import dev.sealant.jackson.SealantModule;
import dev.sealant.jackson.suite.input.Inputs.Payment;
import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class UntidyInputTest {
  private static final String MARK = "\uFEFF";
  private final JsonValidator<Payment> payments = Inputs.payments();

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void anyEncodingAndLineEndGivesTheCleanResult(String encoding) {
    for (String text :
        List.of(CLEAN, MARK + CLEAN, CLEAN.replace("\n", "\r\n"), "\n\n" + CLEAN + "\n \n")) {
      byte[] bytes = text.getBytes(Charset.forName(encoding));
      assertThat(payments.parse(text)).isEqualTo(Inputs.VALUE);
      assertThat(payments.parse(bytes)).isEqualTo(Inputs.VALUE);
      assertThat(payments.parse(new ByteArrayInputStream(bytes))).isEqualTo(Inputs.VALUE);
    }
  }

  @Test
  void anIssueHasTheSameColumnInTextAndInBytes() {
    String text = MARK + CLEAN.replace("\n", "").replace("EUR", "eur");
    List<Issue> issues = payments.check(text).issues();

    assertThat(issues).singleElement().extracting(Issue::column).isEqualTo(text.indexOf("\"eur"));
    assertThat(payments.check(text.getBytes(UTF_8)).issues()).isEqualTo(issues);
    assertThat(payments.check(text.substring(1).getBytes(UTF_8)).issues()).isEqualTo(issues);
    assertThat(payments.check(text.getBytes(StandardCharsets.UTF_16LE)).issues()).isEqualTo(issues);
  }

  @Test
  void localeAndTimeZoneChangeNothing() {
    String faulty = CLEAN.replace("12.50", "-1234.5").replace("2024-01-31", "31.01.2024");
    List<Issue> issues = payments.check(faulty).issues();
    Locale locale = Locale.getDefault();
    TimeZone zone = TimeZone.getDefault();
    try {
      for (String tag : List.of("tr-TR", "ar-EG", "de-DE", "th-TH-u-ca-buddhist-nu-thai")) {
        Locale.setDefault(Locale.forLanguageTag(tag));
        TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Kiritimati"));
        assertThat(Inputs.payments().parse(CLEAN)).isEqualTo(Inputs.VALUE);
        assertThat(Inputs.payments().check(faulty).issues()).hasSize(2).isEqualTo(issues);
      }
    } finally {
      Locale.setDefault(locale);
      TimeZone.setDefault(zone);
    }
  }

  static Stream<Arguments> refusals() {
    String line = CLEAN.replace("\n", "") + "\n";
    return Stream.of(
        arguments("// note\n" + CLEAN, MALFORMED_JSON, "no comments"),
        arguments(CLEAN.replace("12.50,", "12.50, /* net */"), MALFORMED_JSON, "no comments"),
        arguments(CLEAN + "# end", MALFORMED_JSON, "no comments"),
        arguments(CLEAN.replace("31\"", "31\","), MALFORMED_JSON, "trailing comma"),
        arguments("[1,]", MALFORMED_JSON, "trailing comma"),
        arguments(CLEAN.replace('"', '\''), MALFORMED_JSON, "single quotes"),
        arguments(CLEAN.replace("\"EUR\"", "'EUR'"), MALFORMED_JSON, "single quotes"),
        arguments(CLEAN.replace("\"type\"", "“type”"), MALFORMED_JSON, "curly quote"),
        arguments(CLEAN.replace("\"EUR\"", "“EUR”"), MALFORMED_JSON, "curly quote"),
        arguments(CLEAN.replace("\"type\"", "type"), MALFORMED_JSON, "keys in double quotes"),
        arguments("", MALFORMED_JSON, "empty"),
        arguments(MARK + " \r\n", MALFORMED_JSON, "empty"),
        arguments("<!DOCTYPE html><title>502</title>", MALFORMED_JSON, "HTML"),
        arguments("```json\n" + CLEAN + "```", MALFORMED_JSON, "code fence"),
        arguments(CLEAN.replace("card", "ｃａｒｄ"), UNKNOWN_TAG, "Did you mean \"card\""),
        arguments(line + line, MALFORMED_JSON, "--lines"),
        arguments(CLEAN.replace("12.50", "12,50"), MALFORMED_JSON, "decimal comma"),
        arguments(CLEAN.replace("12.50", "NaN"), MALFORMED_JSON, "NaN"),
        arguments(CLEAN.replace("12.50", "012"), MALFORMED_JSON, "leading zeros"),
        arguments(CLEAN.replace("\"EUR\"", "None"), MALFORMED_JSON, "not JSON"),
        arguments(CLEAN.replace(": 12", ":\u00a012"), MALFORMED_JSON, "invisible"),
        arguments(CLEAN.replace(": 12", ": \u200b12"), MALFORMED_JSON, "invisible"),
        arguments(CLEAN.replace("Zoë ", "Zoë\n"), MALFORMED_JSON, "line break"),
        arguments("\"{\\\"type\\\":\\\"cash\\\",\\\"coins\\\":1}\"", WRONG_TYPE, "inside a string"),
        arguments(CLEAN.replace("12.50", "\"12.50\""), WRONG_TYPE, "Remove the quotes"),
        arguments(CLEAN.replace("12.50", "\"12,50\""), WRONG_TYPE, "decimal comma"),
        arguments(CLEAN.replace("2024-01-31", "01/31/2024"), WRONG_TYPE, "like 2024-01-31"),
        arguments(CLEAN.replace("2024-01-31", "2023-02-29"), WRONG_TYPE, "no such date"),
        arguments(CLEAN.replace("2024-01-31", "2024-01-31 "), WRONG_TYPE, "spaces"),
        arguments(CLEAN.replace("card", "CARD"), UNKNOWN_TAG, "Did you mean \"card\""),
        arguments(CLEAN.replace("EUR", " EUR"), UNKNOWN_VALUE, "spaces"),
        arguments(CLEAN.replace("EUR", "EUR\u200b"), UNKNOWN_VALUE, "\"EUR\\u200b\""));
  }

  @ParameterizedTest(name = "{index}: {2}")
  @MethodSource("refusals")
  void aRefusalNamesItsCause(String text, Issue.Code code, String cause) {
    for (Checked<Payment> checked :
        List.of(
            payments.check(text),
            payments.check(text.getBytes(UTF_8)),
            payments.check(Inputs.stream(text)))) {
      assertThat(checked.issues())
          .singleElement()
          .satisfies(
              issue -> {
                assertThat(issue.code()).isEqualTo(code);
                assertThat(issue.message()).contains(cause);
              });
    }
    assertThat(payments.tryParse(text)).isEmpty();
  }

  @Test
  void aDocumentCutOffAnywhereSaysSo() {
    String text = "{\"type\": \"cash\", \"coins\": -1.0e1, \"x\": [true, null, \"\\u00e9\"]}";
    for (int length = 1; length < text.length(); length++) {
      String cut = text.substring(0, length);
      for (Checked<Payment> checked :
          List.of(payments.check(cut), payments.check(cut.getBytes(UTF_8)))) {
        assertThat(checked.issues())
            .as(cut)
            .singleElement()
            .extracting(Issue::message)
            .asString()
            .contains("cut off");
      }
    }
  }

  @Test
  void bytesThatAreNotUtf8AreNeverGuessedAt() {
    byte[] legacy = CLEAN.getBytes(Charset.forName("windows-1252"));
    assertThat(payments.check(legacy).issues())
        .singleElement()
        .satisfies(
            issue -> {
              assertThat(issue.message()).contains("Windows-1252");
              assertThat(List.of(issue.line(), issue.column())).containsExactly(3, 16);
            });

    // An overlong slash, half a surrogate pair, and a code point past the last.
    for (String bad : List.of("\u00c0\u00af", "\u00ed\u00a0\u0080", "\u00f4\u0090\u0080\u0080")) {
      byte[] bytes = CLEAN.replace("Zoë Café", bad).getBytes(StandardCharsets.ISO_8859_1);
      assertThat(payments.check(bytes).issues())
          .extracting(Issue::code)
          .containsExactly(MALFORMED_JSON);
    }
  }

  @Test
  void aMappersLenientFeaturesStillWork() {
    JsonMapper lenient =
        JsonMapper.builder()
            .enable(
                JsonReadFeature.ALLOW_JAVA_COMMENTS,
                JsonReadFeature.ALLOW_TRAILING_COMMA,
                JsonReadFeature.ALLOW_SINGLE_QUOTES)
            .addModule(new SealantModule())
            .build();
    String text = "{'coins': 3, /* late tag */ 'type': 'cash',}";

    assertThat(Sealant.validator(lenient, Payment.class).parse(text))
        .isEqualTo(new Payment.Cash(3));
    assertThat(Sealant.validator(lenient, Payment.class).parse(text.getBytes(UTF_8)))
        .isEqualTo(new Payment.Cash(3));
  }
}
