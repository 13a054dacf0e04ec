package dev.sealant.jackson;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.Version;
import com.fasterxml.jackson.core.io.ContentReference;
import dev.sealant.internal.report.Position;
import dev.sealant.internal.token.LentValue;
import dev.sealant.internal.token.TapePath;
import dev.sealant.internal.token.Token;
import dev.sealant.jackson.internal.version.JacksonApi;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The parser that a deserializer gets for one value of a read. It shows the same names, positions
 * and numbers whether the value comes from the real parser or from the tape.
 */
final class LentParser extends LentScalars {
  /** The real parser's context around the first value on the tape. */
  private @Nullable JsonStreamContext aroundTape;

  /** The last failure that the engine gave the deserializer, while its issues can still be had. */
  private @Nullable InvalidJsonException unsettled;

  LentParser(JsonParser real, LentValue value) {
    super(real, value);
    moved();
  }

  JsonParser real() {
    return real;
  }

  /** Takes note of the token that the value is at. */
  void moved() {
    _currToken = jsonToken(value.token());
  }

  private static @Nullable JsonToken jsonToken(Token token) {
    return switch (token) {
      case START_OBJECT -> JsonToken.START_OBJECT;
      case END_OBJECT -> JsonToken.END_OBJECT;
      case START_ARRAY -> JsonToken.START_ARRAY;
      case END_ARRAY -> JsonToken.END_ARRAY;
      case KEY -> JsonToken.FIELD_NAME;
      case STRING -> JsonToken.VALUE_STRING;
      case INTEGER -> JsonToken.VALUE_NUMBER_INT;
      case DECIMAL -> JsonToken.VALUE_NUMBER_FLOAT;
      case TRUE -> JsonToken.VALUE_TRUE;
      case FALSE -> JsonToken.VALUE_FALSE;
      case NULL -> JsonToken.VALUE_NULL;
      case EMBEDDED -> JsonToken.VALUE_EMBEDDED_OBJECT;
      case END -> null;
    };
  }

  @Override
  public @Nullable JsonToken nextToken() {
    _currToken = jsonToken(value.next());
    return _currToken;
  }

  @Override
  public JsonParser skipChildren() {
    if (_currToken != null && _currToken.isStructStart()) {
      value.skipChildren();
      moved();
    }
    return this;
  }

  @Override
  public @Nullable String currentName() {
    JsonStreamContext context = getParsingContext();
    return JacksonApi.name(value.token().opens() ? context.getParent() : context);
  }

  @Override
  public JsonStreamContext getParsingContext() {
    return live ? real.getParsingContext() : context(value.level());
  }

  private JsonStreamContext context(TapePath.@Nullable Level level) {
    if (level == null) {
      if (aroundTape == null) {
        aroundTape = up(real.getParsingContext(), value.sourceLead());
      }
      return aroundTape;
    } else if (level.view == null) {
      level.view = new HeldContext(level);
    }
    return ((HeldContext) level.view).updated();
  }

  private static JsonStreamContext up(JsonStreamContext inner, int levels) {
    JsonStreamContext context = inner;
    for (int i = 0; i < levels && context.getParent() != null; i++) {
      context = context.getParent();
    }
    return context;
  }

  /** An object or array on the tape. It keeps its identity while the parser is inside it. */
  private final class HeldContext extends Context {
    private final TapePath.Level level;

    HeldContext(TapePath.Level level) {
      this.level = level;
      _type = level.isObject() ? TYPE_OBJECT : TYPE_ARRAY;
      _nestingDepth = level.depth;
    }

    HeldContext updated() {
      _index = level.index();
      return this;
    }

    @Override
    public JsonStreamContext getParent() {
      return context(level.parent);
    }

    @Override
    protected @Nullable String name() {
      return level.key();
    }
  }

  /** The keys and indexes from the lent value to the value whose last token this is at. */
  List<Object> path() {
    List<Object> path = new ArrayList<>();
    JsonStreamContext context = getParsingContext();
    for (int i = 0; i < value.open() && context != null; i++, context = context.getParent()) {
      path.add(Objects.requireNonNullElse(JacksonApi.name(context), context.getCurrentIndex()));
    }
    Collections.reverse(path);
    return path;
  }

  /** The pointer of the lent value in its document. */
  String start() {
    return up(getParsingContext(), value.open()).pathAsPointer().toString();
  }

  /**
   * Keeps a failure that the deserializer is about to get. If it has caught the one before, it may
   * have kept that for later, so those issues are worked out now.
   */
  void settle(@Nullable InvalidJsonException next) {
    if (unsettled != null) {
      unsettled.settle();
    }
    unsettled = next;
  }

  @Override
  public JsonLocation currentTokenLocation() {
    if (live) {
      return real.currentTokenLocation();
    }
    long position = value.position();
    return new JsonLocation(
        ContentReference.unknown(), -1L, Position.line(position), Position.column(position));
  }

  @Override
  public JsonLocation currentLocation() {
    return live ? real.currentLocation() : currentTokenLocation();
  }

  @Override
  public Version version() {
    return real.version();
  }

  /** The real parser is its owner's to close. */
  @Override
  public void close() {}

  @Override
  public boolean isClosed() {
    return real.isClosed();
  }

  @Override
  protected void _handleEOF() {
    // The cursor reports input that ends inside a value.
  }
}
