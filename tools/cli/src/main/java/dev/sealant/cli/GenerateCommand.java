package dev.sealant.cli;

import dev.sealant.generator.GeneratedCode;
import dev.sealant.generator.Generator;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code sealant generate}: writes Java types for someone else's schema. */
@Command(name = "generate", description = "Generates Java types from JSON Schema or OpenAPI.")
final class GenerateCommand implements Callable<Integer> {
  @Parameters(paramLabel = "SCHEMA", description = "A JSON Schema or OpenAPI file, JSON or YAML.")
  private String schema = "";

  @Option(names = "--package", paramLabel = "P", required = true, description = "The package.")
  private String packageName = "";

  @Option(
      names = "--out",
      paramLabel = "DIR",
      required = true,
      description = "The source root. The files go into the package's folder under it.")
  private String out = "";

  @Option(names = "--name", paramLabel = "ROOT", description = "The name of the root's type.")
  private @Nullable String rootName;

  @Option(
      names = "--schemas",
      paramLabel = "DIR",
      description = "Schemas that references may name, by $id or by path. Nothing is fetched.")
  private List<String> schemaFolders = new ArrayList<>();

  @Option(
      names = "--jackson",
      paramLabel = "2|3",
      description = "Whose JsonNode holds free-form values. The default is 2.")
  private int jackson = 2;

  @Option(
      names = "--only",
      paramLabel = "DEFINITION",
      split = ",",
      description = "Generate only these definitions and what they reach.")
  private List<String> only = new ArrayList<>();

  @Option(
      names = "--rename",
      paramLabel = "DEFINITION=NAME",
      description = "Give a definition's type another name.")
  private Map<String, String> names = new LinkedHashMap<>();

  @Option(
      names = "--use",
      paramLabel = "DEFINITION=CLASS",
      description = "Use an existing class for a definition.")
  private Map<String, String> existingTypes = new LinkedHashMap<>();

  @Option(names = "--tolerant", description = "Keep the variants and enum keys of later versions.")
  private boolean tolerant;

  @Option(
      names = "--builders",
      paramLabel = "N",
      description = "Give a builder to each record with at least N components.")
  private @Nullable Integer builderWidth;

  @Option(
      names = "--big-integers",
      description = "Make an integer without bounds a BigInteger, and not a long.")
  private boolean bigIntegers;

  @Option(
      names = "--ignore-formats",
      description = "Treat format as a note: such values are strings.")
  private boolean ignoreFormats;

  @Option(
      names = "--infer-types",
      description = "Take a schema with properties but no type for an object, and so on.")
  private boolean inferTypes;

  @Option(names = "--check", description = "Write nothing, and exit with 1 if a file is stale.")
  private boolean check;

  private final Terminal terminal;

  GenerateCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    GeneratedCode code = generate();
    Path root = FileNames.path(out);
    List<Path> changed;
    try {
      changed = check ? code.outdatedIn(root) : code.writeTo(root);
    } catch (FileAlreadyExistsException e) {
      throw Failure.cannot("write", String.valueOf(e.getFile()), e);
    } catch (IOException e) {
      throw Failure.cannot(check ? "read" : "write to", out, e);
    }
    code.summary().lines().forEach(terminal::println);
    if (changed.isEmpty()) {
      terminal.println(terminal.styled(Terminal.Style.GOOD, out + " is up to date."));
    } else if (check) {
      changed.forEach(file -> terminal.println(Visible.text(file + " is stale.")));
      terminal.println(terminal.styled(Terminal.Style.BAD, "Run this without --check to update."));
      return Commands.NO;
    } else {
      terminal.println("Files written or deleted in " + out + ": " + changed.size() + ".");
    }
    return Commands.YES;
  }

  private GeneratedCode generate() {
    try {
      return generator().generate();
    } catch (UncheckedIOException e) {
      throw e.getCause() instanceof java.nio.file.FileSystemException cause
          ? Failure.cannot("read", String.valueOf(cause.getFile()), cause)
          : new Failure(String.valueOf(e.getMessage()));
    } catch (IllegalArgumentException e) {
      throw new Failure(schema + ": " + e.getMessage());
    }
  }

  private Generator generator() {
    Generator generator =
        Generator.of(FileNames.path(schema), packageName)
            .jackson(jackson)
            .only(only.toArray(String[]::new))
            .tolerant(tolerant)
            .bigIntegers(bigIntegers)
            .assertFormats(!ignoreFormats)
            .inferTypes(inferTypes);
    generator = rootName == null ? generator : generator.rootName(rootName);
    generator = builderWidth == null ? generator : generator.builders(builderWidth);
    for (String folder : schemaFolders) {
      generator = generator.schemas(FileNames.path(folder));
    }
    for (Map.Entry<String, String> each : names.entrySet()) {
      generator = generator.rename(each.getKey(), each.getValue());
    }
    for (Map.Entry<String, String> each : existingTypes.entrySet()) {
      generator = generator.useType(each.getKey(), each.getValue());
    }
    return generator;
  }
}
