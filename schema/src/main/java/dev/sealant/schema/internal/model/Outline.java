package dev.sealant.schema.internal.model;

import dev.sealant.internal.json.Kind;
import dev.sealant.schema.internal.json.JsonValues;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What can be told of a schema's values without seeing one, through its references, {@code allOf}
 * and unions. It never rules out a value that the schema accepts.
 */
public final class Outline {
  private final Set<Subschema> conjuncts = new LinkedHashSet<>();
  private final Set<Kind> kinds = Kind.all();
  private final @Nullable Set<Object> values;
  private volatile @Nullable Map<Object, Set<Object>> tags;

  Outline(Subschema schema) {
    Keywords own = schema.keywords();
    conjuncts.add(schema);
    kinds.retainAll(own.kinds());
    Subschema negated = own.inPlace().not();
    if (negated != null && negated.keywords().equals(Keywords.NONE)) {
      kinds.clear();
    }
    Set<Object> listed = own.values();
    for (Subschema part : own.inPlace().always()) {
      conjuncts.addAll(part.outline().conjuncts);
      kinds.retainAll(part.outline().kinds);
      listed = both(listed, part.outline().values);
    }
    for (Alternatives union : own.inPlace().unions()) {
      kinds.retainAll(
          union.branches().stream().flatMap(each -> each.outline().kinds.stream()).toList());
      listed = both(listed, either(union, Outline::values));
    }
    if (listed != null) {
      listed = new LinkedHashSet<>(listed);
      listed.removeIf(value -> !kinds.contains(JsonValues.kind(value)));
      kinds.retainAll(listed.stream().map(JsonValues::kind).collect(Collectors.toSet()));
    }
    this.values = listed;
  }

  /** The keywords of the schema, and of each that {@code $ref} and {@code allOf} add to it. */
  public Stream<Keywords> conjuncts() {
    return conjuncts.stream().map(Subschema::keywords);
  }

  /** The schema, and each that {@code $ref} and {@code allOf} add to it. */
  public Set<Subschema> parts() {
    return conjuncts;
  }

  public Set<Kind> kinds() {
    return kinds;
  }

  /** The only values that it may accept, in canonical form; null if it doesn't list them. */
  public @Nullable Set<Object> values() {
    return values;
  }

  /** The keys that it names. */
  public List<String> keys() {
    return conjuncts()
        .flatMap(it -> it.objects().properties().keySet().stream())
        .distinct()
        .toList();
  }

  public boolean requires(Object keyOrIndex) {
    return keyOrIndex instanceof Integer index
        ? conjuncts().anyMatch(each -> each.arrays().size().min() > index)
        : conjuncts().anyMatch(each -> each.objects().required().contains(keyOrIndex.toString()));
  }

  /** The schemas that it has for a named key, or for a position of a tuple. */
  public List<Subschema> at(Object keyOrIndex) {
    return conjuncts()
        .flatMap(
            each ->
                keyOrIndex instanceof Integer index
                    ? each.arrays().prefix().stream().skip(index).limit(1)
                    : Stream.ofNullable(each.objects().properties().get(keyOrIndex.toString())))
        .toList();
  }

  /** For each key that may hold only listed values, and for position 0 if it may: those values. */
  public Map<Object, Set<Object>> tags() {
    Map<Object, Set<Object>> known = tags;
    if (known != null) {
      return known;
    }
    Map<Object, Set<Object>> found = new LinkedHashMap<>();
    BiConsumer<Object, @Nullable Set<Object>> narrow =
        (key, listed) -> found.compute(key, (unused, before) -> both(before, listed));
    for (Keywords each : conjuncts().toList()) {
      each.objects().properties().forEach((key, it) -> narrow.accept(key, it.outline().values));
      each.arrays().prefix().stream().limit(1).forEach(it -> narrow.accept(0, it.outline().values));
      for (Alternatives union : each.inPlace().unions()) {
        for (Object key : union.branches().get(0).outline().tags().keySet()) {
          narrow.accept(key, either(union, branch -> branch.tags().get(key)));
        }
      }
    }
    tags = found;
    return found;
  }

  /** The values that two lists share, where null stands for no list. */
  public static @Nullable Set<Object> both(
      @Nullable Set<Object> first, @Nullable Set<Object> second) {
    if (first == null || second == null) {
      return first == null ? second : first;
    }
    Set<Object> shared = new LinkedHashSet<>(first);
    shared.retainAll(second);
    return shared;
  }

  private static @Nullable Set<Object> either(
      Alternatives union, Function<Outline, @Nullable Set<Object>> listed) {
    Set<Object> all = new LinkedHashSet<>();
    for (Subschema branch : union.branches()) {
      Set<Object> more = listed.apply(branch.outline());
      if (more == null) {
        return null;
      }
      all.addAll(more);
    }
    return all;
  }
}
