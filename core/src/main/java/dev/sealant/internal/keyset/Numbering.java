package dev.sealant.internal.keyset;

import dev.sealant.KeySet;
import dev.sealant.Panic;
import dev.sealant.internal.report.Echo;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** Makes the key sets whose keys stand for numbers. */
public final class Numbering {
  private Numbering() {}

  public static KeySet<Integer> from(int first, List<String> keys) {
    if ((long) first + keys.size() - 1 > Integer.MAX_VALUE) {
      throw new Panic(keys.size() + " numbers from " + first + " go past the greatest int.");
    }
    Map<String, Integer> numbers = new HashMap<>();
    for (String key : keys) {
      numbers.putIfAbsent(key, first + numbers.size());
    }
    return OptionKeySet.of(keys, key -> Objects.requireNonNull(numbers.get(key)));
  }

  public static KeySet<Integer> of(Map<String, Integer> numbers) {
    Map<Integer, String> keys = new TreeMap<>();
    new TreeMap<>(numbers)
        .forEach(
            (key, number) -> {
              String earlier = keys.put(Objects.requireNonNull(number, key), key);
              if (earlier != null) {
                throw new Panic(
                    "The keys %s and %s have the same number, %s."
                        .formatted(Echo.quoted(earlier), Echo.quoted(key), number));
              }
            });
    return OptionKeySet.of(keys.values(), key -> Objects.requireNonNull(numbers.get(key)));
  }
}
