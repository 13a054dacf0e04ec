package dev.sealant.conformance.judge;

import static org.junit.jupiter.api.Assumptions.abort;

import dev.sealant.schema.internal.json.Json;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;

/** Ajv in a Node.js process. It is installed under {@code target} on first use. */
public final class Ajv implements AutoCloseable {
  private final Process process;
  private final Writer questions;
  private final BufferedReader answers;

  public Ajv() throws IOException, InterruptedException {
    Path home = Files.createDirectories(Path.of("target", "ajv"));
    for (String file : List.of("package.json", "judge.js")) {
      try (InputStream source = Ajv.class.getResourceAsStream("/ajv/" + file)) {
        Files.copy(source, home.resolve(file), StandardCopyOption.REPLACE_EXISTING);
      }
    }
    if (!Files.exists(home.resolve("node_modules/ajv/package.json"))) {
      Process npm = start(home, "npm", "install", "--no-audit", "--no-fund", "--ignore-scripts");
      String log = new String(npm.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      if (npm.waitFor() != 0) {
        throw new IOException("npm could not install ajv:\n" + log);
      }
    }
    process = start(home, "node", "judge.js");
    questions = process.outputWriter(StandardCharsets.UTF_8);
    answers = process.inputReader(StandardCharsets.UTF_8);
  }

  private static Process start(Path home, String... command) {
    try {
      return new ProcessBuilder(command).directory(home.toFile()).redirectErrorStream(true).start();
    } catch (IOException e) {
      return abort("The tests against ajv need Node.js and npm: " + e.getMessage());
    }
  }

  /** The verdict on each document. Ajv also checks the schema against its metaschema. */
  public List<Boolean> verdicts(String schema, List<String> documents, Map<String, Object> options)
      throws IOException {
    Object question =
        Json.object("schema", Json.parse(schema), "documents", documents, "options", options);
    questions.write(Json.compact(question) + "\n");
    questions.flush();
    String answer = answers.readLine();
    if (answer == null || !answer.matches("[01]{" + documents.size() + "}")) {
      throw new AssertionError("ajv gave no verdicts: " + answer);
    }
    return answer.chars().mapToObj(verdict -> verdict == '1').toList();
  }

  @Override
  public void close() {
    process.destroy();
  }
}
