package dev.sealant.schema.internal.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A {@code oneOf} or an {@code anyOf}, with an index from tags to the branches that take them. */
public final class Alternatives {
  /** The branches that list each tag under the key, and those that list none. */
  private record Index(Object key, Map<Object, List<Subschema>> byTag, List<Subschema> others) {}

  private final List<Subschema> branches;
  private final boolean exclusive;
  private @Nullable Index index;

  public Alternatives(List<Subschema> branches, boolean exclusive) {
    this.branches = branches;
    this.exclusive = exclusive;
  }

  public List<Subschema> branches() {
    return branches;
  }

  /** Whether it is a {@code oneOf}. */
  public boolean exclusive() {
    return exclusive;
  }

  /** The key, or the {@code Integer} position, whose values tell the most branches apart. */
  public Object tagKey() {
    return index().key();
  }

  /** The only branches that a value may fit, if it has this canonical scalar under the tag key. */
  public List<Subschema> taking(Object tag) {
    Index known = index();
    List<Subschema> listing = known.byTag().getOrDefault(tag, List.of());
    return known.others().isEmpty()
        ? listing
        : Stream.concat(listing.stream(), known.others().stream()).toList();
  }

  private Index index() {
    Index known = index;
    if (known == null) {
      known =
          branches.stream()
              .limit(3)
              .flatMap(branch -> branch.outline().tags().keySet().stream())
              .distinct()
              .map(this::indexBy)
              .min(Comparator.comparingInt(Alternatives::mostCandidates))
              .orElseGet(() -> indexBy(""));
      index = known;
    }
    return known;
  }

  private static int mostCandidates(Index index) {
    return index.others().size()
        + index.byTag().values().stream().mapToInt(List::size).max().orElse(0);
  }

  private Index indexBy(Object key) {
    Map<Object, List<Subschema>> byTag = new HashMap<>();
    List<Subschema> others = new ArrayList<>();
    for (Subschema branch : branches) {
      Set<Object> tags = branch.outline().tags().get(key);
      if (tags == null) {
        others.add(branch);
      } else {
        tags.forEach(tag -> byTag.computeIfAbsent(tag, unused -> new ArrayList<>()).add(branch));
      }
    }
    return new Index(key, byTag, others);
  }
}
