package dev.sealant.internal.extension;

import dev.sealant.internal.rule.Rule;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A constraint annotation that an application has registered. */
public interface ConstraintDefinition {
  Class<? extends Annotation> annotation();

  /** Whether the application has given it a message. */
  boolean hasMessage();

  /**
   * The rules for one use of the annotation; null if it does not apply to this type.
   *
   * @param arguments the annotation's attributes, for the issue
   * @throws IllegalArgumentException if its schema does not suit it
   */
  @Nullable List<Rule> rules(Annotation use, Map<String, Object> arguments, Class<?> type);
}
