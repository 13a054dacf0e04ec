package dev.sealant.clients;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;

/** A folder of TypeScript that the real compiler checks and Node runs. */
final class TsProject {
  static final Path ROOT = Path.of(System.getProperty("sealant.root"));
  static final Path MODULE = ROOT.resolve("verification/client-tests");

  /** Exports must get through the strictest settings that a client may have. */
  static final List<String> STRICTEST =
      List.of(
          "--strict",
          "--exactOptionalPropertyTypes",
          "--noUncheckedIndexedAccess",
          "--noPropertyAccessFromIndexSignature",
          "--noImplicitReturns",
          "--noFallthroughCasesInSwitch",
          "--noUnusedLocals",
          "--noUnusedParameters",
          "--isolatedModules",
          "--erasableSyntaxOnly",
          "--declaration",
          "--lib",
          "es2020");

  private static final Path PACKAGES = MODULE.resolve("target/node");
  private static boolean installed;

  /** How a program ended, and all that it printed. */
  record Outcome(int status, String text) {}

  private final Path folder;

  TsProject(Path folder) {
    this.folder = folder;
  }

  TsProject with(String name, String source) throws IOException {
    Files.writeString(folder.resolve(name), source);
    return this;
  }

  /** Adds a file of src/test/typescript, and the assertions that those files import. */
  TsProject withScript(String name) throws IOException {
    return with(name, script(name)).with("expect.ts", script("expect.ts"));
  }

  static String script(String name) throws IOException {
    return Files.readString(MODULE.resolve("src/test/typescript").resolve(name));
  }

  /** Compiles a file and what it imports. */
  Outcome compile(String name, List<String> options) throws Exception {
    List<String> command = new ArrayList<>(List.of("node", compiler().toString(), name));
    command.addAll(List.of("--ignoreConfig", "--pretty", "false", "--target", "es2020"));
    command.addAll(List.of("--module", "node16", "--rootDir", ".", "--outDir", "out"));
    command.addAll(options);
    return execute(folder, command);
  }

  /** What a file prints. It must compile without a word and run to its end. */
  String run(String name, List<String> options) throws Exception {
    assertThat(compile(name, options)).isEqualTo(new Outcome(0, ""));
    Outcome outcome = execute(folder, List.of("node", "out/" + name.replace(".ts", ".js")));
    assertThat(outcome.status()).as(outcome.text()).isZero();
    return outcome.text();
  }

  String run(String name) throws Exception {
    return run(name, STRICTEST);
  }

  private static synchronized Path compiler() throws Exception {
    if (!installed) {
      Files.createDirectories(PACKAGES);
      for (String name : List.of("package.json", "package-lock.json")) {
        Path source = MODULE.resolve("src/test/node").resolve(name);
        Files.copy(source, PACKAGES.resolve(name), StandardCopyOption.REPLACE_EXISTING);
      }
      String npm = System.getProperty("os.name").startsWith("Windows") ? "npm.cmd" : "npm";
      Outcome outcome =
          execute(
              PACKAGES, List.of(npm, "ci", "--prefer-offline", "--ignore-scripts", "--no-audit"));
      assertThat(outcome.status()).as(outcome.text()).isZero();
      installed = true;
    }
    return PACKAGES.resolve("node_modules/typescript/bin/tsc");
  }

  private static Outcome execute(Path folder, List<String> command) throws Exception {
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    return new Outcome(process.waitFor(), text);
  }
}
