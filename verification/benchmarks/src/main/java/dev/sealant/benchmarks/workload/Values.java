package dev.sealant.benchmarks.workload;

import dev.sealant.benchmarks.library.Library;
import dev.sealant.benchmarks.model.Payment;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Compares what two libraries read. Unlike {@code equals} it looks into arrays, and it forgives the
 * two things that libraries choose for themselves: the class of a number in a plain map, and null
 * for an absent {@code Optional}.
 */
final class Values {
  private Values() {}

  static void requireEqual(Library library, Object expected, Object actual) {
    if (!alike(plain(expected), plain(actual), library.roundsDoubles() ? 1e-7 : 0)) {
      throw new IllegalStateException(library.title() + " gives another value than it should.");
    }
  }

  private static boolean alike(@Nullable Object one, @Nullable Object other, double error) {
    if (one instanceof Double a && other instanceof Double b) {
      return Math.abs(a - b) <= (a == Math.rint(a) ? 0 : error * Math.abs(a));
    } else if (one instanceof List<?> a && other instanceof List<?> b) {
      return a.size() == b.size()
          && IntStream.range(0, a.size()).allMatch(i -> alike(a.get(i), b.get(i), error));
    } else if (one instanceof Map<?, ?> a && other instanceof Map<?, ?> b) {
      return a.keySet().equals(b.keySet())
          && a.keySet().stream().allMatch(key -> alike(a.get(key), b.get(key), error));
    }
    return Objects.equals(one, other);
  }

  private static @Nullable Object plain(@Nullable Object value) {
    if (value instanceof Optional<?> optional) {
      return plain(optional.orElse(null));
    } else if (value instanceof Number number) {
      return number.doubleValue();
    } else if (value instanceof double[] numbers) {
      return plain(Arrays.stream(numbers).boxed().toList());
    } else if (value instanceof Object[] items) {
      return plain(Arrays.asList(items));
    } else if (value instanceof List<?> items) {
      List<@Nullable Object> list = new ArrayList<>();
      items.forEach(item -> list.add(plain(item)));
      return list;
    } else if (value instanceof Map<?, ?> entries) {
      Map<Object, @Nullable Object> map = new HashMap<>();
      entries.forEach((key, item) -> map.put(key, plain(item)));
      return map;
    }
    boolean isModel =
        value instanceof Record
            || (value != null
                && !(value instanceof Enum<?>)
                && value.getClass().getPackage() == Payment.class.getPackage());
    return isModel ? fields(Objects.requireNonNull(value)) : value;
  }

  private static List<@Nullable Object> fields(Object model) {
    List<@Nullable Object> parts = new ArrayList<>(List.of(model.getClass().getSimpleName()));
    for (Field field : model.getClass().getDeclaredFields()) {
      try {
        field.setAccessible(true);
        parts.add(plain(field.get(model)));
      } catch (IllegalAccessException e) {
        throw new IllegalStateException(e);
      }
    }
    return parts;
  }
}
