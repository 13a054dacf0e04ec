package dev.sealant.jackson3.internal.version;

import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadCapability;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.TokenStreamContext;
import tools.jackson.core.base.ParserMinimalBase;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.util.JacksonFeatureSet;

/** The methods that only Jackson 3 has, for a parser that stands in for the real one. */
public abstract class BaseParser extends ParserMinimalBase {
  private static final JsonFactory PLAIN = new JsonFactory();

  protected final JsonParser real;

  protected BaseParser(JsonParser real) {
    super(real.objectReadContext());
    this.real = real;
  }

  /** A parser of standard JSON. */
  protected static JsonParser parserOf(String json) {
    return PLAIN.createParser(ObjectReadContext.empty(), json);
  }

  protected abstract String text();

  @Override
  public final String getString() {
    return text();
  }

  @Override
  public final boolean hasStringCharacters() {
    return false;
  }

  @Override
  public final boolean isEnabled(StreamReadFeature feature) {
    return real.isEnabled(feature);
  }

  @Override
  public final JacksonFeatureSet<StreamReadCapability> streamReadCapabilities() {
    return real.streamReadCapabilities();
  }

  @Override
  public final Object streamReadInputSource() {
    return real.streamReadInputSource();
  }

  @Override
  public final Object currentValue() {
    return streamReadContext().currentValue();
  }

  @Override
  public final void assignCurrentValue(Object value) {
    streamReadContext().assignCurrentValue(value);
  }

  @Override
  protected final void _closeInput() {}

  @Override
  protected final void _releaseBuffers() {}

  /** The context for an object or array on the tape. */
  public abstract static class Context extends TokenStreamContext {
    private @Nullable Object value;

    protected abstract @Nullable String name();

    @Override
    public final @Nullable String currentName() {
      return name();
    }

    @Override
    public final @Nullable Object currentValue() {
      return value;
    }

    @Override
    public final void assignCurrentValue(@Nullable Object current) {
      value = current;
    }
  }
}
