package dev.sealant.conformance.settings;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.ObjectWriter;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One read or write, whose outcome can be compared between mappers.
 *
 * @param document what to read; null for a write
 * @param value what to write
 * @param view the active view, if any
 * @param onlyFor if the module differs here on purpose, the features that this probe is about
 * @param beyond features that hold in the module, but that the manual says do not reach this case
 */
public record Probe(
    Class<?> type,
    String document,
    Object value,
    Class<?> view,
    List<String> onlyFor,
    List<String> beyond) {
  /** A value or the JSON text, spelt out; or else the class of the failure. */
  public record Outcome(String result, Class<?> failure) {
    /** The same with any failure like any other, since the module has its own exception. */
    public String roughly() {
      return failure == null ? result : "refused";
    }
  }

  /** The document has single quotes for double ones, and backticks for single ones. */
  public static Probe read(Class<?> type, String document) {
    return new Probe(
        type, document.replace('\'', '"').replace('`', '\''), null, null, List.of(), List.of());
  }

  public static Probe write(Object value) {
    return new Probe(value.getClass(), null, value, null, List.of(), List.of());
  }

  public Probe inView(Class<?> active) {
    return new Probe(type, document, value, active, onlyFor, beyond);
  }

  Probe onlyFor(String... features) {
    return new Probe(type, document, value, view, List.of(features), beyond);
  }

  Probe beyond(String... features) {
    return new Probe(type, document, value, view, onlyFor, List.of(features));
  }

  // Some values hold themselves, so a probe is known by its identity.
  @Override
  public boolean equals(Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(this);
  }

  public Outcome run(ObjectMapper mapper) {
    return run(mapper.reader(), mapper.writer());
  }

  public Outcome run(ObjectReader reader, ObjectWriter writer) {
    try {
      if (document == null) {
        byte[] json = (view == null ? writer : writer.withView(view)).writeValueAsBytes(value);
        return new Outcome(new String(json, UTF_8), null);
      }
      ObjectReader typed = (view == null ? reader : reader.withView(view)).forType(type);
      return new Outcome(spell(typed.readValue(document.getBytes(UTF_8))), null);
    } catch (Exception e) {
      return new Outcome(null, e.getClass());
    }
  }

  /** A value with all its parts, and the classes of its numbers and arrays. */
  public static String spell(Object value) {
    List<String> parts = new ArrayList<>();
    if (value instanceof JsonNode node) {
      node.forEach(child -> parts.add(spell(child)));
      return node.getClass().getSimpleName() + node + parts;
    } else if (value instanceof Collection<?> items) {
      return items.stream().map(Probe::spell).toList().toString();
    } else if (value instanceof Map<?, ?> map) {
      map.forEach((key, each) -> parts.add(spell(key) + "=" + spell(each)));
      return "map" + parts;
    } else if (value instanceof Optional<?> optional) {
      return optional.map(Probe::spell).toString();
    } else if (value != null && value.getClass().isArray()) {
      for (int i = 0; i < Array.getLength(value); i++) {
        parts.add(spell(Array.get(value, i)));
      }
      return "array" + parts;
    } else if (value == null || value instanceof Enum || value.getClass().getModule().isNamed()) {
      return value instanceof Number ? value.getClass().getSimpleName() + value : "<" + value + ">";
    }
    for (Field field : value.getClass().getDeclaredFields()) {
      // A field called parent leads back to where this came from.
      if (!Modifier.isStatic(field.getModifiers()) && !field.getName().equals("parent")) {
        try {
          field.setAccessible(true);
          parts.add(field.getName() + "=" + spell(field.get(value)));
        } catch (IllegalAccessException e) {
          throw new LinkageError(field.toString(), e);
        }
      }
    }
    return value.getClass().getSimpleName() + parts;
  }

  @Override
  public String toString() {
    return document == null ? "writing a " + type.getSimpleName() : type.getSimpleName() + document;
  }
}
