package dev.sealant.cli;

import dev.sealant.schema.JsonSchema;
import dev.sealant.schema.OpenApi;
import dev.sealant.schema.TypeScript;
import dev.sealant.shape.Shape;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code sealant schema}: exports a model. */
@Command(name = "schema", description = "Exports a model as JSON Schema, OpenAPI or TypeScript.")
final class SchemaCommand implements Callable<Integer> {
  /** What a model can be exported as. */
  enum Target {
    JSON_SCHEMA("json-schema"),
    DRAFT_07("draft-07"),
    STRUCTURED_OUTPUT("structured-output"),
    OPENAPI("openapi"),
    OPENAPI_30("openapi-3.0"),
    TYPESCRIPT("typescript");

    private final String word;

    Target(String word) {
      this.word = word;
    }

    @Override
    public String toString() {
      return word;
    }
  }

  @Parameters(paramLabel = "MODEL", description = "A .java file, or a class name with --classpath.")
  private String modelName = "";

  @Mixin private ModelOptions options = new ModelOptions();

  @Option(
      names = "--as",
      paramLabel = "KIND",
      description =
          "json-schema (2020-12, the default), draft-07, structured-output (for LLMs),"
              + " openapi (3.1), openapi-3.0 or typescript.")
  private Target target = Target.JSON_SCHEMA;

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
    } else if (output && target == Target.STRUCTURED_OUTPUT) {
      throw new Failure(
          "--as structured-output describes what is read, so it takes no --output-schema.");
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
    JsonSchema schema = output ? JsonSchema.of(shape).output() : JsonSchema.of(shape);
    return switch (target) {
      case JSON_SCHEMA -> schema.toJson();
      case DRAFT_07 -> schema.draft(JsonSchema.Draft.DRAFT_7).toJson();
      case STRUCTURED_OUTPUT -> {
        String json = schema.structuredOutput().toJson();
        schema.structuredOutput().limitations().forEach(each -> terminal.note("warning: " + each));
        yield json;
      }
      case OPENAPI -> openApi(shape, OpenApi.Version.V3_1);
      case OPENAPI_30 -> openApi(shape, OpenApi.Version.V3_0);
      case TYPESCRIPT -> (output ? TypeScript.of(shape).output() : TypeScript.of(shape)).toSource();
    };
  }

  private String openApi(Shape shape, OpenApi.Version version) {
    return (output ? OpenApi.of(shape).output() : OpenApi.of(shape)).version(version).toJson();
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
    Files.write(path, text.getBytes(StandardCharsets.UTF_8));
    terminal.note("Wrote " + file + ".");
    return Commands.YES;
  }
}
