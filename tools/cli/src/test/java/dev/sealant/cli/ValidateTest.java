package dev.sealant.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ValidateTest {
  @TempDir Path folder;

  @BeforeEach
  void writeModel() throws IOException {
    Run.write(folder, "Job.java", Run.JOB);
    Run.write(folder, "good.json", "{\"dpi\": 72.0, \"type\": \"scan\"}");
    Run.write(folder, "bad.json", "{\n  \"type\": \"pirnt\"\n}");
  }

  private Run piped(byte[] input, String... args) {
    return Run.in(folder, new ByteArrayInputStream(input), Terminal.Screen.NONE, args);
  }

  private Run piped(String input, String... args) {
    return piped(input.getBytes(StandardCharsets.UTF_8), args);
  }

  @Test
  void textShowsEachIssueOnItsLine() {
    assertThat(Run.in(folder, "validate", "~/Job.java", "~/good.json", "~/bad.json"))
        .isEqualTo(
            new Run(
                1,
                """
                good.json: valid
                bad.json:2:11: "pirnt" is not a known type. Did you mean "print"? Expected one of: print, scan.
                   2 |   "type": "pirnt"
                     |           ^^^^^^^ unknown_tag at /type

                bad.json: 1 issue
                2 files: 1 valid, 1 invalid (1 issue)
                """,
                ""));
  }

  @Test
  void jsonHasOneLineForEachDocument() {
    Run run =
        Run.in(folder, "validate", "~/Job.java", "~/good.json", "~/bad.json", "--format", "json");
    assertThat(run.out().lines())
        .containsExactly(
            """
            {"file":"good.json","valid":true,"issues":[],"value":{"type":"scan","dpi":72}}""",
            """
            {"file":"bad.json","valid":false,"issues":[{"pointer":"/type","code":"unknown_tag",\
            "message":"\\"pirnt\\" is not a known type. Did you mean \\"print\\"? Expected one of: print, scan.",\
            "line":2,"column":11,"expected":["print","scan"],"suggestion":"print",\
            "rule":"tag.unknown","arguments":{"name":"type"}}]}""");
    assertThat(run.err()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-32BE,true"
  })
  void theMarkerIsRightInEveryEncoding(String charset, boolean marked) throws IOException {
    String line = "{\"type\":\"print\",\t\"note\":\"é日😀\",\"pages\":\"x\"}\r\n";
    byte[] bytes = ((marked ? "\uFEFF" : "") + line).getBytes(charset);
    Files.write(folder.resolve("a.json"), bytes);
    String excerpt =
        "   1 | {\"type\":\"print\",    \"note\":\"é日😀\",\"pages\":\"x\"}\n     | "
            + " ".repeat(43)
            + "^^^ wrong_type at /pages\n";
    assertThat(Run.in(folder, "validate", "~/Job.java", "~/a.json").out())
        .contains("a.json:1:40: ", excerpt);
    assertThat(piped(bytes, "validate", "~/Job.java", "-").out()).contains(excerpt);
    byte[] lines =
        ((marked ? "\uFEFF" : "") + "{\"type\":\"scan\",\"dpi\":1}\r\n\r\n" + line)
            .getBytes(charset);
    assertThat(piped(lines, "validate", "~/Job.java", "-", "--lines").out())
        .contains("-:3:40: ", excerpt.replace("1 |", "3 |"), "2 lines: 1 valid");
  }

  @Test
  void aLongLineIsShownAsAWindow() {
    String scans = "{\"type\":\"scan\",\"dpi\":1},".repeat(1000);
    String json =
        "["
            + scans
            + "{\"type\":\"scan\",\"dpi\":true},"
            + scans
            + "{\"type\":\"scan\",\"dpi\":1}]";
    List<String> lines =
        piped(json, "validate", "~/Job.java", "-", "--type", "List<Job>").out().lines().toList();
    assertThat(lines.get(1)).startsWith("   1 | ...").endsWith("...").hasSizeLessThan(160);
    assertThat(lines.get(2).indexOf("^^^^ wrong_type at /1000/dpi"))
        .isEqualTo(lines.get(1).indexOf("true"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"text", "json"})
  void controlCharactersAreEscapedWhereverTheyComeFrom(String format) throws IOException {
    Run.write(
        folder,
        "a\u001b[2J\n.json",
        "{\"type\":\"scan\",\"dpi\":1,\"\u009b\u202e\\u001b\":\u001b[2J}");
    Run.write(folder, "b.json", "{\"type\":\"print\",\"pages\":1,\"note\":\"\u009b\u007f\u202e\"}");
    Run run =
        Run.in(
            folder,
            "validate",
            "~/Job.java",
            "~/a\u001b[2J\n.json",
            "~/b.json",
            "~/gone\u0007",
            "--format",
            format);
    assertThat(run.out() + run.err())
        .contains("a\\u001b[2J\\n.json", "gone\\u0007")
        .doesNotContainPattern("[\\p{Cc}\\p{Cf}&&[^\\n]]");
  }

  @Test
  void colourAndProgressAreForATerminal() {
    InputStream input = new ByteArrayInputStream("{}\n".getBytes(StandardCharsets.UTF_8));
    Run run =
        Run.in(
            folder,
            input,
            new Terminal.Screen(true, true, true),
            "validate",
            "~/Job.java",
            "-",
            "--lines");
    assertThat(run.out()).contains("\u001b[1;31m^\u001b[0m");
    assertThat(run.err()).isEqualTo("\r\u001b[K1 line: 0 valid, 1 invalid (1 issue)\r\u001b[K");
  }

  @ParameterizedTest
  @ValueSource(strings = {"~/Job.java", "~/job.schema.json"})
  void aBadLineDoesNotStopTheRest(String model) {
    Run.in(folder, "schema", "~/Job.java", "--out", "~/job.schema.json");
    String lines = "1\n{\"type\":\"scan\",\"dpi\":1}\n \n{\"type\":\n{\"type\":\"scan\",\"dpi\":2}";
    Run run = piped(lines, "validate", model, "-", "--lines", "--format", "json");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out().lines())
        .satisfiesExactly(
            line -> assertThat(line).contains("\"valid\":false", "\"line\":1,"),
            line -> assertThat(line).endsWith("\"value\":{\"type\":\"scan\",\"dpi\":1}}"),
            line -> assertThat(line).contains("malformed_json", "\"line\":4,"),
            line -> assertThat(line).endsWith("\"value\":{\"type\":\"scan\",\"dpi\":2}}"));
    assertThat(run.err()).isEqualTo("-: 4 lines: 2 valid, 2 invalid (2 issues)\n");
    assertThat(piped(lines, "validate", model, "-", "--lines").out())
        .contains("   1 | 1\n", "   4 | {\"type\":\n");
  }

  @Test
  void oneDocumentTakenForLinesGetsAHint() {
    assertThat(Run.in(folder, "validate", "~/Job.java", "~/bad.json", "--lines").err())
        .isEqualTo("If bad.json is one document over several lines, leave out --lines.\n");
  }

  @Test
  void anUnreadableFileIsAFailureAndTheRestAreChecked() {
    Run run =
        Run.in(
            folder,
            "validate",
            "~/Job.java",
            "~/gone.json",
            "~/.",
            "~/good.json",
            "--format",
            "json");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out().lines()).singleElement().asString().contains("good.json");
    assertThat(run.err().lines())
        .containsExactly(
            "sealant: can't read gone.json: there is no such file.",
            "sealant: can't read .: it is a folder.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--lines", "--ignore-unknown"})
  void aStreamThatBreaksIsNotAnInvalidPayload(String flag) {
    InputStream broken =
        new java.io.FilterInputStream(
            new ByteArrayInputStream("{\"type\":".getBytes(StandardCharsets.UTF_8))) {
          @Override
          public int read(byte[] into, int offset, int length) throws IOException {
            if (available() == 0) {
              throw new IOException("the disk is gone");
            }
            return super.read(into, offset, length);
          }
        };
    assertThat(Run.in(folder, broken, Terminal.Screen.NONE, "validate", "~/Job.java", "-", flag))
        .isEqualTo(new Run(2, "", "sealant: can't read -: the disk is gone.\n"));
  }

  @Test
  void unknownKeysAreRefusedUnlessIgnored() {
    String json = "{\"type\":\"scan\",\"dpi\":1,\"colour\":true}";
    assertThat(piped(json, "validate", "~/Job.java", "-").out())
        .contains("unknown_field at /colour");
    assertThat(piped(json, "validate", "~/Job.java", "-", "--ignore-unknown").status()).isZero();
  }

  @Test
  void theReadmeExampleHasThreeIssues() {
    String model = Run.ROOT + "/examples/src/main/java/dev/sealant/examples/payments/Payment.java";
    Run run =
        Run.in(
            Run.ROOT, "validate", model, "~/examples/payments/bad.json", "--type", "List<Payment>");
    assertThat(run.out())
        .contains("at /0/type", "at /1/currency", "at /2/amount")
        .endsWith("bad.json: 3 issues\n");
  }
}
