package dev.sealant.jackson;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.JsonTokenId;
import com.fasterxml.jackson.core.StreamReadCapability;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.base.ParserBase;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.NumberInput;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.core.json.ReaderBasedJsonParser;
import com.fasterxml.jackson.core.json.UTF8StreamJsonParser;
import com.fasterxml.jackson.databind.node.TreeTraversingParser;
import com.fasterxml.jackson.databind.util.TokenBuffer;
import dev.sealant.internal.adapter.Spellings;
import dev.sealant.internal.report.LimitMessages;
import dev.sealant.internal.report.Position;
import dev.sealant.internal.token.Key;
import dev.sealant.internal.token.Keys;
import dev.sealant.internal.token.LimitPassed;
import dev.sealant.internal.token.NativeScalar;
import dev.sealant.internal.token.Source;
import dev.sealant.internal.token.Token;
import dev.sealant.jackson.internal.YamlAliases;
import dev.sealant.jackson.internal.version.JacksonApi;
import java.io.EOFException;
import java.io.IOException;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** A Jackson parser, as core's source of tokens. */
class ParserSource implements Source {
  private static final Token[] TOKENS = new Token[JsonTokenId.ID_EMBEDDED_OBJECT + 1];

  static {
    TOKENS[JsonTokenId.ID_START_OBJECT] = Token.START_OBJECT;
    TOKENS[JsonTokenId.ID_END_OBJECT] = Token.END_OBJECT;
    TOKENS[JsonTokenId.ID_START_ARRAY] = Token.START_ARRAY;
    TOKENS[JsonTokenId.ID_END_ARRAY] = Token.END_ARRAY;
    TOKENS[JsonTokenId.ID_FIELD_NAME] = Token.KEY;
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
  private final JsonStreamContext outside;

  /** Whether this is one of Jackson's parsers of JSON text, whose buffers can be read in place. */
  private final boolean json;

  /** Whether the parser has the fast way to a double turned on. */
  private final boolean fastDoubles;

  private final @Nullable YamlAliases aliases;

  /** A non-blocking parser that runs out of input says so only in the result of nextToken(). */
  private final boolean async;

  ParserSource(JsonParser parser) {
    this.parser = parser;
    this.outside = outside(parser);
    this.json = parser instanceof UTF8StreamJsonParser || parser instanceof ReaderBasedJsonParser;
    this.async = !json && parser.canParseAsync();
    this.aliases = json ? null : YamlAliases.of(parser);
    this.fastDoubles = json && parser.isEnabled(StreamReadFeature.USE_FAST_DOUBLE_PARSER);
  }

  /** The context that a parser is back in once it has passed its current value. */
  static JsonStreamContext outside(JsonParser parser) {
    JsonToken token = parser.currentToken();
    return token != null && (token.isStructStart() || token == JsonToken.FIELD_NAME)
        ? parser.getParsingContext().getParent()
        : parser.getParsingContext();
  }

  static Token token(@Nullable JsonToken token) {
    return token == null || token == JsonToken.NOT_AVAILABLE ? Token.END : TOKENS[token.id()];
  }

  static long position(@Nullable JsonLocation location) {
    return location == null
        ? Position.NONE
        : Position.of(location.getLineNr(), location.getColumnNr());
  }

  /**
   * Whether this is Jackson's parser of JSON, of a tree or of a buffer, with no ways of its own.
   */
  final boolean isStandard() {
    return json
        || parser instanceof TreeTraversingParser
        || parser.getClass().getEnclosingClass() == TokenBuffer.class;
  }

  final int depth() {
    return outside == null ? 0 : outside.getNestingDepth();
  }

  /** The pointer of the first value in its document. */
  final String start() {
    return outside == null ? "" : outside.pathAsPointer().toString();
  }

  @Override
  public final Token next() throws IOException {
    try {
      JsonToken token = parser.nextToken();
      if (token == JsonToken.NOT_AVAILABLE) {
        throw new EOFException("The parser has not been given the whole value.");
      }
      return token(token);
    } catch (StreamConstraintsException e) {
      throw JacksonApi.limitPassed(parser, e);
    }
  }

  @Override
  public final boolean nextKeyIs(Key key) throws IOException {
    return async ? key.text.equals(nextKey()) : parser.nextFieldName(encoded(key));
  }

  @Override
  public final @Nullable String nextKey() throws IOException {
    if (async) {
      return next() == Token.KEY ? text() : null;
    }
    return parser.nextFieldName();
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
  public final void nextValue() throws IOException {
    if (async) {
      next();
      return;
    }
    try {
      // The same step as nextToken(), by a method that is short enough to be inlined.
      parser.nextBooleanValue();
    } catch (StreamConstraintsException e) {
      throw JacksonApi.limitPassed(parser, e);
    }
  }

  @Override
  public final @Nullable String nextText() throws IOException {
    if (async) {
      return next() == Token.STRING ? text() : null;
    }
    try {
      String text = parser.nextTextValue();
      refuseAlias();
      return text;
    } catch (StreamConstraintsException e) {
      throw JacksonApi.limitPassed(parser, e);
    }
  }

  @Override
  public final long nextLong() throws IOException {
    nextValue();
    return parser.hasToken(JsonToken.VALUE_NUMBER_INT) && fitsLong() ? longValue() : NO_LONG;
  }

  @Override
  public final int nextMatch(Keys keys) throws IOException {
    nextValue();
    return parser.hasToken(JsonToken.VALUE_STRING) ? match(keys) : Keys.UNKNOWN;
  }

  @Override
  public final Token token() {
    return token(parser.currentToken());
  }

  @Override
  public final int findKey(Keys keys) throws IOException {
    if (parser.hasToken(JsonToken.FIELD_NAME)) {
      String key = parser.currentName();
      if (aliases != null && key.equals("<<")) {
        // Skipped as an unknown key, it would lose the members that it merges in.
        throw new LimitPassed(LimitMessages.alias());
      }
      return keys.find(key);
    } else if (!parser.hasToken(JsonToken.END_OBJECT)) {

      throw new EOFException("The tokens end inside a value.");
    }
    return Keys.END;
  }

  @Override
  public final String text() throws IOException {
    refuseAlias();
    if (json || !parser.currentToken().isNumeric()) {
      return parser.getText();
    }
    // Other formats spell numbers in their own ways, as YAML does 1_000.5 and 0x1F.
    return parser.hasToken(JsonToken.VALUE_NUMBER_INT)
        ? parser.getNumberValue().toString()
        : parser.getText().replace("_", "");
  }

  @Override
  public final int match(Keys keys) throws IOException {
    return json
        ? keys.find(parser.getTextCharacters(), parser.getTextOffset(), parser.getTextLength())
        : keys.find(text());
  }

  private void refuseAlias() {
    if (aliases != null) {
      aliases.refuse();
    }
  }

  @Override
  public final boolean hasOnlyText() {
    return !json && parser.getReadCapabilities().isEnabled(StreamReadCapability.UNTYPED_SCALARS);
  }

  @Override
  public final boolean fitsLong() throws IOException {
    return parser.getNumberType() != JsonParser.NumberType.BIG_INTEGER
        || parser.getBigIntegerValue().bitLength() < Long.SIZE;
  }

  @Override
  public final long longValue() throws IOException {
    return parser.getLongValue();
  }

  @Override
  public final boolean isMinusZero() throws IOException {
    return json ? parser.getTextLength() > 1 && text().equals("-0") : "-0".equals(parser.getText());
  }

  @Override
  public final @Nullable NativeScalar nativeScalar() throws IOException {
    if (json) {
      return null;
    }
    Number typed = null;
    if (parser.hasToken(JsonToken.VALUE_NUMBER_FLOAT)) {
      typed =
          parser.getNumberTypeFP() == JsonParser.NumberTypeFP.UNKNOWN
              ? null
              : parser.getNumberValueExact();
    } else if (parser.hasToken(JsonToken.VALUE_NUMBER_INT)) {
      Number number = parser.getNumberValue();
      boolean wide =
          number instanceof BigInteger
              || (number instanceof Long whole && whole == whole.intValue());
      typed = wide ? number : null;
    }
    String spelling = parser.getText();
    String usual = parser.currentToken().isBoolean() ? parser.currentToken().asString() : text();
    return typed != null || !spelling.equals(usual) ? new NativeScalar(spelling, typed) : null;
  }

  @Override
  public final char[] chars() throws IOException {
    return json ? parser.getTextCharacters() : text().toCharArray();
  }

  @Override
  public final int charsOffset() throws IOException {
    return json ? parser.getTextOffset() : 0;
  }

  @Override
  public final int charsLength() throws IOException {
    return json ? parser.getTextLength() : text().length();
  }

  @Override
  public final double doubleValue() throws IOException {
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
    return JacksonApi.allowsNonFinite(parser);
  }

  @Override
  public final @Nullable Object embedded() throws IOException {
    return parser.getEmbeddedObject();
  }

  @Override
  public final long position() {
    if (json && !parser.hasToken(JsonToken.FIELD_NAME)) {
      // The same place, with no object made for it. This way of asking counts one column more.
      ParserBase text = (ParserBase) parser;
      return Position.of(text.getTokenLineNr(), text.getTokenColumnNr() - 1);
    }
    return position(parser.currentTokenLocation());
  }

  @Override
  public final String pointer() {
    String pointer = parser.getParsingContext().pathAsPointer().toString();
    String start = start();
    return pointer.startsWith(start) ? pointer.substring(start.length()) : "";
  }
}
