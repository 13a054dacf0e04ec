package dev.sealant.conformance.settings;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TimeZone;

/** One of Jackson's feature constants, and the position that it has not got in the usual mapper. */
public record Switch(Enum<?> feature, boolean on) {
  /** The usual mapper has these off, so that it spells times as the module does. */
  private static final List<String> OFF =
      List.of(
          "WRITE_DATES_AS_TIMESTAMPS",
          "WRITE_DURATIONS_AS_TIMESTAMPS",
          "ADJUST_DATES_TO_CONTEXT_TIME_ZONE");

  /** Features that act only while another one is on. */
  private static final Map<String, String> NEEDS =
      Map.of(
          "FAIL_ON_ORDER_MAP_BY_INCOMPARABLE_KEY", "ORDER_MAP_ENTRIES_BY_KEYS",
          "FAIL_ON_ORDER_SET_BY_INCOMPARABLE_ELEMENT", "ORDER_SET_ELEMENTS");

  private static final List<Switch> ALL = discover();

  /** Every feature in the jars of Jackson's core and databind. */
  public static List<Switch> all() {
    return ALL;
  }

  private static List<Switch> discover() {
    List<Switch> all = new ArrayList<>();
    for (Class<?> anchor : List.of(JsonParser.class, ObjectMapper.class)) {
      for (Class<?> type : JarContents.classes(anchor, name -> name.endsWith("Feature"))) {
        for (Object constant : type.isEnum() ? type.getEnumConstants() : new Object[0]) {
          Enum<?> feature = (Enum<?>) constant;
          boolean usual = (Boolean) call(feature, "enabledByDefault").orElseThrow();
          all.add(new Switch(feature, !usual || OFF.contains(feature.name())));
        }
      }
    }
    return all;
  }

  /** The usual mapper, with these switches turned. */
  public static JsonMapper.Builder builder(List<Switch> turned) {
    var factory = JsonFactory.builder();
    List<Switch> onMapper = new ArrayList<>();
    for (Switch each : turned) {
      if (each.isOfFactory()) {
        each.set(factory, each.on);
      } else {
        onMapper.add(each);
      }
    }
    JsonMapper.Builder builder =
        JsonMapper.builder(factory.build())
            .addModules(Found.MODULES)
            .defaultTimeZone(TimeZone.getTimeZone("GMT+01:00"));
    for (Switch each : ALL) {
      if (OFF.contains(each.name())) {
        each.set(builder, false);
      }
    }
    for (Switch each : ALL) {
      if (turned.stream().anyMatch(other -> each.name().equals(NEEDS.get(other.name())))) {
        onMapper.add(each);
      }
    }
    onMapper.forEach(each -> each.set(builder, each.on));
    return builder;
  }

  /** Jackson 2's modules for optionals and times. */
  private static final class Found {
    static final List<com.fasterxml.jackson.databind.Module> MODULES =
        JsonMapper.Builder.findModules();
  }

  private void set(Object builder, boolean state) {
    if (call(builder, "configure", feature, state).isEmpty()) {
      throw new AssertionError("No builder takes " + this);
    }
  }

  private boolean isOfFactory() {
    return feature.getDeclaringClass().getName().endsWith("Factory$Feature");
  }

  /** An {@code ObjectReader} or {@code ObjectWriter} with this switch turned, if it has it. */
  @SuppressWarnings("unchecked") // Each returns its own class.
  public <T> Optional<T> turnedOn(T readerOrWriter) {
    return (Optional<T>) call(readerOrWriter, on ? "with" : "without", feature);
  }

  public String name() {
    return feature.name();
  }

  /** Calls the overload that takes these arguments; empty if there is none. */
  private static Optional<Object> call(Object target, String name, Object... arguments) {
    Class<?> owner = target instanceof Enum<?> each ? each.getDeclaringClass() : target.getClass();
    Optional<Method> found =
        Arrays.stream(owner.getMethods())
            .filter(each -> each.getName().equals(name))
            .filter(each -> each.getParameterCount() == arguments.length)
            .filter(
                each ->
                    arguments.length == 0 || each.getParameterTypes()[0].isInstance(arguments[0]))
            .findFirst();
    try {
      return found.isEmpty()
          ? Optional.empty()
          : Optional.of(found.get().invoke(target, arguments));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Cannot call " + found.get(), e);
    }
  }

  @Override
  public String toString() {
    String owner = feature.getDeclaringClass().getName().replaceAll(".*\\.", "");
    return owner + "." + name() + (on ? " on" : " off");
  }
}
