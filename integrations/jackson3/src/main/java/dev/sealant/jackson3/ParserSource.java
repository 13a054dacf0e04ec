package dev.sealant.jackson3;

import dev.sealant.internal.adapter.Spellings;
import dev.sealant.internal.report.LimitMessages;
import dev.sealant.internal.report.Position;
import dev.sealant.internal.token.Key;
import dev.sealant.internal.token.Keys;
import dev.sealant.internal.token.LimitPassed;
import dev.sealant.internal.token.Source;
import dev.sealant.internal.token.Token;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.JsonTokenId;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.TokenStreamContext;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.base.ParserBase;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.io.NumberInput;
import tools.jackson.core.io.SerializedString;
import tools.jackson.core.json.JsonParserBase;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.core.json.ReaderBasedJsonParser;
import tools.jackson.core.json.UTF8StreamJsonParser;

/** A Jackson parser, as core's source of tokens. */
class ParserSource implements Source {
  private static final Token[] TOKENS = new Token[JsonTokenId.ID_EMBEDDED_OBJECT + 1];

  static {
    TOKENS[JsonTokenId.ID_START_OBJECT] = Token.START_OBJECT;
    TOKENS[JsonTokenId.ID_END_OBJECT] = Token.END_OBJECT;
    TOKENS[JsonTokenId.ID_START_ARRAY] = Token.START_ARRAY;
    TOKENS[JsonTokenId.ID_END_ARRAY] = Token.END_ARRAY;
    TOKENS[JsonTokenId.ID_PROPERTY_NAME] = Token.KEY;
    TOKENS[JsonTokenId.ID_STRING] = Token.STRING;
    TOKENS[JsonTokenId.ID_NUMBER_INT] = Token.INTEGER;
    TOKENS[JsonTokenId.ID_NUMBER_FLOAT] = Token.DECIMAL;
    TOKENS[JsonTokenId.ID_TRUE] = Token.TRUE;
    TOKENS[JsonTokenId.ID_FALSE] = Token.FALSE;
    TOKENS[JsonTokenId.ID_NULL] = Token.NULL;
    TOKENS[JsonTokenId.ID_EMBEDDED_OBJECT] = Token.EMBEDDED;
  }

  final JsonParser parser;

  /** The container around the first value, which stays as it is while that value is read. */
  private final TokenStreamContext outside;

  /** Whether this is one of Jackson's parsers of JSON text, whose buffers can be read in place. */
  private final boolean json;

  /** Whether the parser has the fast way to a double turned on. */
  private final boolean fastDoubles;

  ParserSource(JsonParser parser) {
    this.parser = parser;
    this.outside = outside(parser);
    this.json = parser instanceof UTF8StreamJsonParser || parser instanceof ReaderBasedJsonParser;
    this.fastDoubles = json && parser.isEnabled(StreamReadFeature.USE_FAST_DOUBLE_PARSER);
  }

  /** The context that a parser is back in once it has passed its current value. */
  static TokenStreamContext outside(JsonParser parser) {
    JsonToken token = parser.currentToken();
    return token != null && token.isStructStart()
        ? parser.streamReadContext().getParent()
        : parser.streamReadContext();
  }

  static Token token(@Nullable JsonToken token) {
    return token == null || token == JsonToken.NOT_AVAILABLE ? Token.END : TOKENS[token.id()];
  }

  static long position(@Nullable TokenStreamLocation location) {
    return location == null
        ? Position.NONE
        : Position.of(location.getLineNr(), location.getColumnNr());
  }

  final int depth() {
    return outside == null ? 0 : outside.getNestingDepth();
  }

  /** The pointer of the first value in its document. */
  final String start() {
    return outside == null ? "" : outside.pathAsPointer().toString();
  }

  @Override
  public final Token next() {
    try {
      return token(parser.nextToken());
    } catch (StreamConstraintsException e) {
      throw tooDeepOr(e);
    }
  }

  /** The parser's default depth is the same as ours, so it is the first to notice. */
  private RuntimeException tooDeepOr(StreamConstraintsException failure) {
    int allowed = parser.streamReadConstraints().getMaxNestingDepth();
    return parser.streamReadContext().getNestingDepth() > allowed
        ? new LimitPassed(LimitMessages.tooDeep(allowed))
        : failure;
  }

