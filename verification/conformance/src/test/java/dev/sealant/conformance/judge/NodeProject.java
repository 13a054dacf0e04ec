package dev.sealant.conformance.judge;

import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;

/** A judge's script and its npm packages, installed under {@code target} on first use. */
final class NodeProject {
  private final Path home;

  /** Installs the resource folder of this name, which is that of its main package too. */
  NodeProject(String name) throws IOException, InterruptedException {
    home = Files.createDirectories(Path.of("target", name));
    for (String file : List.of("package.json", "judge.js")) {
      try (InputStream source = NodeProject.class.getResourceAsStream("/" + name + "/" + file)) {
        Files.copy(source, home.resolve(file), StandardCopyOption.REPLACE_EXISTING);
      }
    }
    if (!Files.exists(home.resolve("node_modules/" + name + "/package.json"))) {
      run(List.of("npm", "install", "--no-audit", "--no-fund", "--ignore-scripts"));
    }
  }

  Path home() {
    return home;
  }

  Process start(List<String> command) {
    try {
      return new ProcessBuilder(command).directory(home.toFile()).redirectErrorStream(true).start();
    } catch (IOException e) {
      return abort("The tests against ajv and Zod need Node.js and npm: " + e.getMessage());
    }
  }

  /** Runs a command, which must succeed, and returns what it printed. */
  String run(List<String> command) throws IOException, InterruptedException {
    Process process = start(command);
    String log = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException(command.get(0) + " " + command.get(1) + " failed:\n" + log);
    }
    return log;
  }
}
