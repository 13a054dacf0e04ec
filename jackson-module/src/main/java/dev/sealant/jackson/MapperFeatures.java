package dev.sealant.jackson;

import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.cfg.EnumFeature;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.cfg.MapperConfig;
import dev.sealant.internal.adapter.Features;
import dev.sealant.internal.adapter.Features.Feature;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Translates the settings of one call's reader or writer into core's. */
final class MapperFeatures {
  // These are not in every supported version of Jackson. One that is missing is null.
  private static final @Nullable MapperFeature INVERSE_ACCESS =
      named(MapperFeature.class, "INVERSE_READ_WRITE_ACCESS");
  private static final @Nullable SerializationFeature NULL_MAP_VALUES =
      named(SerializationFeature.class, "WRITE_NULL_MAP_VALUES");
  private static final @Nullable SerializationFeature ORDER_SETS =
      named(SerializationFeature.class, "ORDER_SET_ELEMENTS");
  private static final @Nullable SerializationFeature FAIL_ON_UNORDERED_SET =
      named(SerializationFeature.class, "FAIL_ON_ORDER_SET_BY_INCOMPARABLE_ELEMENT");
  private static final @Nullable SerializationFeature FAIL_ON_UNORDERED_MAP =
      named(SerializationFeature.class, "FAIL_ON_ORDER_MAP_BY_INCOMPARABLE_KEY");
  private static final @Nullable SerializationFeature INCLUDE_FOR_CONTAINERS =
      named(SerializationFeature.class, "APPLY_JSON_INCLUDE_FOR_CONTAINERS");
  private static final @Nullable JsonNodeFeature TREE_DECIMALS =
      named(JsonNodeFeature.class, "USE_BIG_DECIMAL_FOR_FLOATS");
  private static final @Nullable JsonNodeFeature MISSING_NODES =
      named(JsonNodeFeature.class, "MAP_ABSENT_TO_MISSING");
  private static final @Nullable DeserializationFeature NULL_REFERENCES =
      named(DeserializationFeature.class, "USE_NULL_FOR_MISSING_REFERENCE_VALUES");
  private static final @Nullable DeserializationFeature NULL_UNWRAPPED =
      named(DeserializationFeature.class, "USE_NULL_FOR_EMPTY_UNWRAPPED");

  private final Set<Feature> enabled = EnumSet.noneOf(Feature.class);

  private MapperFeatures(MapperConfig<?> config) {
    set(
        Feature.KEYS_IGNORE_CASE,
        config.isEnabled(MapperFeature.ACCEPT_CASE_INSENSITIVE_PROPERTIES));
    set(Feature.VIEWS_INCLUDE_UNMARKED, config.isEnabled(MapperFeature.DEFAULT_VIEW_INCLUSION));
    set(Feature.ENUMS_IN_LOWER_CASE, config.isEnabled(EnumFeature.WRITE_ENUMS_TO_LOWERCASE));
    set(Feature.INVERSE_ACCESS, INVERSE_ACCESS != null && config.isEnabled(INVERSE_ACCESS));
  }

