package dev.sealant.internal.model;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What it means that a field's key is not there. */
public sealed interface Absent {
  /** The reader takes this immutable value. */
  record Value(@Nullable Object value) implements Absent {}

  /**
   * The reader takes the value of this JSON, afresh each time.
   *
   * @param json maps, lists, strings, numbers, booleans and nulls
   */
  record Json(@Nullable Object json) implements Absent {}

  /** The reader takes what this form makes of {@code null}: the mapper's value for no key. */
  record Mapped(Form form) implements Absent {}

  /**
   * In an output form: the writer leaves out null if it says so, and the values that match.
   *
   * @param nullable the field's form where nothing can be left out, if that is another
   */
  record Omitted(boolean whenNull, @Nullable Predicate<Object> when, @Nullable Form nullable)
      implements Absent {
    public Omitted(boolean whenNull, @Nullable Predicate<Object> when) {
      this(whenNull, when, null);
    }
  }
}
