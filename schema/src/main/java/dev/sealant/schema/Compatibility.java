package dev.sealant.schema;

import dev.sealant.JsonValidator;
import dev.sealant.internal.report.Echo;
import dev.sealant.schema.internal.diff.Diff;
import dev.sealant.schema.internal.diff.Difference;
import dev.sealant.schema.internal.diff.Operand;
import dev.sealant.schema.internal.model.Keywords;
import dev.sealant.schema.internal.model.Subschema;
import dev.sealant.shape.Shape;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Says whether two versions of a model can read each other's data, and proves each break with a
 * document that one accepts and the other refuses.
 *
 * <pre>{@code
 * Compatibility change = Compatibility.of(Side.ofSchema(released), Side.of(payments));
 * for (Compatibility.Finding broken : change.breaks(Direction.BACKWARD)) {
 *   log.error("{}: {} {}", broken.pointer(), broken.reason(), broken.sample().orElseThrow());
 * }
 * }</pre>
 *
 * <p>A version's data is what its reader accepts, aliases included. An unknown tag or a skipped key
 * counts only where the other version doesn't know it either. What can't be decided is reported as
 * such, never as compatible. Instances are immutable.
 */
public final class Compatibility {
  /** Who reads whose data. */
  public enum Direction {
    /** New readers, old data. */
    BACKWARD,
    /** Old readers, new data. */
    FORWARD
  }

  /** The answer for one direction. */
  public enum Verdict {
    /** The readers take all of the data. */
    COMPATIBLE,
    /** There is at least one proven break. */
    BREAKING,
    /** There is no proven break, and no proof that there is none. */
    UNDECIDED
  }

  private final Map<Direction, List<Finding>> findings = new EnumMap<>(Direction.class);

  private final List<Finding> warnings;

  private Compatibility(Side before, Side after) {
    Diff.Result result = Diff.between(before.operand, after.operand, Diff.STEPS);
    findings.put(Direction.BACKWARD, findings(result.backward()));
    findings.put(Direction.FORWARD, findings(result.forward()));
    warnings = findings(result.changesOfMeaning());
  }

  /** Compares two versions, each a validator, a shape or a schema. */
  public static Compatibility of(Side before, Side after) {
    return new Compatibility(before, after);
  }

  private static List<Finding> findings(List<Difference> differences) {
    return differences.stream().map(Finding::new).toList();
  }

  /** Returns the answer for one direction. */
  public Verdict verdict(Direction direction) {
    if (!breaks(direction).isEmpty()) {
      return Verdict.BREAKING;
    }
    return undecided(direction).isEmpty() ? Verdict.COMPATIBLE : Verdict.UNDECIDED;
  }

  /** Returns the proven breaks, each with its sample. */
  public List<Finding> breaks(Direction direction) {
    return select(direction, true);
  }

  /** Returns the places where neither a break nor its absence could be proved. */
  public List<Finding> undecided(Direction direction) {
    return select(direction, false);
  }

  /**
   * Returns the places where new readers accept old data and read it differently, each with a
   * sample: a tag or value that has become unknown, a key that is now skipped, or a changed
   * default. They have no bearing on the verdicts.
   */
  public List<Finding> warnings() {
    return warnings;
  }

  private List<Finding> select(Direction direction, boolean proved) {
    return Objects.requireNonNull(findings.get(direction), "direction").stream()
        .filter(finding -> finding.sample().isPresent() == proved)
        .toList();
  }

  /** Returns the verdict and the findings of one direction, as text that is safe to print. */
  public String report(Direction direction) {
    boolean backward = direction == Direction.BACKWARD;
    String readers = backward ? "New readers" : "Old readers";
    String data = backward ? "old data" : "new data";
    StringBuilder text =
        new StringBuilder(
            switch (verdict(direction)) {
              case COMPATIBLE -> readers + " take all " + data + ".";
              case BREAKING -> readers + " refuse some " + data + ":";
              case UNDECIDED -> readers + " may refuse some " + data + ":";
            });
    Consumer<Finding> line = finding -> text.append(("\n" + finding).replace("\n", "\n  "));
    breaks(direction).forEach(line);
    undecided(direction).forEach(line);
    if (backward && !warnings.isEmpty()) {
      text.append("\nWarning: new readers read some old data differently:");
      warnings.forEach(line);
    }
    return text.toString();
  }

  /** Returns the reports of both directions. */
  @Override
  public String toString() {
    return report(Direction.BACKWARD) + "\n" + report(Direction.FORWARD);
  }

  /**
   * One version of a model, as one side of a comparison.
   *
   * <pre>{@code
   * Compatibility.of(Side.ofSchema(released), Side.of(payments));
   * }</pre>
   */
  public static final class Side {
    private final Operand operand;

    private Side(SchemaValidator schema, @Nullable Predicate<String> reader) {
      this.operand = new Operand(schema.schema, reader);
    }

    /** Returns a version whose samples are tried on this validator, constructors and all. */
    public static Side of(JsonValidator<?> validator) {
      return new Side(
          SchemaValidator.of(JsonSchema.of(validator.shape()).toJson()), validator::accepts);
    }

    /** Returns a version whose samples are tried on this shape's input schema. */
    public static Side of(Shape shape) {
      return ofSchema(JsonSchema.of(shape).toJson());
    }

    /**
     * Returns the version of a JSON Schema, whether Sealant exported it or not.
     *
     * @throws IllegalArgumentException if it can't be understood, saying where and why
     */
    public static Side ofSchema(String json) {
      return of(SchemaValidator.of(json));
    }

    /**
     * Returns the version of a schema that was loaded from files, or picked from an OpenAPI
     * document.
     *
     * @throws IllegalArgumentException if it has no keyword at all, as a mistaken document has
     */
    public static Side of(SchemaValidator validator) {
      Subschema root = validator.schema;
      if (root.location().equals("#")
          && root.text("$schema") == null
          && root.keywords().equals(Keywords.NONE)) {
        throw new IllegalArgumentException(
            "This is not a JSON Schema: it has no \"$schema\", and no keyword that checks anything.");
      }
      return new Side(validator, null);
    }
  }

  /**
   * A place where readers refuse the other version's data, or may, or read it differently.
   *
   * <pre>{@code
   * finding.pointer();   // "/type"
   * finding.reason();    // The tag "fold" is not known.
   * finding.sample();    // Optional[{"type":"fold"}]
   * }</pre>
   */
  public static final class Finding {
    private static final int SHOWN = 300;

    private final Difference difference;

    private Finding(Difference difference) {
      this.difference = difference;
    }

    /** Returns the RFC 6901 pointer into the sample; for something missing, where it should be. */
    public String pointer() {
      return difference.pointer();
    }

    /** Returns the name of the innermost definition around the place, in the data's version. */
    public Optional<String> definition() {
      return Optional.ofNullable(difference.definition());
    }

    /** Returns what the readers ask for that the data doesn't give. It is safe to print. */
    public String reason() {
      return difference.reason();
    }

    /** Returns the JSON document that proves a break; nothing if it is undecided. */
    public Optional<String> sample() {
      return Optional.ofNullable(difference.sample());
    }

    /** Returns the place, the reason and the start of the sample, as text that is safe to print. */
    @Override
    public String toString() {
      String place =
          (pointer().isEmpty() ? "(root)" : Echo.escaped(pointer(), SHOWN))
              + definition().map(name -> " in " + Echo.escaped(name, SHOWN)).orElse("");
      return sample()
          .map(json -> place + ": " + reason() + "\n  " + Echo.escaped(json, SHOWN))
          .orElse(place + " (undecided): " + reason());
    }
  }
}