  static Features of(DeserializationContext context, boolean askedByJackson) {
    DeserializationConfig config = context.getConfig();
    MapperFeatures all = new MapperFeatures(config);
    all.set(
        Feature.REFUSE_UNKNOWN_KEYS,
        config.isEnabled(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES));
    all.set(
        Feature.REFUSE_IGNORED_KEYS,
        config.isEnabled(DeserializationFeature.FAIL_ON_IGNORED_PROPERTIES));
    all.set(
        Feature.REFUSE_KEYS_OUT_OF_VIEW,
        config.isEnabled(DeserializationFeature.FAIL_ON_UNEXPECTED_VIEW_PROPERTIES));
    all.set(
        Feature.REFUSE_ABSENT_ARGUMENTS,
        config.isEnabled(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES));
    all.set(
        Feature.REFUSE_NULL_ARGUMENTS,
        config.isEnabled(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES));
    all.set(
        Feature.ENUMS_IGNORE_CASE, config.isEnabled(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS));
    all.set(
        Feature.TAGS_IGNORE_CASE, config.isEnabled(MapperFeature.ACCEPT_CASE_INSENSITIVE_VALUES));
    all.set(
        Feature.VARIANTS_NEED_NO_TAG,
        !config.isEnabled(MapperFeature.REQUIRE_TYPE_ID_FOR_SUBTYPES));
    all.set(
        Feature.TARGET_IS_DEFAULT_VARIANT,
        config.isEnabled(MapperFeature.USE_BASE_TYPE_AS_DEFAULT_IMPL));
    all.set(
        Feature.ENUMS_BY_TO_STRING,
        config.isEnabled(DeserializationFeature.READ_ENUMS_USING_TO_STRING));
    all.set(
        Feature.UNKNOWN_ENUMS_AS_DEFAULT,
        config.isEnabled(DeserializationFeature.READ_UNKNOWN_ENUM_VALUES_USING_DEFAULT_VALUE));
    all.set(
        Feature.UNKNOWN_ENUMS_AS_NULL,
        config.isEnabled(DeserializationFeature.READ_UNKNOWN_ENUM_VALUES_AS_NULL));
    all.set(
        Feature.BIG_DECIMALS, config.isEnabled(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS));
    all.set(
        Feature.BIG_INTEGERS, config.isEnabled(DeserializationFeature.USE_BIG_INTEGER_FOR_INTS));
    all.set(Feature.LONGS, config.isEnabled(DeserializationFeature.USE_LONG_FOR_INTS));
    all.set(
        Feature.BIG_DECIMALS_IN_TREES,
        (TREE_DECIMALS != null && config.getDatatypeFeatures().isExplicitlySet(TREE_DECIMALS))
            ? config.isEnabled(TREE_DECIMALS)
            : all.enabled.contains(Feature.BIG_DECIMALS));
    all.set(Feature.TREES_DROP_NULLS, !config.isEnabled(JsonNodeFeature.READ_NULL_PROPERTIES));
    all.set(
        Feature.JAVA_ARRAYS,
        config.isEnabled(DeserializationFeature.USE_JAVA_ARRAY_FOR_JSON_ARRAY));
    all.set(
        Feature.REFUSE_NULL_FOR_PRIMITIVES,
        config.isEnabled(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES));
    all.set(
        Feature.ABSENT_OPTIONALS_ARE_NULL,
        NULL_REFERENCES != null && config.isEnabled(NULL_REFERENCES));
    all.set(
        Feature.ABSENT_NODES_ARE_MISSING, MISSING_NODES != null && config.isEnabled(MISSING_NODES));
    all.set(
        Feature.EMPTY_UNWRAPPED_IS_NULL,
        NULL_UNWRAPPED != null && config.isEnabled(NULL_UNWRAPPED));
    all.set(Feature.RECOVERS, ProblemHandlers.mayRecover(config));
    all.set(Feature.ASKED_BY_JACKSON, askedByJackson);
    // A validator's context is not that of a read, and so has no view of its own.
    Class<?> view = context.getActiveView();
    return new Features(
        all.enabled, view == null ? config.getActiveView() : view, MapperFormatting.of(config));
  }

  static Features of(SerializerProvider provider) {
    SerializationConfig config = provider.getConfig();
    MapperFeatures all = new MapperFeatures(config);
    all.set(
        Feature.ENUMS_BY_TO_STRING,
        config.isEnabled(SerializationFeature.WRITE_ENUMS_USING_TO_STRING));
    all.set(Feature.SORT_MAPS, config.isEnabled(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS));
    all.set(Feature.REFUSE_UNSORTABLE_MAPS, isOn(FAIL_ON_UNORDERED_MAP, config));
    all.set(Feature.SORT_SETS, isOn(ORDER_SETS, config));
    all.set(Feature.REFUSE_UNSORTABLE_SETS, isOn(FAIL_ON_UNORDERED_SET, config));
    all.set(Feature.FILTER_ELEMENTS, isOn(INCLUDE_FOR_CONTAINERS, config));
    all.set(
        Feature.OMIT_NULL_MAP_VALUES,
        NULL_MAP_VALUES != null && !config.isEnabled(NULL_MAP_VALUES));
    all.set(
        Feature.KEEP_OFFSETS,
        !config.isEnabled(SerializationFeature.WRITE_DATES_WITH_CONTEXT_TIME_ZONE));
    // The view is the provider's, since a property can change it for its own value.
    return new Features(all.enabled, provider.getActiveView(), MapperFormatting.of(config));
  }

  private void set(Feature feature, boolean on) {
    if (on) {
      enabled.add(feature);
    }
  }

  private static boolean isOn(@Nullable SerializationFeature feature, SerializationConfig config) {
    return feature != null && config.isEnabled(feature);
  }

  private static <E extends Enum<E>> @Nullable E named(Class<E> type, String name) {
    for (E constant : type.getEnumConstants()) {
      if (constant.name().equals(name)) {
        return constant;
      }
    }
    return null;
  }
}
