package dev.sealant.conformance.judge;

import dev.sealant.schema.internal.json.Json;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;

/** Ajv in a Node.js process. It is installed under {@code target} on first use. */
public final class Ajv implements AutoCloseable {
  private final Process process;
  private final Writer questions;
  private final BufferedReader answers;

  public Ajv() throws IOException, InterruptedException {
    process = new NodeProject("ajv").start(List.of("node", "judge.js"));
    questions = process.outputWriter(StandardCharsets.UTF_8);
    answers = process.inputReader(StandardCharsets.UTF_8);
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
