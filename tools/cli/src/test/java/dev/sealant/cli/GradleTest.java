package dev.sealant.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the command of each task in docs/gradle.md. */
class GradleTest {
  private static final String JSON =
      """
      class Json {
        static Object mapper() {
          return new com.fasterxml.jackson.databind.ObjectMapper()
              .registerModule(new dev.sealant.jackson.SealantModule());
        }
      }
      """;

  @TempDir Path folder;

  @Test
  void theTasksExportAndCheck() throws IOException {
    compile(Run.JOB);
    assertThat(task("checkSchema")).isOne();
    assertThat(task("exportSchema")).isZero();
    assertThat(task("checkSchema")).isZero();
    Run.write(folder, "released/job.json", Files.readString(folder.resolve("schemas/job.json")));
    assertThat(task("checkCompatible")).isZero();

    compile(Run.JOB.replace("int dpi", "int dpi, String colour"));
    assertThat(task("checkSchema")).isOne();
    assertThat(task("checkCompatible")).isOne();
  }

  @Test
  void aTaskGeneratesTypes() throws IOException {
    Run.write(
        folder,
        "schemas/pet.yaml",
        Files.readString(Run.ROOT.resolve("examples/schemas/pet.yaml")));
    assertThat(task("generateTypes")).isZero();
    assertThat(folder.resolve("build/sealant/com/example/pets/Pet.java")).exists();
  }

  private void compile(String model) throws IOException {
    Path source = Run.write(folder, "Job.java", "package com.example;" + model + JSON);
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, null, "-proc:none", "-d", folder + "/classes", source.toString());
    assertThat(status).isZero();
  }

  private int task(String name) throws IOException {
    String page = Files.readString(Run.ROOT.resolve("docs/gradle.md"));
    Matcher call = Pattern.compile("(model|sealant)Task\\(\"" + name + "\",(.*)\\)").matcher(page);
    assertThat(call.find()).as(name).isTrue();
    List<String> arguments = new ArrayList<>();
    for (Matcher word = Pattern.compile("\"(.*?)\"").matcher(call.group(2)); word.find(); ) {
      arguments.add(word.group(1).contains("/") ? "~/" + word.group(1) : word.group(1));
    }
    if (call.group(1).equals("model")) {
      arguments.addAll(List.of("--classpath", "~/classes", "--mapper", "com.example.Json#mapper"));
    }
    return Run.in(folder, arguments.toArray(String[]::new)).status();
  }
}
