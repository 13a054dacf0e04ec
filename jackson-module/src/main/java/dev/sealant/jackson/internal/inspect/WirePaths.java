package dev.sealant.jackson.internal.inspect;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.introspect.BeanPropertyDefinition;
import dev.sealant.internal.adapter.Mapping;
import dev.sealant.internal.engine.WireKeys;
import dev.sealant.internal.reflect.SecretMembers;
import dev.sealant.jackson.internal.version.JacksonApi;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Turns a path of Java properties and elements into one of wire keys, by following it in a value.
 */
final class WirePaths {
  /** One step of a Java path. */
  sealed interface Step {
    record Property(String name) implements Step {}

    /** An element by its index, or an entry by its key; in a set, by neither. */
    record Element(@Nullable Object indexOrKey) implements Step {}
  }

  private static final Pattern PATH_STEP = Pattern.compile("\\[([^\\]]*)]|([^.\\[]+)");

  private final DeserializationContext context;
  private final @Nullable WireKeys layouts;
  private final Map<Class<?>, BeanDescription> descriptions = new HashMap<>();

  private boolean passedSecret;

  /** The mapping is null if the mapper doesn't have the module. */
  WirePaths(DeserializationContext context, @Nullable Mapping mapping) {
    this.context = context;
    this.layouts = mapping == null ? null : new WireKeys(mapping);
  }

  /** The steps of a path such as {@code lines[0].unitPrice}. */
  static List<Step> parse(String path) {
    return PATH_STEP
        .matcher(path)
        .results()
        .<Step>map(
            step ->
                step.group(1) == null
                    ? new Step.Property(step.group(2))
                    : new Step.Element(step.group(1).isEmpty() ? null : step.group(1)))
        .toList();
  }

  /**
   * The keys and indexes, each with its aliases. They end where the wire has no place for a step,
   * as for a derived getter.
   *
   * @param isTarget recognises a value on the path, which tells an element of a set from the others
   */
  List<List<String>> follow(Object root, List<Step> steps, Predicate<Object> isTarget) {
    List<List<String>> keys = new ArrayList<>();
    Object value = root;
    passedSecret = false;
    String prefix = "";
    String suffix = "";
    for (int i = 0; i < steps.size(); i++) {
      value = unwrap(value);
      if (value == null) {
        break;
      } else if (steps.get(i) instanceof Step.Element element) {
        Object key =
            element.indexOrKey() != null
                ? element.indexOrKey()
                : indexIn(value, steps.subList(i + 1, steps.size()), isTarget);
        if (key == null) {
          break;
        }
        keys.add(List.of(layouts == null ? key.toString() : layouts.ofMapKey(key)));
        value = element(value, key);
        continue;
      }
      BeanPropertyDefinition property = property(value, ((Step.Property) steps.get(i)).name());
      if (property == null) {
        break;
      }
      passedSecret |=
          SecretMembers.isSecret(value.getClass(), ((Step.Property) steps.get(i)).name());
      JsonUnwrapped unwrapped =
          property.getPrimaryMember() == null
              ? null
              : property.getPrimaryMember().getAnnotation(JsonUnwrapped.class);
      if (unwrapped != null && unwrapped.enabled()) {
        prefix += unwrapped.prefix();
        suffix = unwrapped.suffix() + suffix;
      } else if (describe(value).findJsonValueAccessor() == null) {
        addKeys(value, property, prefix + property.getName() + suffix, keys);
        prefix = "";
        suffix = "";
      }
      value = valueOf(property, value);
    }
    return keys;
  }

  /** Whether the path that was last followed goes through a secret property. */
  boolean passedSecret() {
    return passedSecret;
  }

  private void addKeys(
      Object owner, BeanPropertyDefinition property, String key, List<List<String>> keys) {
    for (String step : layouts == null ? List.of(key) : layouts.toProperty(owner, key)) {
      List<String> spellings = new ArrayList<>(List.of(step));
      JsonAlias aliases =
          property.getPrimaryMember() == null
              ? null
              : property.getPrimaryMember().getAnnotation(JsonAlias.class);
      if (step.equals(key) && aliases != null) {
        spellings.addAll(List.of(aliases.value()));
      }
      keys.add(spellings);
    }
  }

