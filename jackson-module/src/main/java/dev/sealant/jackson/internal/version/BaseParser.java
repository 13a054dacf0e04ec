package dev.sealant.jackson.internal.version;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.ObjectCodec;
import com.fasterxml.jackson.core.StreamReadCapability;
import com.fasterxml.jackson.core.base.ParserMinimalBase;
import com.fasterxml.jackson.core.util.JacksonFeatureSet;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The methods that only Jackson 2 has, for a parser that stands in for the real one. */
@SuppressWarnings("InlineMeSuggester") // Only Jackson calls the deprecated methods.
public abstract class BaseParser extends ParserMinimalBase {
  private static final JsonFactory PLAIN = new JsonFactory();

  protected final JsonParser real;
  private @Nullable ObjectCodec codec;

  protected BaseParser(JsonParser real) {
    super(real.getFeatureMask(), real.streamReadConstraints());
    this.real = real;
    this.codec = real.getCodec();
  }

  /** A parser of standard JSON. */
  protected static JsonParser parserOf(String json) throws IOException {
    return PLAIN.createParser(json);
  }

  protected abstract String text();

  @Override
  public abstract @Nullable String currentName();

  @Override
  public abstract JsonLocation currentTokenLocation();

  @Override
  public abstract JsonLocation currentLocation();

  @Override
  public final String getText() {
    return text();
  }

  @Override
  public final boolean hasTextCharacters() {
    return false;
  }

  @Override
  public final @Nullable ObjectCodec getCodec() {
    return codec;
  }

  @Override
  public final void setCodec(ObjectCodec other) {
    codec = other;
  }

  @Override
  public final JacksonFeatureSet<StreamReadCapability> getReadCapabilities() {
    return real.getReadCapabilities();
  }

  @Override
  @Deprecated
  public final @Nullable String getCurrentName() {
    return currentName();
  }

  @Override
  @Deprecated
  public final JsonLocation getTokenLocation() {
    return currentTokenLocation();
  }

  @Override
  @Deprecated
  public final JsonLocation getCurrentLocation() {
    return currentLocation();
  }

  @Override
  public final void overrideCurrentName(String name) {
    if (getParsingContext() == real.getParsingContext()) {
      real.overrideCurrentName(name);
    }
  }

  /** The context for an object or array on the tape. */
  public abstract static class Context extends JsonStreamContext {
    private @Nullable Object value;

    protected abstract @Nullable String name();

    @Override
    public final @Nullable String getCurrentName() {
      return name();
    }

    @Override
    public final @Nullable Object getCurrentValue() {
      return value;
    }

    @Override
    public final void setCurrentValue(@Nullable Object current) {
      value = current;
    }
  }
}
