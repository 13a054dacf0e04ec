package dev.sealant.internal.match;

import dev.sealant.Panic;
import java.util.function.Predicate;

/** What a match is over: a Java type, a key set or a runtime union. */
public interface Subject {
  Region region();

  /** Whether a value is one that the match may be asked about. */
  boolean admits(Object value);

  /** The region of one value. */
  Region regionOf(Object value);

  /**
   * What a tag stands for.
   *
   * @throws Panic if it stands for nothing here
   */
  Selection select(String tag);

  /** Whether a string, as the key of a map of cases, is a tag and not a value. */
  boolean takesAsTag(String key);

  /** Tells what a key of a map of cases stands for. */
  default Selector selectorOf(Object key) {
    if (key instanceof Class<?> type) {
      return new Selector.Type(type);
    }
    return key instanceof String tag && takesAsTag(tag)
        ? new Selector.Tag(tag)
        : new Selector.Value(key);
  }

  /** What a selector stands for, or a {@link Panic} if it is an unknown tag. */
  default Selection select(Selector selector) {
    if (selector instanceof Selector.Type type) {
      return new Selection(Regions.ofType(type.type()), type.type()::isInstance);
    } else if (selector instanceof Selector.Value value) {
      return new Selection(regionOf(value.value()), value.value()::equals);
    } else if (selector instanceof Selector.Tag tag) {
      return select(tag.tag());
    }
    return new Selection(region(), value -> true);
  }

  /** A region, and the test of whether a value lies in it. */
  record Selection(Region region, Predicate<Object> test) {}
}
