package dev.sealant.cli;

import dev.sealant.schema.internal.format.AtomicFiles;
import dev.sealant.schema.internal.format.ExportFormat;
import dev.sealant.schema.internal.format.ExportOptions;
import dev.sealant.shape.Shape;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code sealant schema}: exports a model. */
@Command(
    name = "schema",
    description = "Exports a model as JSON Schema, OpenAPI, TypeScript or Zod.")
final class SchemaCommand implements Callable<Integer> {

  @Parameters(paramLabel = "MODEL", description = "A .java file, or a class name with --classpath.")
  private String modelName = "";

  @Mixin private ModelOptions options = new ModelOptions();

  @Option(
      names = "--as",
      paramLabel = "KIND",
      description =
          "One of ${COMPLETION-CANDIDATES}. The default is json-schema (2020-12);"
              + " openapi is 3.1, and structured-output, openai, anthropic and gemini are for LLMs.")
  private ExportFormat target = ExportFormat.JSON_SCHEMA;

  @Option(
      names = "--output-schema",
      description = "Describe what is written, and not what is read.")
  private boolean output;

  @Option(names = "--out", paramLabel = "FILE", description = "Write to this file.")
  private @Nullable String out;

  @Option(
      names = "--check",
      description = "With --out: write nothing, and exit with 1 if the file is stale.")
  private boolean check;

  private final Terminal terminal;

  SchemaCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    String file = "-".equals(out) ? null : out;
    if (check && file == null) {
      throw new Failure("--check needs the file to check: --out FILE.");
    } else if (output && target.isStructuredOutput()) {
      throw new Failure(
          "--as " + target + " describes what is read, so it takes no --output-schema.");
    }
    Input source = new Input(modelName, terminal);
    if (!(options.load(source) instanceof Model.Java model)) {
      throw new Failure(modelName + " is a schema already. Give a .java file or a class name.");
    }
    String text = export(model.validator().shape());
    if (file == null) {
      // Anywhere but on a terminal, these must be the very bytes that --out writes.
      terminal.print(
          terminal.isWatched()
              ? text.lines().map(Visible::text).collect(Collectors.joining("\n", "", "\n"))
              : text);
      return Commands.YES;
    }
    try {
      return check ? compare(file, text) : write(file, text, source);
    } catch (IOException e) {
      throw Failure.cannot(check ? "read" : "write", file, e);
    }
  }

  private String export(Shape shape) {
    return target.render(
        new ExportOptions(
            output, Map.of(), Map.of(), null, null, each -> terminal.note("warning: " + each)),
        shape);
  }

  private int compare(String file, String text) throws IOException {
    Path path = FileNames.path(file);
    String state = "is missing";
    if (Files.exists(path)) {
      // A checkout on Windows may have changed the line ends, and nothing else.
      String saved =
          new String(Files.readAllBytes(path), StandardCharsets.UTF_8).replace("\r\n", "\n");
      int at = Arrays.mismatch(saved.toCharArray(), text.toCharArray());
      if (at < 0) {
        terminal.println(terminal.styled(Terminal.Style.GOOD, file + " is up to date."));
        return Commands.YES;
      }
      state =
          "is stale from line " + (1 + text.chars().limit(at).filter(unit -> unit == '\n').count());
    }
    terminal.println(
        terminal.styled(Terminal.Style.BAD, file + " " + state + ".")
            + " Run this without --check to write it.");
    return Commands.NO;
  }

  private int write(String file, String text, Input source) throws IOException {
    Path path = FileNames.path(file).toAbsolutePath();
    if (source.isRegular() && Files.exists(path) && Files.isSameFile(path, source.path())) {
      throw new Failure("--out " + file + " would overwrite the model.");
    }
    Path folder = path.getParent();
    if (folder != null && !Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    AtomicFiles.write(path, text);
    terminal.note("Wrote " + file + ".");
    return Commands.YES;
  }
}
