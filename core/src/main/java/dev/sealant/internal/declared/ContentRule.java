package dev.sealant.internal.declared;

import dev.sealant.internal.message.Phrase;
import dev.sealant.internal.reflect.KotlinClasses.ValueClass;
import dev.sealant.internal.rule.KeywordSink;
import dev.sealant.internal.rule.Rule;
import java.math.BigDecimal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A rule on a use of one of Kotlin's value classes, which is about its content. */
final class ContentRule implements Rule {
  private final Class<?> type;
  private final ValueClass valueClass;
  private final Rule rule;

  ContentRule(Class<?> type, ValueClass valueClass, Rule rule) {
    this.type = type;
    this.valueClass = valueClass;
    this.rule = rule;
  }

  /** A field holds the bare content, which for an unsigned number is its bits. */
  private @Nullable Object content(Object value) {
    if (type.isInstance(value)) {
      return valueClass.unbox().get(value);
    }
    return valueClass.max() == null || value instanceof BigDecimal
        ? value
        : valueClass.unbox().get(valueClass.box().apply(value));
  }

  @Override
  public boolean holds(Object value, @Nullable String text) {
    Object content = content(value);
    return content == null || rule.holds(content, text);
  }

  @Override
  public Phrase breach(Object value, @Nullable String text) {
    return rule.breach(Objects.requireNonNull(content(value)), text);
  }

  @Override
  public void describe(KeywordSink keywords) {
    rule.describe(keywords);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ContentRule that && type == that.type && rule.equals(that.rule);
  }

  @Override
  public int hashCode() {
    return 31 * type.getName().hashCode() + rule.hashCode();
  }
}
