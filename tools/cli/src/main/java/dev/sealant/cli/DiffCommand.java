package dev.sealant.cli;

import dev.sealant.cli.Terminal.Style;
import dev.sealant.schema.Compatibility;
import dev.sealant.schema.Compatibility.Direction;
import dev.sealant.schema.Compatibility.Verdict;
import dev.sealant.schema.internal.json.Json;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code sealant diff}: compares two versions of a model. */
@Command(
    name = "diff",
    description = "Says whether two versions can read each other's data, and proves each break.")
final class DiffCommand implements Callable<Integer> {
  /** The directions that decide the exit status. */
  enum Required {
    BACKWARD,
    FORWARD,
    BOTH;

    boolean includes(Direction direction) {
      return this == BOTH || (this == BACKWARD) == (direction == Direction.BACKWARD);
    }

    @Override
    public String toString() {
      return word(this);
    }
  }

  @Parameters(
      index = "0",
      paramLabel = "OLD",
      description =
          "A .java file, a class name with --classpath, or a JSON Schema or OpenAPI file.")
  private String before = "";

  @Parameters(index = "1", paramLabel = "NEW", description = "The same, for the new version.")
  private String after = "";

  @Mixin private ModelOptions options = new ModelOptions();

  @Mixin private SchemaOptions schemas = new SchemaOptions();

  @Option(
      names = "--old-schemas",
      paramLabel = "DIR",
      description = "Takes the place of --schemas for OLD.")
  private List<String> oldSchemas = new ArrayList<>();

  @Option(
      names = "--old-classpath",
      paramLabel = "PATH",
      description = "Takes the place of --classpath for OLD.")
  private @Nullable String oldClassPath;

  @Option(names = "--format", paramLabel = "text|json", description = "With json, one line.")
  private Format format = Format.TEXT;

  @Option(
      names = "--direction",
      paramLabel = "WHICH",
      description =
          "What decides the exit status: backward (new readers take old data; the default),"
              + " forward (old readers take new data) or both.")
  private Required required = Required.BACKWARD;

  @Option(names = "--allow-undecided", description = "Exit with 1 only for a proven break.")
  private boolean allowUndecided;

  @Option(
      names = "--fail-on-warnings",
      description = "Exit with 1 too if old data is accepted but read differently.")
  private boolean failOnWarnings;

  private final Terminal terminal;

  DiffCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Model old = options.load(new Input(before, terminal), oldClassPath);
    Model current = options.load(new Input(after, terminal));
    boolean onlySchemas = old instanceof Model.Schema && current instanceof Model.Schema;
    if (onlySchemas) {
      options.requireNone();
    } else if (old instanceof Model.Java && current instanceof Model.Java) {
      schemas.requireNone();
    }
    if (old instanceof Model.Java && !oldSchemas.isEmpty()) {
      throw new Failure("--old-schemas is for a schema file, and OLD is a Java model.");
    }
    loadSchema(old, oldSchemas, onlySchemas);
    loadSchema(current, List.of(), onlySchemas);
    Compatibility change = Compatibility.of(old.version(), current.version());
    List<Verdict> verdicts =
        Stream.of(Direction.values()).filter(required::includes).map(change::verdict).toList();
    boolean compatible = verdicts.stream().allMatch(verdict -> verdict == Verdict.COMPATIBLE);
    if (format == Format.JSON) {
      printJson(change, compatible);
    } else {
      printText(change);
    }
    boolean passes = compatible || (allowUndecided && !verdicts.contains(Verdict.BREAKING));
    boolean warned = failOnWarnings && !change.warnings().isEmpty();
    return passes && !warned ? Commands.YES : Commands.NO;
  }

  /** Beside a Java model, --type is that model's, and an exported schema already stands for it. */
  private void loadSchema(Model model, List<String> ownFolders, boolean onlySchemas) {
    if (model instanceof Model.Schema schema) {
      schema.load(
          schemas.builder(ownFolders), onlySchemas || schema.isOpenApi() ? options.type() : null);
    }
  }

  private void printText(Compatibility change) {
    for (Direction direction : Direction.values()) {
      Style style =
          switch (change.verdict(direction)) {
            case COMPATIBLE -> Style.GOOD;
            case BREAKING -> required.includes(direction) ? Style.BAD : Style.UNSURE;
            case UNDECIDED -> Style.UNSURE;
          };
      List<String> lines = change.report(direction).lines().toList();
      terminal.println(terminal.styled(style, lines.get(0)));
      lines.stream().skip(1).map(Visible::text).forEach(terminal::println);
    }
  }

  private void printJson(Compatibility change, boolean compatible) {
    Map<String, Object> result = Json.object("compatible", compatible);
    for (Direction direction : Direction.values()) {
      result.put(
          word(direction),
          Json.object(
              "verdict", word(change.verdict(direction)),
              "breaks", change.breaks(direction).stream().map(DiffCommand::members).toList(),
              "undecided",
                  change.undecided(direction).stream().map(DiffCommand::members).toList()));
    }
    if (!change.warnings().isEmpty()) {
      result.put("warnings", change.warnings().stream().map(DiffCommand::members).toList());
    }
    terminal.println(Visible.text(Json.compact(result)));
  }

  private static Map<String, @Nullable Object> members(Compatibility.Finding finding) {
    Map<String, @Nullable Object> members = new LinkedHashMap<>();
    members.put("pointer", finding.pointer());
    finding.definition().ifPresent(name -> members.put("definition", name));
    members.put("reason", finding.reason());
    finding.sample().ifPresent(sample -> members.put("sample", Json.parse(sample)));
    return members;
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
