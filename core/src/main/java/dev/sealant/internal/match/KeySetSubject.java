package dev.sealant.internal.match;

import dev.sealant.KeySet;
import dev.sealant.Panic;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * A match over the values of a key set. Any other value is left to predicates and the catch-all.
 */
public final class KeySetSubject implements Subject {
  private final KeySet<?> keys;
  private final Set<Object> values;

  public KeySetSubject(KeySet<?> keys) {
    this.keys = keys;
    this.values = new LinkedHashSet<>(keys.values());
  }

  @Override
  public Region region() {
    return Region.of(
        this, MatchMessages.KEY_SET, List.of(), values.stream().map(this::regionOf).toList());
  }

  @Override
  public boolean admits(Object value) {
    return true;
  }

  @Override
  public Region regionOf(Object value) {
    Region alone = Regions.ofValue(value);
    return values.contains(value) ? alone.inside(this) : alone;
  }

  @Override
  public Selection select(Selector selector) {
    if (selector instanceof Selector.Type type) {
      List<Region> parts =
          values.stream().filter(type.type()::isInstance).map(this::regionOf).toList();
      Region alone = Regions.ofType(type.type());
      return new Selection(
          parts.isEmpty() ? alone : Region.of(alone.id(), alone.name(), List.of(this), parts),
          type.type()::isInstance);
    }
    if (selector instanceof Selector.Value value
        && value.value() instanceof String text
        && !values.contains(text)
        && keys.values().equals(keys.keys())) {
      throw new Panic(MatchMessages.unknownKey(text, keys.keys()));
    }
    return Subject.super.select(selector);
  }

  @Override
  public Selection select(String tag) {
    if (!keys.contains(tag)) {
      throw new Panic(MatchMessages.unknownKey(tag, keys.keys()));
    }
    return select(new Selector.Value(keys.parse(tag)));
  }

  @Override
  public boolean takesAsTag(String key) {
    return !values.contains(key);
  }
}