  @Override
  public final boolean nextKeyIs(Key key) {
    return parser.nextName(encoded(key));
  }

  @Override
  public final @Nullable String nextKey() {
    return parser.nextName();
  }

  static SerializedString encoded(Key key) {
    if (key.encoded instanceof SerializedString known) {
      return known;
    }
    SerializedString encoded = new SerializedString(key.text);
    key.encoded = encoded;
    return encoded;
  }

  @Override
  public final void nextValue() {
    try {
      // The same step as nextToken(), by a method that is short enough to be inlined.
      parser.nextBooleanValue();
    } catch (StreamConstraintsException e) {
      throw tooDeepOr(e);
    }
  }

  @Override
  public final @Nullable String nextText() {
    try {
      return parser.nextStringValue();
    } catch (StreamConstraintsException e) {
      throw tooDeepOr(e);
    }
  }

  @Override
  public final long nextLong() {
    nextValue();
    return parser.hasToken(JsonToken.VALUE_NUMBER_INT) && fitsLong() ? longValue() : NO_LONG;
  }

  @Override
  public final int nextMatch(Keys keys) {
    nextValue();
    return parser.hasToken(JsonToken.VALUE_STRING) ? match(keys) : Keys.UNKNOWN;
  }

  @Override
  public final Token token() {
    return token(parser.currentToken());
  }

  @Override
  public final int findKey(Keys keys) {
    return parser.hasToken(JsonToken.PROPERTY_NAME) ? keys.find(parser.currentName()) : Keys.END;
  }

  @Override
  public final String text() {
    if (json || !parser.currentToken().isNumeric()) {
      return parser.getString();
    }
    // Other formats spell numbers in their own ways, as YAML does 1_000.5 and 0x1F.
    return parser.hasToken(JsonToken.VALUE_NUMBER_INT)
        ? parser.getNumberValue().toString()
        : parser.getString().replace("_", "");
  }

  @Override
  public final int match(Keys keys) {
    return json
        ? keys.find(
            parser.getStringCharacters(), parser.getStringOffset(), parser.getStringLength())
        : keys.find(parser.getString());
  }

  @Override
  public final boolean fitsLong() {
    return parser.getNumberType() != JsonParser.NumberType.BIG_INTEGER
        || parser.getBigIntegerValue().bitLength() < Long.SIZE;
  }

  @Override
  public final long longValue() {
    return parser.getLongValue();
  }

  @Override
  public final char[] chars() {
    return json ? parser.getStringCharacters() : text().toCharArray();
  }

  @Override
  public final int charsOffset() {
    return json ? parser.getStringOffset() : 0;
  }

  @Override
  public final int charsLength() {
    return json ? parser.getStringLength() : text().length();
  }

  @Override
  public final double doubleValue() {
    return fastDoubles ? parser.getDoubleValue() : toDouble(chars(), charsOffset(), charsLength());
  }

  @Override
  public final double toDouble(char[] chars, int offset, int length) {
    try {
      return NumberInput.parseDouble(chars, offset, length, true);
    } catch (NumberFormatException e) {
      return Spellings.nonFinite(new String(chars, offset, length));
    }
  }

  @Override
  public final boolean allowsNonFinite() {
    return parser instanceof JsonParserBase text
        && text.isEnabled(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS);
  }

  @Override
  public final @Nullable Object embedded() {
    return parser.getEmbeddedObject();
  }

  @Override
  public final long position() {
    if (json && !parser.hasToken(JsonToken.PROPERTY_NAME)) {
      // The same place, with no object made for it. This way of asking counts one column more.
      ParserBase text = (ParserBase) parser;
      return Position.of(text.getTokenLineNr(), text.getTokenColumnNr() - 1);
    }
    return position(parser.currentTokenLocation());
  }

  @Override
  public final String pointer() {
    String pointer = parser.streamReadContext().pathAsPointer().toString();
    String start = start();
    return pointer.startsWith(start) ? pointer.substring(start.length()) : "";
  }
}