  /** Only a set that keeps the input's order has indexes. */
  private @Nullable Integer indexIn(Object container, List<Step> rest, Predicate<Object> isTarget) {
    if (container instanceof Set<?>
        && !(container instanceof LinkedHashSet<?>)
        && !container.getClass().getSimpleName().startsWith("Unmodifiable")) {
      return null;
    }
    int index = 0;
    for (Object element : container instanceof Iterable<?> all ? all : List.of()) {
      if (leadsToTarget(element, rest, isTarget)) {
        return index;
      }
      index++;
    }
    return null;
  }

  private boolean leadsToTarget(
      @Nullable Object wrapped, List<Step> steps, Predicate<Object> isTarget) {
    Object value = unwrap(wrapped);
    if (value == null || isTarget.test(value)) {
      return value != null;
    } else if (steps.isEmpty()) {
      return false;
    }
    List<Step> rest = steps.subList(1, steps.size());
    if (steps.get(0) instanceof Step.Element element) {
      return element.indexOrKey() == null
          ? indexIn(value, rest, isTarget) != null
          : leadsToTarget(element(value, element.indexOrKey()), rest, isTarget);
    }
    return leadsToTarget(valueOf(value, ((Step.Property) steps.get(0)).name()), rest, isTarget);
  }

  private static @Nullable Object element(Object container, Object key) {
    if (container instanceof Map<?, ?> map) {
      // A path that was parsed has its keys as text.
      return key instanceof String text
          ? map.entrySet().stream()
              .filter(entry -> text.equals(String.valueOf(entry.getKey())))
              .findFirst()
              .map(Map.Entry::getValue)
              .orElse(null)
          : map.get(key);
    }
    int index =
        key.toString().matches("\\d{1,9}") ? Integer.parseInt(key.toString()) : Integer.MAX_VALUE;
    if (container.getClass().isArray()) {
      return index < Array.getLength(container) ? Array.get(container, index) : null;
    } else if (container instanceof List<?> list) {
      return index < list.size() ? list.get(index) : null;
    }
    return container instanceof Collection<?> items && index < items.size()
        ? items.toArray()[index]
        : null;
  }

  private static @Nullable Object unwrap(@Nullable Object value) {
    if (value instanceof Optional<?> optional) {
      return unwrap(optional.orElse(null));
    }
    return value;
  }

  /** The value of a property that the mapper reads; null for any other. */
  @Nullable Object valueOf(Object owner, String javaName) {
    BeanPropertyDefinition property = property(owner, javaName);
    return property == null ? null : valueOf(property, owner);
  }

  private static @Nullable Object valueOf(BeanPropertyDefinition property, Object owner) {
    AnnotatedMember accessor = property.getAccessor();
    if (accessor == null) {
      return null;
    }
    accessor.fixAccess(true);
    return accessor.getValue(owner);
  }

  private BeanDescription describe(Object value) {
    return descriptions.computeIfAbsent(
        value.getClass(), type -> JacksonApi.introspect(context, context.constructType(type)));
  }

  private @Nullable BeanPropertyDefinition property(Object owner, String javaName) {
    for (BeanPropertyDefinition property : describe(owner).findProperties()) {
      // Lombok names the accessors of "isActive" for "active", and those of "eMail" for "EMail".
      if ((property.getInternalName().equalsIgnoreCase(javaName)
              || ("is" + property.getInternalName()).equalsIgnoreCase(javaName))
          && (property.couldDeserialize() || hasField(owner.getClass(), javaName))) {
        return property;
      }
    }
    return null;
  }

  private static boolean hasField(@Nullable Class<?> type, String name) {
    return type != null
        && (Arrays.stream(type.getDeclaredFields()).anyMatch(field -> field.getName().equals(name))
            || hasField(type.getSuperclass(), name));
  }
}
