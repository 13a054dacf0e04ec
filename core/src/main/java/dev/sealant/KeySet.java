package dev.sealant;

import dev.sealant.internal.keyset.Numbering;
import dev.sealant.internal.keyset.OptionKeySet;
import dev.sealant.internal.naming.DeclaredTags;
import dev.sealant.shape.Shape;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * A fixed set of strings, each standing for a value: the constants of an enum, a list of names, or
 * the keys of a map.
 *
 * <pre>{@code
 * KeySet<Currency> currencies = KeySet.of(Currency.class);
 * currencies.parse("USD");            // Currency.USD
 * currencies.tryParse("usd");         // Optional.empty()
 * currencies.check("usd").issues();   // "usd" is not a known Currency. Did you mean "USD"? ...
 * currencies.keyOf(Currency.USD);     // "USD"
 * }</pre>
 *
 * <p>A key set is immutable and thread-safe. It is serializable if its values are. Only Sealant
 * implements this type.
 *
 * @param <T> the type of the values
 */
public interface KeySet<T> {
  /** Returns an enum's constants, each under its {@link Tag} or else its name. */
  static <E extends Enum<E>> KeySet<E> of(Class<E> type) {
    return OptionKeySet.ofEnum(type, DeclaredTags.options(type));
  }

  /** Returns these strings, each standing for itself. A repeated key is a {@link Panic}. */
  static KeySet<String> of(String... keys) {
    return of(Arrays.asList(keys));
  }

  /** Returns these strings, each standing for itself. A repeated key is a {@link Panic}. */
  static KeySet<String> of(Collection<String> keys) {
    return OptionKeySet.of(keys, key -> key);
  }

  /** Returns the keys that a map has now, each standing for itself. */
  static KeySet<String> keysOf(Map<String, ?> map) {
    return of(map.keySet());
  }

  /** Returns the keys that a map has now, each standing for its value in the map. */
  static <T> KeySet<T> entriesOf(Map<String, ? extends T> map) {
    return OptionKeySet.of(map.keySet(), key -> Objects.requireNonNull(map.get(key), key));
  }

  /** Returns these keys, standing for 0, 1, 2 and so on. */
  static KeySet<Integer> numbered(String... keys) {
    return numbered(0, Arrays.asList(keys));
  }

  /** Returns these keys, standing for this number and the ones after it. */
  static KeySet<Integer> numbered(int first, List<String> keys) {
    return Numbering.from(first, keys);
  }

  /**
   * Returns a map's keys, standing for their numbers and in their order. One number for two keys is
   * a {@link Panic}.
   */
  static KeySet<Integer> numbered(Map<String, Integer> numbers) {
    return Numbering.of(numbers);
  }

  /** Returns the keys in order, without aliases. */
  List<String> keys();

  /** Returns the values, in the order of their keys. */
  List<T> values();

  /** Returns whether this is a key or an alias. */
  boolean contains(String key);

  /** Returns the value of this key, or throws a {@link Panic} with the issue. */
  T parse(String key);

  /** Returns the value of this key, or nothing. */
  Optional<T> tryParse(String key);

  /** Returns the value of this key, or an issue that lists the keys and suggests the nearest. */
  Checked<T> check(String key);

  /** Returns the first key of this value, or throws a {@link Panic} if it has none. */
  String keyOf(T value);

  /** Returns the same keys with a description for one, which exports carry. */
  KeySet<T> describe(String key, String description);

  /** Returns the description of a key if it has one, or throws a {@link Panic} if it is no key. */
  Optional<String> descriptionOf(String key);

  /** Returns the same keys under a name, for messages and exports. */
  KeySet<T> named(String name);

  /** Returns the description of a string that is one of these keys. */
  Shape shape();
}
