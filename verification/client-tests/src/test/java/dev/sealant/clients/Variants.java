package dev.sealant.clients;

import com.fasterxml.jackson.databind.JsonNode;
import dev.sealant.Unknown;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the variants in a value that was read. */
final class Variants {
  private Variants() {}

  /** Every record at any depth that implements a sealed type. */
  static List<Record> in(Object value) throws ReflectiveOperationException {
    List<Record> found = new ArrayList<>();
    List<Object> parts = new ArrayList<>();
    if (value instanceof Record record) {
      if (!unionsOf(record.getClass()).isEmpty()) {
        found.add(record);
      }
      parts.addAll(components(record));
    } else if (value instanceof Collection<?> items) {
      parts.addAll(items);
    } else if (value instanceof Map<?, ?> map) {
      parts.addAll(map.values());
    } else if (value instanceof Optional<?> optional) {
      optional.ifPresent(parts::add);
    }
    for (Object part : parts) {
      found.addAll(in(part));
    }
    return found;
  }

  /** The sealed types above a class, nearest first. */
  static List<Class<?>> unionsOf(Class<?> type) {
    return Arrays.stream(type.getInterfaces())
        .filter(Class::isSealed)
        .flatMap(union -> Stream.concat(Stream.<Class<?>>of(union), unionsOf(union).stream()))
        .toList();
  }

  /** The JSON that an unknown variant kept; nothing for a known one. */
  static Optional<JsonNode> keptBy(Record variant) throws ReflectiveOperationException {
    return components(variant).stream()
        .filter(part -> variant.getClass().isAnnotationPresent(Unknown.class))
        .filter(JsonNode.class::isInstance)
        .map(JsonNode.class::cast)
        .findFirst();
  }

  private static List<Object> components(Record record) throws ReflectiveOperationException {
    List<Object> values = new ArrayList<>();
    for (RecordComponent component : record.getClass().getRecordComponents()) {
      values.add(component.getAccessor().invoke(record));
    }
    return values;
  }
}
