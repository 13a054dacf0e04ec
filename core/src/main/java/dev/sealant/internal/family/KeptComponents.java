package dev.sealant.internal.family;

import dev.sealant.internal.annotation.Annotations;
import dev.sealant.internal.json.Tagging;
import dev.sealant.internal.layout.LayoutRule;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The components in which an unknown variant, or a family of tags, keeps what it was sent.
 *
 * @param whole gets the whole JSON value
 * @param others those that are read by name, as in any record
 */
public record KeptComponents(
    @Nullable RecordComponent tag, @Nullable RecordComponent whole, List<RecordComponent> others) {
  private static final Set<Class<?>> TAG_TYPES =
      Set.of(String.class, long.class, Long.class, boolean.class, Boolean.class);

  /** Sorts the components of a record, in a union that is tagged in this way. */
  public static KeptComponents of(Class<?> record, Tagging tagging, boolean unknown) {
    List<RecordComponent> others = new ArrayList<>(List.of(record.getRecordComponents()));
    RecordComponent whole = null;
    for (RecordComponent component : others) {
      whole = unknown && holdsAnyJson(component, others.size()) ? component : whole;
    }
    others.remove(whole);
    RecordComponent tag =
        LayoutRule.of(tagging).tagged() ? tagAmong(others, tagging.key(), unknown) : null;
    others.remove(tag);
    return new KeptComponents(tag, whole, others);
  }

  private static @Nullable RecordComponent tagAmong(
      List<RecordComponent> components, String key, boolean unknown) {
    List<RecordComponent> fitting =
        components.stream().filter(each -> TAG_TYPES.contains(each.getType())).toList();
    if (unknown && components.size() == 1 && fitting.size() == 1) {
      return fitting.get(0);
    }
    return Stream.of(key, "tag")
        .flatMap(name -> fitting.stream().filter(each -> isNamed(each, name)))
        .findFirst()
        .orElse(null);
  }

  /** {@code eventType} is named for the key {@code event_type}, whatever the mapper's naming. */
  private static boolean isNamed(RecordComponent component, String key) {
    String renamed = Annotations.on(component.getAccessor()).jackson().key();
    return renamed.equals(key)
        || component.getName().equalsIgnoreCase(key.replaceAll("[^\\p{L}\\p{N}]", ""));
  }

  /** Beside ordinary components, one with a key of its own or a narrower map is one of those. */
  private static boolean holdsAnyJson(RecordComponent component, int components) {
    Class<?> type = component.getType();
    if (components > 2
        && (!Annotations.on(component.getAccessor()).jackson().key().isEmpty()
            || (component.getGenericType() instanceof ParameterizedType map
                && type == Map.class
                && !map.getActualTypeArguments()[1]
                    .getTypeName()
                    .matches("\\?|java.lang.Object")))) {
      return false;
    }
    return type == Object.class
        || type == Map.class
        || type.getName().matches(".*\\.jackson\\.databind\\.(node\\.)?\\w+Node");
  }
}
