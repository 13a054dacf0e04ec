package dev.sealant.generator.internal.analysis;

import dev.sealant.internal.json.Kind;
import dev.sealant.schema.internal.json.JsonValues;
import dev.sealant.schema.internal.model.Alternatives;
import dev.sealant.schema.internal.model.Keywords;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Proves that no value fits two schemas, so that their {@code oneOf} needs no check of its own. */
final class Overlap {
  private static final int DEEPEST = 4;
  private static final int MOST_STEPS = 5_000;

  private final KindAnalysis kinds;
  private final Map<Conjunction, Set<Kind>> knownKinds = new HashMap<>();
  private final Map<Conjunction, Optional<List<Object>>> knownValues = new HashMap<>();
  private final Map<Conjunction, List<Conjunction>> knownBranches = new HashMap<>();
  private int stepsLeft;

  Overlap(KindAnalysis kinds) {
    this.kinds = kinds;
  }

  /** Whether some value other than null may fit both. Where there is no proof, it may. */
  boolean isPossible(Conjunction one, Conjunction other) {
    // Most branches differ by a tag, which a shallow look finds before a deep one runs out of
    // steps.
    for (int depth = 1; depth <= DEEPEST; depth++) {
      stepsLeft = MOST_STEPS;
      if (areDisjoint(one, other, depth, false)) {
        return false;
      }
    }
    return true;
  }

  private boolean areDisjoint(Conjunction one, Conjunction other, int depth, boolean nullCounts) {
    Set<Kind> shared = EnumSet.noneOf(Kind.class);
    shared.addAll(knownKinds.computeIfAbsent(one, kinds::kinds));
    shared.retainAll(knownKinds.computeIfAbsent(other, kinds::kinds));
    if (!nullCounts) {
      shared.remove(Kind.NULL);
    }
    if (shared.isEmpty() || --stepsLeft < 0) {
      return shared.isEmpty();
    }
    List<Object> listed = values(one) != null ? values(one) : values(other);
    if (listed != null) {
      return listed.stream()
          .filter(value -> shared.contains(JsonValues.kind(value)))
          .noneMatch(value -> other.branchesAccept(value) && one.branchesAccept(value));
    } else if (shared.stream().allMatch(kind -> areDisjoint(one, other, kind, depth))) {
      return true;
    }
    Conjunction split = one.openUnions().isEmpty() ? other : one;
    Conjunction whole = split == one ? other : one;
    return !split.openUnions().isEmpty()
        && branches(split).stream().allMatch(each -> areDisjoint(each, whole, depth, nullCounts));
  }

  private boolean areDisjoint(Conjunction one, Conjunction other, Kind kind, int depth) {
    if (depth == 0) {
      return false;
    } else if (kind == Kind.OBJECT) {
      return Stream.concat(one.requiredKeys().stream(), other.requiredKeys().stream())
          .distinct()
          .anyMatch(key -> areDisjoint(one.member(key), other.member(key), depth - 1, true));
    } else if (kind != Kind.ARRAY) {
      return false;
    }
    Keywords.Count first = one.count(each -> each.arrays().size());
    Keywords.Count second = other.count(each -> each.arrays().size());
    int least = Math.max(first.min(), second.min());
    return least > Math.min(first.max(), second.max())
        || (least > 0 && areDisjoint(one.element(0), other.element(0), depth - 1, true));
  }

  private @Nullable List<Object> values(Conjunction schemas) {
    return knownValues
        .computeIfAbsent(schemas, each -> Optional.ofNullable(each.listedInBranches()))
        .orElse(null);
  }

  private List<Conjunction> branches(Conjunction schemas) {
    return knownBranches.computeIfAbsent(
        schemas,
        unused -> {
          Alternatives union = schemas.openUnions().get(0);
          return union.branches().stream().map(schemas.deciding(union)::and).toList();
        });
  }
}
