package dev.sealant.conformance.judge;

import dev.sealant.schema.internal.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Exported Zod modules, compiled together under TypeScript's strictest flags and run by Node. */
public final class ZodRuns {
  private static final String FLAGS =
      "--strict --exactOptionalPropertyTypes --noUncheckedIndexedAccess --noUnusedLocals"
          + " --noUnusedParameters --noImplicitReturns --isolatedModules --skipLibCheck"
          + " --ignoreConfig --pretty false --target es2020 --module node16 --rootDir src --outDir out";
  private static final Pattern SCHEMA = Pattern.compile("(?m)^export const (\\w+) =");

  private final NodeProject project = new NodeProject("zod");
  private final Map<String, String> files = new LinkedHashMap<>();
  private final List<Object> questions = new ArrayList<>();

  public ZodRuns() throws IOException, InterruptedException {}

  /** Adds a file that only has to compile. */
  public void add(String name, String source) {
    files.put(name, source);
  }

  /** Adds a module, whose last schema is to parse these documents. */
  public void ask(String name, String source, List<String> documents) {
    add(name, source);
    MatchResult last = SCHEMA.matcher(source).results().reduce((a, b) -> b).orElseThrow();
    questions.add(Json.object("module", name, "schema", last.group(1), "documents", documents));
  }

  /** For each module that was asked and each of its documents, the paths of Zod's issues. */
  @SuppressWarnings("unchecked") // judge.js answers so.
  public List<List<List<String>>> answers() throws IOException, InterruptedException {
    List<String> tsc = new ArrayList<>(List.of("node", "node_modules/typescript/bin/tsc"));
    tsc.addAll(List.of(FLAGS.split(" ")));
    Files.createDirectories(project.home().resolve("src"));
    for (Map.Entry<String, String> file : files.entrySet()) {
      String path = "src/" + file.getKey() + ".ts";
      Files.writeString(project.home().resolve(path), file.getValue());
      tsc.add(path);
    }
    project.run(tsc);
    Files.writeString(project.home().resolve("questions.json"), Json.compact(questions));
    return (List<List<List<String>>>) Json.parse(project.run(List.of("node", "judge.js")));
  }
}
