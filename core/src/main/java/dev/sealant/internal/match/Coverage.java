package dev.sealant.internal.match;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Follows the cases of one match in order, and says what is wrong with each and with the whole. */
public final class Coverage {
  private final Region subject;
  private final boolean open;
  private final Set<Object> covered = new HashSet<>();

  /**
   * Starts with no cases.
   *
   * @param open whether values outside the subject may come too, as they may to a key set's match
   */
  public Coverage(Region subject, boolean open) {
    this.open = open;
    this.subject = subject;
  }

  /** Takes a case that matches all of a region. Returns its fault, or null. */
  public @Nullable String add(Region region) {
    if (covered.contains(region.id())) {
      return MatchMessages.repeated(region.name());
    }
    String fault = addGuarded(region);
    if (subject.contains(region)) {
      covered.add(region.id());
    }
    return fault;
  }

  /** Takes a case that matches only some values of a region. Returns its fault, or null. */
  public @Nullable String addGuarded(Region region) {
    if (!subject.contains(region)) {
      return MatchMessages.undeclared(
          region.name(),
          subject.name(),
          subject.parts() == null ? List.of() : names(subject.leaves()));
    }
    boolean hidden = !region.leaves().isEmpty() && region.outside(covered).isEmpty();
    return hidden ? MatchMessages.unreachable(region.name()) : null;
  }

  /** Takes a case that is only a predicate. Returns its fault, or null. */
  public @Nullable String addPredicate() {
    return leavesNothing() ? MatchMessages.unreachable("a predicate") : null;
  }

  /** Whether the cases so far leave no value for a predicate or a catch-all. */
  public boolean leavesNothing() {
    return !open && subject.outside(covered).isEmpty();
  }

  /** The fault of ending here without a catch-all, or null. */
  public @Nullable String missing() {
    if (subject.outside(covered).isEmpty()) {
      return null;
    }
    return subject.parts() == null
        ? MatchMessages.endless(subject.name())
        : MatchMessages.missing(names(subject.outside(covered)));
  }

  private static List<String> names(List<Region> regions) {
    return regions.stream().map(Region::name).toList();
  }
}
