package dev.sealant.generator.internal.analysis;

import dev.sealant.internal.json.Kind;
import dev.sealant.schema.internal.model.Alternatives;
import dev.sealant.schema.internal.model.Keywords;
import dev.sealant.schema.internal.model.Outline;
import dev.sealant.schema.internal.model.Subschema;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Tells branches that deserve a type each from those that only add conditions to one type. */
final class BranchShapes {
  private final KindAnalysis kinds;
  private final Set<Subschema> existing;

  BranchShapes(KindAnalysis kinds, Set<Subschema> existing) {
    this.kinds = kinds;
    this.existing = existing;
  }

  /** Whether a {@code then} and an {@code else} say more of a value than the schema around them. */
  boolean eitherSideDiffers(Subschema conditional, Conjunction base, Set<Kind> possible) {
    Keywords.InPlace inPlace = conditional.keywords().inPlace();
    if (inPlace.otherwise() == null) {
      return false;
    }
    List<Subschema> sides =
        Stream.of(inPlace.then(), inPlace.otherwise()).filter(Objects::nonNull).toList();
    Set<String> keys = base.keys();
    if (keys.isEmpty()) {
      return sides.stream().anyMatch(side -> addsShape(side, base, possible, new HashSet<>()));
    }
    return sides.stream()
            .flatMap(side -> side.outline().keys().stream())
            .distinct()
            .filter(key -> !keys.contains(key))
            .count()
        > keys.size();
  }

  List<Subschema> viable(Alternatives union, Set<Kind> possible) {
    return union.branches().stream()
        .filter(each -> possible.stream().anyMatch(kind -> kinds.of(each, kind) != Acceptance.NONE))
        .toList();
  }

  boolean differ(List<Subschema> branches, Conjunction base, Set<Kind> possible) {
    Set<Object> sharedTags = new HashSet<>(branches.get(0).outline().tags().keySet());
    branches.forEach(branch -> sharedTags.retainAll(branch.outline().tags().keySet()));
    Set<Subschema> seen = new HashSet<>();
    return !sharedTags.isEmpty()
        || branches.stream().anyMatch(branch -> addsShape(branch, base, possible, seen));
  }

  private boolean addsShape(
      Subschema branch, Conjunction base, Set<Kind> possible, Set<Subschema> seen) {
    Outline outline = branch.outline();
    if (!seen.add(branch)) {
      return false;
    } else if (outline.values() != null
        || !outline.kinds().containsAll(possible)
        || !Collections.disjoint(outline.parts(), existing)) {
      return true;
    }
    Set<String> described = new HashSet<>();
    for (Keywords each : base.keywords().toList()) {
      each.objects()
          .properties()
          .forEach((key, schema) -> described.add(kinds.acceptsAnything(schema) ? "" : key));
    }
    boolean hasElements = !base.element(0).parts().isEmpty();
    return outline
        .conjuncts()
        .anyMatch(
            each ->
                !described.containsAll(each.objects().properties().keySet())
                    || (described.isEmpty() && each.objects().additional() != null)
                    || (described.isEmpty() && !each.objects().patternProperties().isEmpty())
                    || (!hasElements && each.arrays().item(0) != null)
                    || each.inPlace().unions().stream()
                        .flatMap(union -> viable(union, possible).stream())
                        .anyMatch(inner -> addsShape(inner, base, possible, seen)));
  }
}
