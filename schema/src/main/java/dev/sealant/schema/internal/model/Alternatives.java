package dev.sealant.schema.internal.model;

import dev.sealant.internal.json.Kind;
import java.util.ArrayList;
import java.util.Collections;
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

  /**
   * Other branches that may fit a value of this one. Each such pair is named from at least one end.
   */
  public List<Subschema> rivals(int position) {
    Subschema branch = branches.get(position);
    Set<Object> tags = ownTags(branch);
    Stream<Subschema> others =
        tags == null
            ? branches.stream().skip(position + 1L).filter(it -> ownTags(it) == null)
            : tags.stream()
                .flatMap(tag -> taking(tag).stream())
                .distinct()
                .filter(it -> !it.equals(branch));
    return others
        .filter(it -> !Collections.disjoint(it.outline().kinds(), branch.outline().kinds()))
        .toList();
  }

  /** The tags, if every value of the branch has one of them. */
  private @Nullable Set<Object> ownTags(Subschema branch) {
    Outline outline = branch.outline();
    Kind holder = tagKey() instanceof String ? Kind.OBJECT : Kind.ARRAY;
    return outline.kinds().equals(Set.of(holder)) && outline.requires(tagKey())
        ? outline.tags().get(tagKey())
        : null;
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
