package dev.sealant.internal.match;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A set of values that a match is over, or that one of its cases stands for: a type, a variant or a
 * single value.
 *
 * @param id equal for two regions exactly when they are the same set
 * @param name what a message calls it
 * @param within the ids of all the regions that contain it, its own included
 * @param parts the regions that it splits into with nothing left over; null if there are none such
 */
public record Region(Object id, String name, Set<Object> within, @Nullable List<Region> parts) {
  /** An order for cases that have none of their own, in which no case hides another. */
  public static final Comparator<Region> NARROWEST_FIRST =
      Comparator.comparingInt(region -> -region.within.size());

  /** A region that lies in the regions with these ids. */
  public static Region of(
      Object id, String name, Collection<?> around, @Nullable List<Region> parts) {
    Set<Object> within = new HashSet<>(around);
    within.add(id);
    return new Region(id, name, within, parts);
  }

  /** The same region, known to lie in one more. */
  public Region inside(Object outer) {
    Set<Object> around = new HashSet<>(within);
    around.add(outer);
    return new Region(id, name, around, parts);
  }

  public boolean contains(Region other) {
    return other.within.contains(id);
  }

  /** The smallest regions that this one splits into; itself if it doesn't split. */
  public List<Region> leaves() {
    return outside(Set.of());
  }

  /** The leaves that lie in none of the regions with these ids. */
  List<Region> outside(Set<Object> ids) {
    Map<Object, Region> left = new LinkedHashMap<>();
    collect(ids, left);
    return List.copyOf(left.values());
  }

  private void collect(Set<Object> ids, Map<Object, Region> left) {
    if (within.stream().anyMatch(ids::contains)) {
      return;
    }
    if (parts == null) {
      left.putIfAbsent(id, this);
    } else {
      parts.forEach(part -> part.collect(ids, left));
    }
  }
}
