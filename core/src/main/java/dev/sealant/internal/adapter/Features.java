package dev.sealant.internal.adapter;

import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The mapper's switches that change a shape. Some can differ from call to call, so readers and
 * writers are cached by them.
 *
 * @param view the active {@code @JsonView}
 */
public record Features(Set<Feature> enabled, @Nullable Class<?> view, Formatting formatting) {
  public static final Features NONE = of(Set.of());

  /** One switch. */
  public enum Feature {
    REFUSE_UNKNOWN_KEYS,
    REFUSE_IGNORED_KEYS,
    REFUSE_KEYS_OUT_OF_VIEW,
    REFUSE_ABSENT_ARGUMENTS,
    REFUSE_NULL_ARGUMENTS,
    /** These three decide what the mapper passes to a creator for an absent key. */
    REFUSE_NULL_FOR_PRIMITIVES,
    ABSENT_OPTIONALS_ARE_NULL,
    ABSENT_NODES_ARE_MISSING,
    EMPTY_UNWRAPPED_IS_NULL,
    /** Read-only properties are write-only, and the other way round. */
    INVERSE_ACCESS,
    /** The mapper has problem handlers, or reads a value with an unknown tag as null. */
    RECOVERS,
    /** Not the mapper's: Jackson has asked for the value, and so takes null for an answer. */
    ASKED_BY_JACKSON,
    /** A variant that is the target of a read may come without its tag. */
    VARIANTS_NEED_NO_TAG,
    /** A concrete class that is the target of a read takes a missing or unknown tag. */
    TARGET_IS_DEFAULT_VARIANT,
    KEYS_IGNORE_CASE,
    ENUMS_IGNORE_CASE,
    TAGS_IGNORE_CASE,
    ENUMS_BY_TO_STRING,
    ENUMS_IN_LOWER_CASE,
    UNKNOWN_ENUMS_AS_DEFAULT,
    UNKNOWN_ENUMS_AS_NULL,
    BIG_DECIMALS,
    BIG_DECIMALS_IN_TREES,
    TREES_DROP_NULLS,
    JAVA_ARRAYS,
    BIG_INTEGERS,
    LONGS,
    SORT_MAPS,
    REFUSE_UNSORTABLE_MAPS,
    SORT_SETS,
    REFUSE_UNSORTABLE_SETS,
    OMIT_NULL_MAP_VALUES,
    /** The inclusion of contents holds for collections and arrays, and not for maps alone. */
    FILTER_ELEMENTS,
    /** A time with an offset is not moved to the mapper's zone when it is written in a pattern. */
    KEEP_OFFSETS,
    VIEWS_INCLUDE_UNMARKED,
    /** Not the mapper's: this call leaves Jakarta's constraints to a validator. */
    SKIP_CONSTRAINTS,
    /** Not the mapper's: a part with a fault is read as null, for a validator to check the rest. */
    PARTIAL
  }

  public static Features of(Set<Feature> enabled) {
    return new Features(enabled, null, Formatting.USUAL);
  }

  /** The same with one switch set. */
  public Features with(Feature feature, boolean on) {
    Set<Feature> others = EnumSet.noneOf(Feature.class);
    others.addAll(enabled);
    if (on) {
      others.add(feature);
    } else {
      others.remove(feature);
    }
    return new Features(others, view, formatting);
  }

  /** Whether reading depends on a switch that the fast paths know nothing of. */
  public boolean needsGeneralReader() {
    for (Feature feature : enabled) {
      if (!allowsFastPaths(feature)) {
        return true;
      }
    }
    return false;
  }

  /**
   * True for a switch whose whole effect is in the forms, in the writers, or in the Java types of
   * free-form numbers. There is no default, so that a new switch must be placed.
   */
  private static boolean allowsFastPaths(Feature feature) {
    return switch (feature) {
      case RECOVERS, TREES_DROP_NULLS, JAVA_ARRAYS, PARTIAL -> false;
      case REFUSE_UNKNOWN_KEYS,
          REFUSE_NULL_FOR_PRIMITIVES,
          ABSENT_OPTIONALS_ARE_NULL,
          ABSENT_NODES_ARE_MISSING,
          EMPTY_UNWRAPPED_IS_NULL,
          REFUSE_IGNORED_KEYS,
          REFUSE_KEYS_OUT_OF_VIEW,
          REFUSE_ABSENT_ARGUMENTS,
          REFUSE_NULL_ARGUMENTS,
          INVERSE_ACCESS,
          ASKED_BY_JACKSON,
          VARIANTS_NEED_NO_TAG,
          TARGET_IS_DEFAULT_VARIANT,
          KEYS_IGNORE_CASE,
          ENUMS_IGNORE_CASE,
          TAGS_IGNORE_CASE,
          ENUMS_BY_TO_STRING,
          ENUMS_IN_LOWER_CASE,
          UNKNOWN_ENUMS_AS_DEFAULT,
          UNKNOWN_ENUMS_AS_NULL,
          BIG_DECIMALS,
          BIG_DECIMALS_IN_TREES,
          BIG_INTEGERS,
          LONGS,
          SORT_MAPS,
          REFUSE_UNSORTABLE_MAPS,
          SORT_SETS,
          REFUSE_UNSORTABLE_SETS,
          OMIT_NULL_MAP_VALUES,
          FILTER_ELEMENTS,
          KEEP_OFFSETS,
          VIEWS_INCLUDE_UNMARKED,
          SKIP_CONSTRAINTS ->
          true;
    };
  }

  public boolean has(Feature feature) {
    return enabled.contains(feature);
  }

  // Written out because a record's own are linked at their first call, which slows a cold start.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Features that
        && enabled.equals(that.enabled)
        && Objects.equals(view, that.view)
        && formatting.equals(that.formatting);
  }

  @Override
  public int hashCode() {
    return enabled.hashCode() * 31 + formatting.hashCode();
  }
}
