package dev.sealant.generator.internal.analysis;

import dev.sealant.schema.internal.model.Alternatives;
import dev.sealant.schema.internal.model.Keywords;
import dev.sealant.schema.internal.model.Subschema;
import dev.sealant.schema.internal.validate.SchemaEvaluator;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Schemas that all apply to one value: a schema with its {@code $ref} and {@code allOf}, the
 * branches that were chosen, or what several merged objects say of one key.
 */
public final class Conjunction {
  private final String place;
  private final List<Subschema> heads;
  private final List<Subschema> parts;
  private final Set<Object> decided;
  private final Map<String, Conjunction> members = new HashMap<>();

  private Conjunction(
      String place, List<Subschema> heads, List<Subschema> parts, Set<Object> decided) {
    this.place = place;
    this.heads = heads;
    this.parts = parts;
    this.decided = decided;
  }

  /** The conjunction of no schemas, which accepts anything. */
  public static Conjunction anything(String place) {
    return new Conjunction(place, List.of(), List.of(), Set.of());
  }

  public static Conjunction of(Subschema schema) {
    return anything("").and(schema);
  }

  public static Conjunction of(Collection<Subschema> schemas, String placeIfEmpty) {
    Conjunction all = anything(placeIfEmpty);
    for (Subschema schema : schemas) {
      all = all.and(schema);
    }
    return all;
  }

  /** With one more schema, which is now the most specific one. */
  public Conjunction and(Subschema schema) {
    List<Subschema> newHeads = Stream.concat(Stream.of(schema), heads.stream()).toList();
    return new Conjunction(schema.location(), newHeads, partsWith(schema), decided);
  }

  /** With a schema that the generator made up, and that therefore has no place or description. */
  Conjunction narrowed(Subschema schema) {
    return new Conjunction(place, heads, partsWith(schema), decided);
  }

  /** Marks a union, or the schema that holds an {@code if}, as no longer open. */
  Conjunction deciding(Object choice) {
    Set<Object> more = new HashSet<>(decided);
    more.add(choice);
    return new Conjunction(place, heads, parts, more);
  }

  private List<Subschema> partsWith(Subschema schema) {
    Set<Subschema> all = new LinkedHashSet<>(parts);
    addParts(schema, all);
    return List.copyOf(all);
  }

  /** What a schema builds on comes before it, so a base's keys come before its extension's. */
  private static void addParts(Subschema schema, Set<Subschema> all) {
    if (!all.contains(schema)) {
      schema.keywords().inPlace().always().forEach(part -> addParts(part, all));
      all.add(schema);
    }
  }

  /** Where the most specific schema stands. */
  public String place() {
    return place;
  }

  /** The schemas as they were added, the most specific first. */
  public List<Subschema> heads() {
    return heads;
  }

  public List<Subschema> parts() {
    return parts;
  }

  public Stream<Keywords> keywords() {
    return parts.stream().map(Subschema::keywords);
  }

  boolean isDecided(Object choice) {
    return decided.contains(choice);
  }

  List<Alternatives> openUnions() {
    return keywords()
        .flatMap(each -> each.inPlace().unions().stream())
        .filter(union -> !isDecided(union))
        .toList();
  }

  /** Exactly the values that it accepts, if an {@code enum} or a {@code const} lists them. */
  public @Nullable List<Object> listedValues() {
    return listedValuesFitting(parts);
  }

  /**
   * As {@link #listedValues}, going by the chosen branches and not by their unions. A {@code oneOf}
   * itself refuses the values that two branches share, and so would hide them.
   */
  @Nullable List<Object> listedInBranches() {
    return listedValuesFitting(partsWithoutDecidedUnions());
  }

  boolean branchesAccept(Object value) {
    return fits(value, partsWithoutDecidedUnions());
  }

  private List<Subschema> partsWithoutDecidedUnions() {
    return parts.stream()
        .filter(
            part ->
                part.outline()
                    .conjuncts()
                    .flatMap(each -> each.inPlace().unions().stream())
                    .noneMatch(this::isDecided))
        .filter(part -> part.outline().parts().stream().noneMatch(this::isDecided))
        .toList();
  }

  private @Nullable List<Object> listedValuesFitting(List<Subschema> schemas) {
    return keywords()
        .map(Keywords::values)
        .filter(Objects::nonNull)
        .findFirst()
        .map(values -> values.stream().filter(value -> fits(value, schemas)).toList())
        .orElse(null);
  }

  private static boolean fits(Object value, List<Subschema> schemas) {
    return schemas.stream().allMatch(part -> SchemaEvaluator.accepts(part, value));
  }

  public boolean isInteger() {
    return keywords().anyMatch(each -> each.numbers().integer());
  }

  /** The tightest limits on a length or a size. */
  public Keywords.Count count(Function<Keywords, Keywords.Count> limits) {
    return new Keywords.Count(
        keywords().map(limits).mapToInt(Keywords.Count::min).max().orElse(0),
        keywords().map(limits).mapToInt(Keywords.Count::max).min().orElse(Keywords.Count.MANY));
  }

  public Set<String> requiredKeys() {
    Set<String> keys = new LinkedHashSet<>();
    keywords().forEach(each -> keys.addAll(each.objects().required()));
    return keys;
  }

  /** The keys that it describes or requires. */
  public Set<String> keys() {
    Set<String> keys = new LinkedHashSet<>();
    keywords().forEach(each -> keys.addAll(each.objects().properties().keySet()));
    keys.addAll(requiredKeys());
    return keys;
  }

  /** What the value of a key must fit. */
  public Conjunction member(String key) {
    return members.computeIfAbsent(key, this::schemasOfMember);
  }

  private Conjunction schemasOfMember(String key) {
    List<Subschema> general = new ArrayList<>();
    List<Subschema> declared = new ArrayList<>();
    for (Subschema part : parts) {
      Keywords.ForObjects own = part.keywords().objects();
      int before = general.size();
      own.patternProperties()
          .forEach(
              (pattern, schema) -> {
                if (pattern.isFoundIn(key)) {
                  general.add(schema);
                }
              });
      Subschema property = own.properties().get(key);
      Subschema others = otherKeys(part);
      if (property != null) {
        declared.add(property);
      } else if (general.size() == before
          && others != null
          && (own.additional() != null || !part.outline().keys().contains(key))) {
        general.add(others);
      }
    }
    general.addAll(declared);
    return of(general, place + "/properties/" + key);
  }

  /**
   * A part's schema for the keys that it does not name. That is {@code unevaluatedProperties} too,
   * where the keys that count as evaluated do not depend on the value.
   */
  public static @Nullable Subschema otherKeys(Subschema part) {
    Keywords.ForObjects own = part.keywords().objects();
    if (own.additional() != null || own.unevaluated() == null) {
      return own.additional();
    }
    for (Subschema each : part.outline().parts()) {
      Keywords keywords = each.keywords();
      Keywords.ForObjects objects = keywords.objects();
      if (!keywords.inPlace().unions().isEmpty()
          || keywords.inPlace().condition() != null
          || !objects.dependents().isEmpty()
          || !objects.patternProperties().isEmpty()
          || objects.additional() != null
          || (each != part && objects.unevaluated() != null)) {
        return null;
      }
    }
    return own.unevaluated();
  }

  /** The greatest number of positions that a part describes one by one. */
  public int prefixLength() {
    return keywords().mapToInt(each -> each.arrays().prefix().size()).max().orElse(0);
  }

  /** What the element at an index must fit. */
  public Conjunction element(int index) {
    return of(
        keywords().map(each -> each.arrays().item(index)).filter(Objects::nonNull).toList(),
        place + "/items");
  }
}
