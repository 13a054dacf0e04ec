package dev.sealant.internal.model;

import dev.sealant.internal.message.DeclaredMessage;
import dev.sealant.internal.rule.Rule;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The declared rules on a Java value, for when they could not be checked on its JSON.
 *
 * @param keys the key set that a string must be in
 * @param secret whether the value and its parts stay out of messages
 * @param whenNull the message of the constraint that forbids null
 */
public record ValueCheck(
    boolean nonNull,
    List<Rule> rules,
    @Nullable KeySetForm keys,
    @Nullable Parts parts,
    boolean secret,
    @Nullable DeclaredMessage whenNull) {
  public static final ValueCheck NONE = new ValueCheck(false, List.of(), null, null, false, null);

  /** Finds the parts of a value that have rules of their own. */
  public interface Parts {
    void visit(Object value, PartVisitor visitor);

    /** Whether the rules come from the value's class, so that one visit to an object is enough. */
    default boolean byClass() {
      return false;
    }
  }

  /** Takes one part of a value. */
  public interface PartVisitor {
    /** The step is a key, an index or a {@link Computed}; null for the content of an optional. */
    void part(@Nullable Object step, @Nullable Object value, ValueCheck check);
  }

  /** The step to a getter's value, which is not in the input, so its faults are the object's. */
  public record Computed(String name) {}

  public static ValueCheck of(Parts parts) {
    return new ValueCheck(false, List.of(), null, parts, false, null);
  }

  public boolean isEmpty() {
    return !nonNull && rules.isEmpty() && keys == null && parts == null;
  }

  public ValueCheck refusingNull() {
    return new ValueCheck(true, rules, keys, parts, secret, whenNull);
  }

  public ValueCheck allowingNull() {
    return new ValueCheck(false, rules, keys, parts, secret, whenNull);
  }

  public ValueCheck withoutParts() {
    return new ValueCheck(nonNull, rules, keys, null, secret, whenNull);
  }
}
