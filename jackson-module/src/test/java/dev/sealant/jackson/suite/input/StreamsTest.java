package dev.sealant.jackson.suite.input;

import static dev.sealant.jackson.suite.input.Inputs.stream;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sealant.Checked;
import dev.sealant.JsonValidator;
import dev.sealant.jackson.SealantModule;
import dev.sealant.jackson.suite.input.Inputs.Payment;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StreamsTest {
  private static final String GOOD = "{\"coins\":1,\"type\":\"cash\"}";
  private static final String BAD = "{\"type\":\"cash\",\"coins\":\"é\"}";
  private final JsonValidator<Payment> payments = Inputs.payments();

  private static List<String> outcomes(Stream<Checked<Payment>> checked) {
    return checked
        .map(
            each ->
                each.isValid()
                    ? "valid"
                    : each.issues().stream()
                        .map(
                            issue -> issue.code() + " " + issue.pointer() + " line " + issue.line())
                        .collect(Collectors.joining(", ")))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
  void aBadLineDoesNotStopTheRest(String encoding) {
    String text = "\uFEFF" + String.join("\r\n", GOOD, "", BAD, "{\"type\"", "  ", GOOD);

    assertThat(
            outcomes(
                payments.checkLines(
                    new ByteArrayInputStream(text.getBytes(Charset.forName(encoding))))))
        .containsExactly(
            "valid", "wrong_type /coins line 3", "malformed_json /type line 4", "valid");
  }

  @Test
  void badBytesAndAnEndlessLineSpoilOnlyTheirOwnLines() {
    String text = String.join("\n", BAD, "\"" + "x".repeat(300_000) + "\"", GOOD) + "\n";
    JsonValidator<Payment> small =
        Inputs.validator(SealantModule.builder().maxBufferedBytes(2000), Payment.class);

    assertThat(
            outcomes(
                small.checkLines(
                    new ByteArrayInputStream(text.getBytes(StandardCharsets.ISO_8859_1)))))
        .containsExactly("malformed_json /coins line 1", "limit  line 2", "valid");
  }

  @Test
  void aBadItemDoesNotStopTheRest() {
    String text =
        "["
            + String.join(",\n", GOOD, BAD, "null", "{\"a\":[1],\"b\":2,\"type\":\"cash\"}", GOOD)
            + "]";
    JsonValidator<Payment> terse =
        Inputs.validator(SealantModule.builder().maxIssues(1), Payment.class);

    assertThat(outcomes(terse.checkItems(stream(text))))
        .containsExactly(
            "valid",
            "wrong_type /1/coins line 2",
            "wrong_type /2 line 3",
            "unknown_field /3/a line 4, limit /3 line 4",
            "valid");
  }

  @Test
  void whatIsNoWholeArrayEndsWithAnIssue() {
    assertThat(outcomes(payments.checkItems(stream("[]")))).isEmpty();
    assertThat(outcomes(payments.checkItems(stream("")))).containsExactly("malformed_json  line 1");
    assertThat(outcomes(payments.checkItems(stream(GOOD)))).containsExactly("wrong_type  line 1");
    assertThat(outcomes(payments.checkItems(stream("[" + GOOD + ",{"))))
        .containsExactly("valid", "malformed_json /1 line 1");
    assertThat(outcomes(payments.checkItems(stream("[" + GOOD + "] 1"))))
        .containsExactly("valid", "malformed_json  line 1");
  }

  @Test
  void itemsAndLinesComeBeforeTheStreamEnds() {
    assertThat(
            payments.checkItems(failingAfter("[" + GOOD + ",")).findFirst().orElseThrow().isValid())
        .isTrue();
    assertThat(payments.checkLines(failingAfter(GOOD + "\n")).findFirst().orElseThrow().isValid())
        .isTrue();
  }

  @Test
  void anIoFailureIsNeverAnInvalidPayload() {
    List<Consumer<InputStream>> calls =
        List.of(
            payments::parse,
            payments::tryParse,
            payments::check,
            in -> outcomes(payments.checkLines(in)),
            in -> outcomes(payments.checkItems(new SequenceInputStream(stream("["), in))));
    for (Consumer<InputStream> call : calls) {
      for (String start : List.of("", "{\"coins\":\"ab")) {
        assertThatThrownBy(() -> call.accept(failingAfter(start)))
            .isInstanceOf(UncheckedIOException.class)
            .hasRootCauseMessage("the connection was reset");
      }
    }
  }

  private static InputStream failingAfter(String start) {
    return new SequenceInputStream(
        stream(start),
        new InputStream() {
          @Override
          public int read() throws IOException {
            throw new java.io.EOFException("the connection was reset");
          }

          @Override
          public int read(byte[] target, int offset, int length) throws IOException {
            return read();
          }
        });
  }
}
