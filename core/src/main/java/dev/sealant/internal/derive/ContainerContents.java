package dev.sealant.internal.derive;

import dev.sealant.Panic;
import dev.sealant.internal.access.Getter;
import dev.sealant.internal.adapter.Description;
import dev.sealant.internal.adapter.Features;
import dev.sealant.internal.adapter.Mapping;
import dev.sealant.internal.adapter.TypeUse;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What a mapper leaves out of every map or collection that it writes, and how it orders a set. */
final class ContainerContents {
  private ContainerContents() {}

  /** Turns a container into the one to write; null if it is written as it is. */
  static @Nullable Getter of(TypeUse type, Mapping mapping) {
    if (mapping.reads()) {
      return null;
    }
    Features features = mapping.features();
    if (Map.class.isAssignableFrom(type.raw())) {
      Predicate<@Nullable Object> omitted =
          omitted(
              mapping.contentInclusion(type), features.has(Features.Feature.OMIT_NULL_MAP_VALUES));
      return omitted == null ? null : map -> without((Map<?, ?>) map, omitted);
    }
    Predicate<@Nullable Object> omitted =
        features.has(Features.Feature.FILTER_ELEMENTS)
            ? omitted(mapping.contentInclusion(type), false)
            : null;
    boolean sorts =
        features.has(Features.Feature.SORT_SETS)
            && (type.raw().isAssignableFrom(Set.class) || Set.class.isAssignableFrom(type.raw()));
    if (omitted == null && !sorts) {
      return null;
    }
    boolean mustSort = features.has(Features.Feature.REFUSE_UNSORTABLE_SETS);
    return container -> {
      List<@Nullable Object> items = items(container);
      if (omitted != null) {
        items.removeIf(omitted);
      }
      boolean unordered = container instanceof Set && !(container instanceof SortedSet);
      return sorts && unordered ? sorted(items, mustSort) : items;
    };
  }

  private static @Nullable Predicate<@Nullable Object> omitted(
      Description.Inclusion inclusion, boolean alwaysOmitsNull) {
    boolean omitsNull = alwaysOmitsNull || inclusion.omitsNull();
    Object equalTo = inclusion.equalTo();
    if (!omitsNull && equalTo == null) {
      return null;
    }
    return item ->
        item == null
            ? omitsNull
            : inclusion.omitsEmpty()
                ? FieldBuilder.isEmpty(item)
                : equalTo != null && equalTo.equals(item);
  }

  private static Map<?, ?> without(Map<?, ?> map, Predicate<@Nullable Object> omitted) {
    for (Object value : map.values()) {
      if (omitted.test(value)) {
        Map<?, ?> kept = new LinkedHashMap<>(map);
        kept.values().removeIf(omitted);
        return kept;
      }
    }
    return map;
  }

  private static List<@Nullable Object> items(Object container) {
    List<@Nullable Object> items = new ArrayList<>();
    if (container instanceof Iterable<?> each) {
      each.forEach(items::add);
    } else {
      for (int i = 0; i < Array.getLength(container); i++) {
        items.add(Array.get(container, i));
      }
    }
    return items;
  }

  @SuppressWarnings("unchecked") // A failed cast tells that the items have no order.
  private static List<@Nullable Object> sorted(List<@Nullable Object> items, boolean mustSort) {
    List<@Nullable Object> sorted = new ArrayList<>(items);
    try {
      sorted.sort(
          Comparator.nullsLast((one, other) -> ((Comparable<Object>) one).compareTo(other)));
      return sorted;
    } catch (ClassCastException e) {
      if (mustSort) {
        throw new Panic("the elements of this set have no order to be sorted by.");
      }
      return items;
    }
  }
}
