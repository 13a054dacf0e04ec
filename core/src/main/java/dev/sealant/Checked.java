package dev.sealant;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of a check: a value, or every issue that stood in its way.
 *
 * <pre>{@code
 * Checked<Payment> checked = payments.check(json);
 * if (checked instanceof Checked.Valid<Payment> valid) {
 *   process(valid.value());
 * } else {
 *   reply(400, checked.issues());
 * }
 * }</pre>
 *
 * @param <T> the type of the value
 */
public sealed interface Checked<T extends @Nullable Object> {
  /** Returns the issues in document order; none if the input is valid. */
  List<Issue> issues();

  /** Returns whether there is a value. */
  default boolean isValid() {
    return this instanceof Valid;
  }

  /** Returns the value, or nothing if there are issues or it is null. */
  default Optional<@NonNull T> toOptional() {
    return this instanceof Valid<T> valid ? Optional.ofNullable(valid.value()) : Optional.empty();
  }

  /**
   * Returns the value.
   *
   * @throws Panic with the issues, if there are any
   */
  default T orPanic() {
    if (this instanceof Valid<T> valid) {
      return valid.value();
    }
    throw new Panic("the input", issues());
  }

  /**
   * Valid input.
   *
   * @param <T> the type of the value
   * @param value what was read
   */
  record Valid<T extends @Nullable Object>(T value) implements Checked<T> {
    @Override
    public List<Issue> issues() {
      return List.of();
    }
  }

  /**
   * Invalid input.
   *
   * @param <T> the type that was asked for
   * @param issues at least one issue
   */
  record Invalid<T extends @Nullable Object>(List<Issue> issues) implements Checked<T> {
    /** Copies the issues, and refuses an empty list. */
    public Invalid {
      issues = List.copyOf(issues);
      if (issues.isEmpty()) {
        throw new IllegalArgumentException("Invalid input has at least one issue.");
      }
    }
  }
}
