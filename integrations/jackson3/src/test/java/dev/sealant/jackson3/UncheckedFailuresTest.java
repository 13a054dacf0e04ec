package dev.sealant.jackson3;

import static dev.sealant.Issue.Code.MALFORMED_JSON;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sealant.Issue;
import dev.sealant.JsonValidator;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.dataformat.cbor.CBORMapper;
import tools.jackson.dataformat.yaml.YAMLMapper;

/**
 * Jackson 3's exceptions are all unchecked, so nothing but their class tells I/O from bad input.
 */
class UncheckedFailuresTest {
  public static class Bean {
    public List<Integer> numbers = List.of(1, 2, 3);
  }

  sealed interface Job {
    record Run(Bean bean, Map<String, List<String>> labels) implements Job {}
  }

  private static final Job JOB = new Job.Run(new Bean(), Map.of("os", List.of("linux")));
  private static final ObjectMapper JSON =
      JsonMapper.builder().addModule(new SealantModule()).build();

  private final IOException reset = new IOException("reset");

  static List<ObjectMapper> mappers() {
    return List.of(
        JSON,
        CBORMapper.builder().addModule(new SealantModule()).build(),
        YAMLMapper.builder().addModule(new SealantModule()).build());
  }

  private InputStream failingAfter(byte[] bytes, int length) {
    return new SequenceInputStream(
        new ByteArrayInputStream(Arrays.copyOf(bytes, length)),
        new InputStream() {
          @Override
          public int read() throws IOException {
            throw reset;
          }

          @Override
          public int read(byte[] into, int offset, int count) throws IOException {
            throw reset;
          }
        });
  }

  @ParameterizedTest
  @MethodSource("mappers")
  void streamThatFailsAtAnyByteIsNeverAnIssue(ObjectMapper mapper) {
    JsonValidator<Job> jobs = Sealant.validator(mapper, Job.class);
    byte[] bytes = mapper.writeValueAsBytes(JOB);
    for (int length = 0; length < bytes.length; length++) {
      InputStream stream = failingAfter(bytes, length);

      assertThatThrownBy(() -> jobs.check(stream), "after %d bytes", length)
          .isInstanceOf(UncheckedIOException.class)
          .cause()
          .isSameAs(reset);
    }
  }

  @ParameterizedTest
  @MethodSource("mappers")
  void validatorLeavesTheStreamOpen(ObjectMapper mapper) {
    InputStream stream =
        new ByteArrayInputStream(mapper.writeValueAsBytes(JOB)) {
          @Override
          public void close() {
            throw new AssertionError("The stream was closed.");
          }
        };

    assertThat(Sealant.validator(mapper, Job.class).check(stream).issues()).isEmpty();
  }

  @Test
  void mapperThrowsItsOwnExceptionForInputThatFails() {
    byte[] bytes = JSON.writeValueAsBytes(JOB);
    for (int length = 0; length < bytes.length; length++) {
      InputStream stream = failingAfter(bytes, length);

      assertThatThrownBy(() -> JSON.readValue(stream, Job.class), "after %d bytes", length)
          .isInstanceOf(JacksonIOException.class)
          .hasRootCause(reset);
    }
  }

  @Test
  void mapperThrowsItsOwnExceptionForOutputThatFails() {
    Job large = new Job.Run(new Bean(), Map.of("os", List.of("x".repeat(100_000))));
    OutputStream failing =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw reset;
          }

          @Override
          public void write(byte[] bytes, int offset, int length) throws IOException {
            throw reset;
          }
        };

    assertThatThrownBy(() -> JSON.writeValue(failing, large))
        .isInstanceOf(JacksonIOException.class)
        .hasRootCause(reset);
  }

  @Test
  void documentCutAtAnyByteIsMalformed() {
    JsonValidator<Job> jobs = Sealant.validator(JSON, Job.class);
    String json = JSON.writeValueAsString(JOB);
    for (int length = 1; length < json.length(); length++) {
      String cut = json.substring(0, length);

      assertThat(jobs.check(cut.getBytes(UTF_8)).issues())
          .as(cut)
          .extracting(Issue::code)
          .containsExactly(MALFORMED_JSON);
    }
  }
}
