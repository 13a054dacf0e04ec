package dev.sealant.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The ways to name a model, and what is said of a wrong one. */
class ModelsTest {
  @TempDir Path folder;

  private String value(String json, String model, String... options) throws IOException {
    Run.write(folder, "a.json", json);
    Run run =
        Run.in(
            folder,
            Stream.concat(
                    Stream.of("validate", model, "~/a.json", "--format=json"), Stream.of(options))
                .toArray(String[]::new));
    assertThat(run.status()).as("%s", run).isZero();
    return run.out().substring(run.out().indexOf("\"value\":") + 8, run.out().length() - 2);
  }

  private String failure(String... args) {
    Run run = Run.in(folder, args);
    assertThat(run.status()).as("%s", run).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    return run.err();
  }

  @Test
  void aSourceFileMayHaveAnyNamePackageAndEncoding() throws IOException {
    String source =
        "\uFEFFpackage a.b;\r\npublic record Café(java.time.Instant at, java.util.Optional<String> été) {}";
    Files.write(folder.resolve("v1 (copy).java"), source.getBytes(StandardCharsets.UTF_16LE));
    assertThat(value("{\"at\":\"2024-01-31T12:00:00Z\"}", "~/v1 (copy).java"))
        .isEqualTo("{\"at\":\"2024-01-31T12:00:00Z\"}");
  }

  @Test
  void theFilesThatASourceRefersToAreCompiledWithIt() throws IOException {
    Run.write(folder, "module-info.java", "module shop {}");
    Run.write(
        folder, "shop/Item.java", "package shop; public sealed interface Item permits Book {}");
    Run.write(
        folder,
        "shop/Book.java",
        "package shop; final class Book implements Item { public final int pages; public Book(int pages, String title) { this.pages = pages; this.title = title; } public final String title; }");
    String json = "{\"type\":\"Book\",\"pages\":1,\"title\":\"a\"}";
    assertThat(value(json, "~/shop/Item.java")).isEqualTo(json);
  }

  @Test
  void aClassComesFromTheClassPath() throws IOException {
    Path source = Run.write(folder, "src/Job.java", "package print;" + Run.JOB);
    ToolProvider.getSystemJavaCompiler()
        .run(null, null, null, "-proc:none", "-d", folder + "/classes", source.toString());
    String json = "[{\"type\":\"scan\",\"dpi\":1}]";
    assertThat(value(json, "print.Job", "--classpath", "~/classes", "--type", "Scan[]"))
        .isEqualTo(json);
    assertThat(failure("schema", "print.Job")).contains("needs --classpath");
    assertThat(failure("schema", "Job", "--classpath", "~/classes")).contains("no class Job");
    assertThat(failure("schema", "print.Job", "--classpath", "~/gone"))
        .contains("gone, and there is no such file");
  }

  @Test
  void aClassMayBeKotlins() throws IOException {
    String json = "{\"first\":\"a\",\"second\":4000000000}";
    assertThat(value(json, "kotlin.Pair", "--type", "Pair<String, kotlin.UInt>")).isEqualTo(json);
  }

  @Test
  void aTypeMayBeGeneric() throws IOException {
    Run.write(folder, "Job.java", Run.JOB + "record Box<T>(T item) {}");
    String json = "{\"k\":[{\"item\":{\"type\":\"scan\",\"dpi\":1}}]}";
    assertThat(value(json, "~/Job.java", "--type", "Map<String, List<Box<Job.Scan>>>"))
        .isEqualTo(json);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Jbo | the model has no type Jbo. Did you mean Job?
          Scan | could be Job.Scan or Other.Scan
          List<Job | is not a type
          List | needs its type arguments
          Job<String> | takes no type arguments
          """)
  void aWrongTypeIsExplained(String type, String message) throws IOException {
    Run.write(folder, "Job.java", Run.JOB + "interface Other { record Scan() {} }");
    assertThat(failure("schema", "~/Job.java", "--type", type)).contains(message);
  }

  @Test
  void aCompileErrorIsShownOnItsLine() throws IOException {
    Run.write(folder, "A.java", "record A(\n\tStrin name) {}");
    assertThat(failure("schema", "~/A.java"))
        .startsWith("sealant: A.java does not compile:\nA.java:2:2: cannot find symbol\n")
        .endsWith("   2 |     Strin name) {}\n     |     ^^^^^\n");
  }

  @Test
  void aFaultyDeclarationIsAFailureEvenWithNothingToRead() throws IOException {
    Run.write(folder, "Job.java", Run.JOB.replace("\"scan\"", "\"print\""));
    assertThat(failure("validate", "~/Job.java", "-", "--lines"))
        .contains("Print", "Scan")
        .doesNotContain("\tat ");
  }

  @Test
  void aModelThatThrowsAnErrorIsAFailure() throws IOException {
    Run.write(
        folder, "A.java", "enum A { X; A() { throw new IllegalStateException(\"no config\"); } }");
    assertThat(failure("schema", "~/A.java")).contains("no config");
  }

  @Test
  void keySetsAreBoundFromTheCallOrAFile() throws IOException {
    Run.write(folder, "Site.java", "record Site(@dev.sealant.OneOf(\"region\") String region) {}");
    Run.write(folder, "regions.txt", "\uFEFFeu\r\n\r\nus\r\n");
    assertThat(value("{\"region\":\"us\"}", "~/Site.java", "--key-set", "region=eu,us"))
        .isEqualTo("{\"region\":\"us\"}");
    assertThat(Run.in(folder, "schema", "~/Site.java", "--key-set", "region=@~/regions.txt").out())
        .contains("[\"eu\", \"us\"]");
    assertThat(failure("schema", "~/Site.java")).contains("region");
  }

  @Test
  void wrongCallsAreFailures() throws IOException {
    Run.write(folder, "s.json", "{\"type\":");
    assertThat(failure()).contains("Name a command");
    assertThat(failure("valdate")).contains("Did you mean validate?");
    assertThat(failure("validate", "A.java")).contains("FILE", "See sealant validate --help.");
    assertThat(failure("schema", "A.java", "--as", "yaml")).contains("draft-07");
    assertThat(failure("schema", "~/Gone.java"))
        .contains("can't read Gone.java: there is no such file.");
    assertThat(failure("validate", "~/s.json", "-")).startsWith("sealant: s.json: ");
    assertThat(failure("validate", "~/s.json", "-", "--ignore-unknown"))
        .contains("are for Java models");
  }

  @Test
  void helpNeedsNoArguments() {
    assertThat(Run.in(folder, "--help").out())
        .contains("validate", "schema", "diff", "Exit status");
    assertThat(Run.in(folder, "diff", "--help").out()).contains("--direction");
  }
}
