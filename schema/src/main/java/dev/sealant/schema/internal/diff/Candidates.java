package dev.sealant.schema.internal.diff;

import dev.sealant.schema.internal.diff.Goal.Side;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Guesses which of a reader's cases was meant for some data. A wrong guess only costs clarity. */
final class Candidates {
  private Candidates() {}

  /** A key or position whose scalars tell the candidates apart, or null. */
  static @Nullable Object tagKey(
      ValueCase data, boolean isVariant, List<ValueCase> candidates, Set<Object> settled) {
    Map<Object, Set<Object>> tags = candidates.get(0).tags();
    for (Map.Entry<Object, Set<Object>> tag : tags.entrySet()) {
      Object key = tag.getKey();
      if (settled.contains(key) || !candidates.stream().allMatch(each -> speaksOf(each, key))) {
        continue;
      }
      boolean differs =
          candidates.stream().anyMatch(each -> !tag.getValue().equals(each.tags().get(key)));
      // A union that is down to one variant still has its tag first.
      boolean another =
          isVariant
              && key.equals(
                  tags.keySet().stream()
                      .filter(it -> !settled.contains(it))
                      .findFirst()
                      .orElseThrow())
              && Collections.disjoint(data.tags().getOrDefault(key, Set.of()), tag.getValue());
      if (differs || another) {
        return key;
      }
    }
    return null;
  }

  private static boolean speaksOf(ValueCase each, Object key) {
    return Stream.concat(each.holding(Term.At.class).stream(), each.failing(Term.At.class).stream())
        .anyMatch(at -> at.key().equals(key));
  }

  /** The candidate that shares the most keys with the data, a name counting for one. */
  static ValueCase nearest(ValueCase data, List<ValueCase> candidates, SearchBudget budget) {
    Set<String> keys = data.keys(Side.DATA, budget);
    Comparator<ValueCase> bySharedKeys =
        Comparator.comparingLong(
            each ->
                each.keys(Side.DATA, budget).stream().filter(keys::contains).count()
                    + (Objects.equals(each.definition(), data.definition()) ? 1 : 0));
    return Collections.max(candidates, bySharedKeys);
  }
}
