package dev.sealant.jackson.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.sealant.Checked;
import dev.sealant.Issue;
import dev.sealant.JsonValidator;
import dev.sealant.jackson.Sealant;
import dev.sealant.jackson.SealantModule;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Fuzzes the reader and the tape. A build replays the inputs in {@code ReaderFuzzTestInputs}; with
 * {@code JAZZER_FUZZ=1} it looks for new ones.
 */
class ReaderFuzzTest {
  sealed interface Envelope {
    record Sent(Zoo body) implements Envelope {}
  }

  private static final ObjectMapper MAPPER =
      new ObjectMapper().registerModule(SealantModule.builder().maxDepth(64).build());
  private static final JsonValidator<Zoo> ZOO = Sealant.validator(MAPPER, Zoo.class);
  private static final JsonValidator<Envelope> ENVELOPES =
      Sealant.validator(MAPPER, Envelope.class);

  /** Jazzer would replay them too, but its agent slows every other test in the JVM. */
  @ParameterizedTest
  @MethodSource("inputs")
  void seedsAndPastFindingsPass(Path input) throws IOException {
    anyBytesGiveAValueOrSafeIssues(Files.readAllBytes(input));
  }

  @SuppressWarnings("StreamResourceLeak") // JUnit closes the stream.
  static Stream<Path> inputs() throws Exception {
    return Files.list(
        Path.of(
            ReaderFuzzTest.class
                .getResource("ReaderFuzzTestInputs/anyBytesGiveAValueOrSafeIssues")
                .toURI()));
  }

  @EnabledIfEnvironmentVariable(named = "JAZZER_FUZZ", matches = "1")
  @FuzzTest(maxDuration = "20m")
  void anyBytesGiveAValueOrSafeIssues(byte[] bytes) throws IOException {
    Checked<Zoo> checked = ZOO.check(bytes);
    assertThat(ZOO.tryParse(bytes)).isEqualTo(checked.toOptional());
    assertThat(ZOO.check(new ByteArrayInputStream(bytes)).toOptional())
        .isEqualTo(checked.toOptional());
    assertThat(checked.issues())
        .hasSizeLessThanOrEqualTo(101)
        .allSatisfy(
            issue ->
                assertThat(issue.toString())
                    .hasSizeLessThan(3000)
                    .doesNotContainPattern("\\p{Cc}"));
    if (checked.isValid()) {
      assertThat(ZOO.parse(MAPPER.writeValueAsString(checked.orPanic())))
          .isEqualTo(checked.orPanic());
    }
    if (checked.issues().stream().noneMatch(ReaderFuzzTest::endsTheRead)) {
      theTapeChangesNothing(new String(bytes, UTF_8));
    }
  }

  /** A late tag puts the whole body on the tape, and an early one leaves it to the parser. */
  private static void theTapeChangesNothing(String body) {
    Checked<Envelope> live = ENVELOPES.check("{\"type\":\"Sent\",\n\"body\":" + body + "}");
    Checked<Envelope> held = ENVELOPES.check("{\n\"body\":" + body + ",\"type\":\"Sent\"}");
    if (live.issues().stream().noneMatch(ReaderFuzzTest::endsTheRead)) {
      assertThat(held).isEqualTo(live);
    }
  }

  private static boolean endsTheRead(Issue issue) {
    return issue.code() == Issue.Code.MALFORMED_JSON || issue.code() == Issue.Code.LIMIT;
  }
}
