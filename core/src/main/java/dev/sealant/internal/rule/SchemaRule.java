package dev.sealant.internal.rule;

import dev.sealant.internal.message.Phrase;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The schema of a {@code @Satisfies}. Unlike other rules it judges a value's JSON, as maps and
 * lists, and not the Java value. So it is always the only rule of its form, which has a reader of
 * its own.
 */
public final class SchemaRule implements Rule {
  /** A schema that another refers to, with the class that carries it. */
  public record Referenced(Class<?> carrier, Map<String, Object> keywords) {}

  public final SchemaEngine engine;
  public final SchemaEngine.Loaded loaded;
  private final Map<String, Object> keywords;
  private final Map<String, Referenced> referenced;

  /** Throws an {@link IllegalArgumentException} if the schema is faulty. */
  public SchemaRule(
      Map<String, Object> keywords, Map<String, Referenced> referenced, SchemaEngine engine) {
    this.keywords = keywords;
    this.referenced = referenced;
    this.engine = engine;
    this.loaded = engine.load(keywords, referenced);
  }

  @Override
  public boolean holds(Object json, @Nullable String text) {
    return engine.newEvaluation().accepts(loaded, text != null ? text : json);
  }

  @Override
  public Phrase breach(Object json, @Nullable String text) {
    return Phrase.of("satisfies");
  }

  @Override
  public SchemaRule onJson() {
    return this;
  }

  @Override
  public void describe(KeywordSink sink) {
    sink.schema(keywords, referenced);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SchemaRule that
        && keywords.equals(that.keywords)
        && referenced.equals(that.referenced);
  }

  @Override
  public int hashCode() {
    return Objects.hash(keywords, referenced.keySet());
  }
}
