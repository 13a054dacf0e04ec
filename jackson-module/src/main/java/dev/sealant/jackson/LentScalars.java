package dev.sealant.jackson;

import com.fasterxml.jackson.core.Base64Variant;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.NumberInput;
import com.fasterxml.jackson.core.util.ByteArrayBuilder;
import com.fasterxml.jackson.databind.util.TokenBuffer;
import dev.sealant.internal.adapter.Spellings;
import dev.sealant.internal.token.LentValue;
import dev.sealant.internal.token.NativeScalar;
import dev.sealant.jackson.internal.version.BaseParser;
import dev.sealant.jackson.internal.version.JacksonApi;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * The text, numbers and bytes of a {@link LentParser}. While the value is live they are the real
 * parser's. From the tape, the usual conversions are done here, and the rest by a parser of that
 * one number, so that roundings and failures are Jackson's own.
 */
abstract class LentScalars extends BaseParser {
  final LentValue value;
  final boolean live;

  LentScalars(JsonParser real, LentValue value) {
    super(real);
    this.value = value;
    this.live = value.liveSource() != null;
  }

  @Override
  @SuppressWarnings("NullAway") // As with any parser, there is no text where there is no token.
  protected final String text() {
    if (_currToken == null) {
      return null;
    } else if (_currToken == JsonToken.VALUE_EMBEDDED_OBJECT) {
      return String.valueOf(value.embedded());
    }
    return _currToken.asString() != null && value.nativeScalar() == null
        ? _currToken.asString()
        : value.text();
  }

  @Override
  @SuppressWarnings("NullAway") // As for the text.
  public final char[] getTextCharacters() {
    return _currToken == null ? null : text().toCharArray();
  }

  @Override
  public final int getTextLength() {
    return _currToken == null ? 0 : text().length();
  }

  @Override
  public final int getTextOffset() {
    return 0;
  }

  @Override
  public final @Nullable Object getEmbeddedObject() {
    return value.embedded();
  }

  @Override
  public final byte[] getBinaryValue(Base64Variant variant) throws IOException {
    if (value.embedded() instanceof byte[] bytes) {
      return bytes;
    } else if (_currToken != JsonToken.VALUE_STRING) {
      return scalar().getBinaryValue(variant);
    } else if (live) {
      // The parser decodes as it reads, with no limit on the length, and cannot go on after a
      // fault.
      return value.watch(() -> real.getBinaryValue(variant));
    }
    ByteArrayBuilder bytes = new ByteArrayBuilder();
    _decodeBase64(text(), bytes, variant);
    return bytes.toByteArray();
  }

  @Override
  public final int readBinaryValue(Base64Variant variant, OutputStream out) throws IOException {
    byte[] bytes = getBinaryValue(variant);
    try {
      out.write(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.length;
  }

  /** The held number in its own Java type, if its format has types. */
  private @Nullable Number typed() {
    NativeScalar scalar = value.nativeScalar();
    return scalar == null ? null : scalar.number();
  }

  private boolean isHeldLong() {
    return !live && value.isLong() && typed() == null;
  }

  private boolean isHeldInt() {
    return isHeldLong() && (int) value.longValue() == value.longValue();
  }

  private boolean isHeldDecimal() {
    return !live && _currToken == JsonToken.VALUE_NUMBER_FLOAT && typed() == null;
  }

  private boolean isHeldFinite() {
    return isHeldDecimal() && !isNonFinite(value.numberText());
  }

  private static boolean isNonFinite(String number) {
    return Character.isLetter(number.charAt(number.length() - 1));
  }

  /** A parser of Jackson's own, at a token like the current one. */
  private JsonParser scalar() {
    return live ? real : value.watch(this::heldScalar);
  }

  private JsonParser heldScalar() throws IOException {
    Number number = isHeldDecimal() && !isHeldFinite() ? (Number) getDoubleValue() : typed();
    JsonParser parser;
    if (number != null) {
      parser = replay(number);
    } else {
      // Any other token is no number, which is all that matters.
      parser = parserOf(_currToken != null && _currToken.isNumeric() ? value.numberText() : "null");
    }
    parser.nextToken();
    return parser;
  }

  private JsonParser replay(Number number) throws IOException {
    TokenBuffer buffer = JacksonApi.newBuffer();
    if (number instanceof Double real64) {
      buffer.writeNumber(real64.doubleValue());
    } else {
      new GeneratorSink(buffer).number(number);
    }
    return buffer.asParser();
  }

  @Override
  public final NumberType getNumberType() throws IOException {
    if (isHeldLong()) {
      return isHeldInt() ? NumberType.INT : NumberType.LONG;
    }
    return isHeldDecimal() ? NumberType.DOUBLE : scalar().getNumberType();
  }

  @Override
  public final NumberTypeFP getNumberTypeFP() throws IOException {
    return isHeldDecimal() ? NumberTypeFP.UNKNOWN : scalar().getNumberTypeFP();
  }

  @Override
  public final Number getNumberValue() throws IOException {
    if (isHeldLong()) {
      return isHeldInt() ? (Number) (int) value.longValue() : (Number) value.longValue();
    }
    return isHeldDecimal() ? (Number) getDoubleValue() : scalar().getNumberValue();
  }

  @Override
  public final Number getNumberValueExact() throws IOException {
    if (isHeldFinite()) {
      return getDecimalValue();
    }
    return isHeldLong() ? getNumberValue() : scalar().getNumberValueExact();
  }

  @Override
  public final Object getNumberValueDeferred() throws IOException {
    if (isHeldFinite()) {
      return value.numberText();
    }
    return isHeldLong() ? getNumberValue() : scalar().getNumberValueDeferred();
  }

  @Override
  public final int getIntValue() throws IOException {
    return isHeldInt() ? (int) value.longValue() : scalar().getIntValue();
  }

  @Override
  public final long getLongValue() throws IOException {
    return isHeldLong() ? value.longValue() : scalar().getLongValue();
  }

  @Override
  public final BigInteger getBigIntegerValue() throws IOException {
    return isHeldLong() ? BigInteger.valueOf(value.longValue()) : scalar().getBigIntegerValue();
  }

  @Override
  public final float getFloatValue() throws IOException {
    if (isHeldLong() && value.longValue() != 0) {
      return (float) value.longValue();
    }
    return isHeldFinite() ? Float.parseFloat(value.numberText()) : scalar().getFloatValue();
  }

  @Override
  public final double getDoubleValue() throws IOException {
    if (isHeldDecimal()) {
      String text = value.numberText();
      return isNonFinite(text) ? Spellings.nonFinite(text) : NumberInput.parseDouble(text, true);
    }
    return isHeldLong() && value.nativeScalar() == null
        ? (double) value.longValue()
        : scalar().getDoubleValue();
  }

  @Override
  public final BigDecimal getDecimalValue() throws IOException {
    if (isHeldLong()) {
      return BigDecimal.valueOf(value.longValue());
    }
    return isHeldFinite()
        ? NumberInput.parseBigDecimal(value.numberText(), false)
        : scalar().getDecimalValue();
  }

  @Override
  public final boolean isNaN() throws IOException {
    if (isHeldDecimal()) {
      return !isHeldFinite();
    }
    return _currToken == JsonToken.VALUE_NUMBER_FLOAT && scalar().isNaN();
  }
}
