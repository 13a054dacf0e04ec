package dev.sealant.internal.model;

import dev.sealant.internal.message.Phrase;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A string: as it is, or in a format that stands for another Java type. */
public record TextForm(@Nullable Format format) implements Form {
  public static final TextForm PLAIN = new TextForm(null);

  /**
   * How a Java value is spelt.
   *
   * @param description what a message calls it, such as the key for "a date like 2024-01-31"
   * @param schemaFormat its {@code format} in JSON Schema; {@code byte} stands for Base64
   * @param pattern what the whole text matches, in syntax that Java and ECMAScript share. The
   *     reader checks it before it parses, so that a schema which carries it agrees.
   * @param parse throws a runtime exception for text that stands for no value
   */
  public record Format(
      Class<?> type,
      Phrase description,
      @Nullable String schemaFormat,
      @Nullable Pattern pattern,
      Function<String, Object> parse,
      Function<Object, String> print) {}

  @Override
  public <R> R accept(Visitor<R> visitor) {
    return visitor.text(this);
  }
}
