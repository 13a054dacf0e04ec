package dev.sealant.internal.adapter;

import java.util.EnumSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The mapper's switches that change a shape. Some can differ from call to call, so readers and
 * writers are cached by them.
 *
 * @param view the active {@code @JsonView}
 */
public record Features(Set<Feature> enabled, @Nullable Class<?> view) {
  public static final Features NONE = new Features(Set.of(), null);

  /** One switch. */
  public enum Feature {
    REFUSE_UNKNOWN_KEYS,
    REFUSE_IGNORED_KEYS,
    KEYS_IGNORE_CASE,
    ENUMS_IGNORE_CASE,
    TAGS_IGNORE_CASE,
    ENUMS_BY_TO_STRING,
    UNKNOWN_ENUMS_AS_DEFAULT,
    UNKNOWN_ENUMS_AS_NULL,
    BIG_DECIMALS,
    BIG_INTEGERS,
    LONGS,
    SORT_MAPS,
    VIEWS_INCLUDE_UNMARKED,
    /** Not the mapper's: this call leaves Jakarta's constraints to a validator. */
    SKIP_CONSTRAINTS
  }

  public static Features of(Map<Feature, Boolean> switches, @Nullable Class<?> view) {
    Set<Feature> enabled = EnumSet.noneOf(Feature.class);
    for (Map.Entry<Feature, Boolean> each : switches.entrySet()) {
      if (each.getValue()) {
        enabled.add(each.getKey());
      }
    }
    return new Features(enabled, view);
  }

  public boolean has(Feature feature) {
    return enabled.contains(feature);
  }

  // Written out because a record's own are linked at their first call, which slows a cold start.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Features that
        && enabled.equals(that.enabled)
        && Objects.equals(view, that.view);
  }

  @Override
  public int hashCode() {
    return enabled.hashCode();
  }
}
