package dev.sealant.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs Maven itself on the project in src/it: one module on Jackson 2.18, one on Jackson 3. */
class RealBuildIT {
  private static final Path ROOT = Path.of(System.getProperty("sealant.root"));
  private static final Path SOURCE = ROOT.resolve("tools/maven-plugin/src/it");

  @TempDir Path project;

  @Test
  void aTeamExportsChangesItsModelAndIsStopped() throws Exception {
    copyProject();
    Path schema = project.resolve("jackson2/schemas/job.json");
    Path typeScript = project.resolve("jackson2/web/job.ts");

    maven(true, "compile", "sealant:export");
    assertThat(project.resolve("jackson3/target/classes/com/example/carrier").toFile().list())
        .containsExactly("Scan.class");
    assertThat(schema).content().contains("\"page_count\"", "\"north\"");
    assertThat(typeScript).content().contains("page_count: number;", "export const Job = {");
    assertThat(project.resolve("jackson3/target/classes/openapi.json"))
        .content()
        .contains(
            "\"weight-in-grams\"", "\"openapi\": \"3.0", "\"Parcels\"", "\"format\": \"uri\"");

    Files.createDirectories(project.resolve("jackson2/released"));
    Files.copy(schema, project.resolve("jackson2/released/job.json"));
    assertThat(maven(true, "verify"))
        .contains("Up to date: " + schema, "com.example.Job is backward compatible with")
        .contains("Up to date: " + project.resolve("jackson3/target/classes/openapi.json"));

    Path model = project.resolve("jackson2/src/main/java/com/example/Job.java");
    Files.writeString(model, Files.readString(model).replace("int dpi", "int dpi, boolean colour"));
    assertThat(maven(false, "verify"))
        .contains("3 problems:", schema + " is stale", typeScript + " is stale");

    String log = maven(false, "compile", "sealant:export", "sealant:check");
    assertThat(log)
        .contains("1 problem:", "com.example.Job has a breaking change", "/colour")
        .doesNotContain("is stale");
  }

  @Test
  void theManualShowsTheConfigurationThatIsRun() throws Exception {
    String poms =
        Files.readString(SOURCE.resolve("jackson2/pom.xml"))
            + Files.readString(SOURCE.resolve("jackson3/pom.xml"));
    List<String> blocks =
        Pattern.compile("(?s)```xml(.*?)```")
            .matcher(Files.readString(ROOT.resolve("docs/maven-plugin.md")))
            .results()
            .map(block -> block.group(1).replaceAll("\\s", ""))
            .toList();

    assertThat(poms.replaceAll("\\s", "")).contains(blocks);
  }

  private void copyProject() throws IOException {
    project = project.toRealPath();
    try (Stream<Path> files = Files.walk(SOURCE)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = project.resolve(SOURCE.relativize(file));
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy);
      }
    }
  }

  /** The log of a build that must succeed, or fail. */
  private String maven(boolean succeeds, String... goals) throws Exception {
    String launcher = System.getProperty("os.name").startsWith("Windows") ? "mvn.cmd" : "mvn";
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("maven.home"), "bin", launcher).toString());
    command.addAll(List.of("--batch-mode", "--no-transfer-progress"));
    command.add("-Dmaven.repo.local=" + System.getProperty("builds.repository"));
    command.add("-Duser.repository=" + Path.of(System.getProperty("user.repository")).toUri());
    command.addAll(List.of(goals));
    ProcessBuilder builder = new ProcessBuilder(command).directory(project.toFile());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
    builder.environment().keySet().removeAll(Set.of("MAVEN_ARGS", "MAVEN_PROJECTBASEDIR"));
    Process process = builder.redirectErrorStream(true).start();
    String log = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor() == 0).as(log).isEqualTo(succeeds);
    return log;
  }
}
