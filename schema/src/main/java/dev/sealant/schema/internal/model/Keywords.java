package dev.sealant.schema.internal.model;

import dev.sealant.internal.json.Kind;
import dev.sealant.schema.internal.ecma.EcmaPattern;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one schema asserts, grouped by the kind of value that it is about. A keyword that is absent
 * is null, empty, or the limit that always holds. The schema {@code false} has no kinds.
 *
 * @param kinds from {@code type} and OpenAPI's {@code nullable}; all six if there is no type
 * @param values from {@code const} and {@code enum}, as {@link JsonValues#canonical} gives them
 */
public record Keywords(
    Set<Kind> kinds,
    @Nullable Set<Object> values,
    ForNumbers numbers,
    ForStrings strings,
    ForArrays arrays,
    ForObjects objects,
    InPlace inPlace) {
  /** Those of the schema {@code true}. */
  public static final Keywords NONE =
      new Keywords(
          Collections.unmodifiableSet(Kind.all()),
          null,
          new ForNumbers(false, List.of(), null),
          new ForStrings(Count.ANY, null, null, false, null),
          new ForArrays(
              Count.ANY, List.of(), null, null, null, new Count(1, Count.MANY), false, false),
          new ForObjects(Count.ANY, Map.of(), Map.of(), null, null, null, List.of(), Map.of()),
          new InPlace(null, List.of(), List.of(), null, null, null, null, null));

  /** The least and the most code points, elements or keys. */
  public record Count(int min, int max) {
    public static final int MANY = Integer.MAX_VALUE;
    public static final Count ANY = new Count(0, MANY);

    public boolean isAny() {
      return min == 0 && max == MANY;
    }

    public boolean allows(int count) {
      return count >= min && count <= max;
    }
  }

  /** A {@code minimum} or {@code maximum}, or its exclusive form. */
  public record Limit(BigDecimal value, boolean lower, boolean inclusive) {
    public boolean allows(BigDecimal number) {
      int side = number.compareTo(value);
      return side == 0 ? inclusive : (side > 0) == lower;
    }
  }

  /** With {@code integer}, the type names integers and no other numbers. */
  public record ForNumbers(boolean integer, List<Limit> limits, @Nullable BigDecimal multipleOf) {}

  /**
   * Without {@code assertsFormat}, the format is only an annotation.
   *
   * @param content the {@code contentSchema} of an export, which its reader checks and no validator
   *     does
   */
  public record ForStrings(
      Count length,
      @Nullable EcmaPattern pattern,
      @Nullable String format,
      boolean assertsFormat,
      @Nullable Subschema content) {}

  /**
   * The keywords for arrays.
   *
   * @param items for the elements after the prefix
   * @param contained how many elements must fit {@code contains}
   * @param containsEvaluates whether those count as evaluated, as they do since 2020-12
   */
  public record ForArrays(
      Count size,
      List<Subschema> prefix,
      @Nullable Subschema items,
      @Nullable Subschema unevaluated,
      @Nullable Subschema contains,
      Count contained,
      boolean containsEvaluates,
      boolean unique) {
    public @Nullable Subschema item(int index) {
      return index < prefix.size() ? prefix.get(index) : items;
    }
  }

  /**
   * The keywords for objects.
   *
   * @param dependents what the object must fit if it has a key; a {@code dependentRequired} list
   *     has become a schema with {@code required}
   */
  public record ForObjects(
      Count size,
      Map<String, Subschema> properties,
      Map<EcmaPattern, Subschema> patternProperties,
      @Nullable Subschema additional,
      @Nullable Subschema unevaluated,
      @Nullable Subschema propertyNames,
      List<String> required,
      Map<String, Subschema> dependents) {}

  /**
   * The keywords that apply other schemas to the same value.
   *
   * @param unions the {@code oneOf} and the {@code anyOf}, in that order, where they are there
   */
  public record InPlace(
      @Nullable Subschema ref,
      List<Subschema> allOf,
      List<Alternatives> unions,
      @Nullable Subschema not,
      @Nullable Subschema condition,
      @Nullable Subschema then,
      @Nullable Subschema otherwise,
      @Nullable Discriminator discriminator) {
    /** The same, with another reference and other unions. */
    public InPlace with(
        @Nullable Subschema target, List<Alternatives> choices, @Nullable Discriminator tag) {
      return new InPlace(target, allOf, choices, not, condition, then, otherwise, tag);
    }

    /** The schemas that always apply: the reference's, then those of {@code allOf}. */
    public List<Subschema> always() {
      return ref == null ? allOf : Stream.concat(Stream.of(ref), allOf.stream()).toList();
    }
  }

  /** OpenAPI's {@code discriminator}, with the mapping that it spells out. */
  public record Discriminator(String key, Map<String, Subschema> mapping) {}

  public Keywords with(ForObjects others) {
    return new Keywords(kinds, values, numbers, strings, arrays, others, inPlace);
  }

  public Keywords with(InPlace others) {
    return new Keywords(kinds, values, numbers, strings, arrays, objects, others);
  }

  /** Every schema that may apply to the same value. */
  public List<Subschema> appliedInPlace() {
    List<Subschema> all = new ArrayList<>(inPlace.always());
    inPlace.unions().forEach(union -> all.addAll(union.branches()));
    Stream.of(inPlace.not(), inPlace.condition(), inPlace.then(), inPlace.otherwise())
        .filter(Objects::nonNull)
        .forEach(all::add);
    all.addAll(objects.dependents().values());
    return all;
  }
}
