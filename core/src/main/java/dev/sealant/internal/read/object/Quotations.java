package dev.sealant.internal.read.object;

import dev.sealant.internal.access.Getter;
import dev.sealant.internal.annotation.Declarations;
import dev.sealant.internal.reflect.PropertyMembers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Looks for a value, or any part of it, in a message that the model has written. */
final class Quotations {
  /** Past this many parts, a value counts as quoted. */
  private static final int MOST_PARTS = 10_000;

  private Quotations() {}

  static boolean isIn(String message, @Nullable Object whole) {
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    List<@Nullable Object> pending = new ArrayList<>();
    pending.add(whole);
    while (!pending.isEmpty() && seen.size() < MOST_PARTS) {
      Object value = pending.remove(pending.size() - 1);
      if (value != null && seen.add(value) && !addParts(value, pending)) {
        String text =
            (value instanceof char[] letters ? new String(letters) : value.toString()).strip();
        if (!text.isEmpty() && message.contains(text)) {
          return true;
        }
      }
    }
    return !pending.isEmpty();
  }

  /** Returns whether the value is one that has parts. */
  private static boolean addParts(Object value, List<@Nullable Object> parts) {
    Class<?> type = value.getClass();
    if (value instanceof Optional<?> optional) {
      parts.add(optional.orElse(null));
    } else if (value instanceof Collection<?> items) {
      parts.addAll(items);
    } else if (value instanceof Map<?, ?> map) {
      parts.addAll(map.values());
      parts.addAll(map.keySet());
    } else if (value instanceof Object[] items) {
      parts.addAll(Arrays.asList(items));
    } else if (value instanceof Enum || Declarations.isJdks(type) || type.isArray()) {
      return false;
    } else {
      for (String name : PropertyMembers.all(type).keySet()) {
        Getter field =
            PropertyMembers.hasField(type, name) ? PropertyMembers.getter(type, name) : null;
        parts.add(field == null ? null : field.get(value));
      }
    }
    return true;
  }
}
