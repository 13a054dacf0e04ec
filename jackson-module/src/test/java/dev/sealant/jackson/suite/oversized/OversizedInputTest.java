package dev.sealant.jackson.suite.oversized;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each input ends in a value or an issue, in a small heap. The time cap only catches a hang. */
class OversizedInputTest {
  private static final int CAP_MINUTES = 5;

  @TempDir Path folder;

  @Test
  void hostileInputEndsInAValueOrAnIssue() throws Exception {
    // Jackson seeds its table of names at random, and it takes these keys about 1 time in 50.
    String outcomes =
        run("-Xmx256m", "hostile")
            .replaceFirst("colliding keys: (valid|limit)\n", "colliding keys: valid or limit\n");
    assertThat(outcomes)
        .isEqualTo(
            """
        internal: limit
        internal, late: limit
        adjacent: limit
        external: limit
        tuple: limit
        untagged: limit
        deep tree: limit
        deep unknown: limit
        untagged, bad at the bottom: wrong_type
        a million bad elements: 101 issues, then limit
        10 MB tag: unknown_tag
        10 MB key: limit
        10 MB against 10,000 keys: unknown_value
        1e999999999 as byte: constraint
        1e-999999999 as byte: wrong_type
        1e999999999 as short: constraint
        1e-999999999 as short: wrong_type
        1e999999999 as int: constraint
        1e-999999999 as int: wrong_type
        1e999999999 as long: constraint
        1e-999999999 as long: wrong_type
        1e999999999 as float: constraint
        1e-999999999 as float: valid
        1e999999999 as double: constraint
        1e-999999999 as double: valid
        1e999999999 as BigInteger: limit
        1e-999999999 as BigInteger: wrong_type
        1e999999999 as BigDecimal: limit
        1e-999999999 as BigDecimal: limit
        1e999999999 as Number: limit
        1e-999999999 as Number: limit
        1e999999999 as JsonNode: limit
        1e-999999999 as JsonNode: limit
        exponent past an int: limit
        a million digits: limit
        colliding keys: valid or limit
        colliding keys, with no table of names: valid
        colliding strings: valid
        colliding records: limit
        turns: limit
        backtracks: limit
        long email: constraint
        long Base64: valid
        1 GB of 1, before a tag: limit
        1 GB of 1.5, before a tag: limit
        1 GB of "text", before a tag: limit
        1 GB of {}, before a tag: limit
        1 GB string before a tag: limit
        """);
  }

  @Test
  void nestingAtTheLimitFitsADefaultStackWithNothingCompiled() throws Exception {
    assertThat(run("-Xint", "deep"))
        .isEqualTo(
            """
        internal: valid
        internal, late: valid
        adjacent: valid
        external: valid
        tuple: valid
        untagged: valid
        """);
  }

  /**
   * Twice the heap by default. For the whole gigabyte: {@code -Dsealant.stream.bytes=1073741824}.
   */
  @Test
  void streamsLargerThanTheHeapPass() throws Exception {
    assertThat(
            run("-Xmx64m", "streams", Long.getLong("sealant.stream.bytes", 128L << 20).toString()))
        .isEqualTo(
            """
        lines: 2 invalid, the rest valid
        items: 2 invalid, the rest valid
        """);
  }

  private String run(String option, String... arguments) throws Exception {
    Path output = folder.resolve("output.txt");
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                option,
                "-cp",
                System.getProperty("java.class.path"),
                Scenarios.class.getName()));
    command.addAll(List.of(arguments));
    Process process =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    try {
      assertThat(process.waitFor(CAP_MINUTES, TimeUnit.MINUTES))
          .as("ended; so far:%n%s", Files.readString(output))
          .isTrue();
    } finally {
      process.destroyForcibly();
    }
    return Files.readString(output).replace("\r\n", "\n");
  }
}
