package dev.sealant.internal.read.scalar;

import dev.sealant.internal.model.TextForm;
import dev.sealant.internal.read.base.Reader;
import dev.sealant.internal.read.base.Reading;
import dev.sealant.internal.token.Cursor;
import dev.sealant.internal.token.Token;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a string that stands for another type, such as {@code "2024-01-31"}. */
public final class FormatReader extends Reader {
  private final TextForm.Format format;

  public FormatReader(TextForm.Format format) {
    this.format = format;
  }

  @Override
  public Object read(Cursor in, Reading reading) throws IOException {
    Object value =
        in.token() == Token.STRING
            ? parse(in.text())
            : in.token() == Token.EMBEDDED ? embedded(in.embedded()) : null;
    return value != null
        ? value
        : reading.refuse(in, (words, found) -> words.wrongFormat(format, found));
  }

  private @Nullable Object parse(String text) {
    Pattern pattern = format.pattern();
    try {
      return pattern == null || pattern.matcher(text).matches() ? format.parse().apply(text) : null;
    } catch (RuntimeException e) {
      return null;
    }
  }

  /** Binary formats have bytes of their own, and Jackson writes a UUID to them as 16 bytes. */
  private @Nullable Object embedded(@Nullable Object value) {
    if (format.type() == UUID.class
        && value instanceof byte[] bytes
        && bytes.length == 2 * Long.BYTES) {
      ByteBuffer buffer = ByteBuffer.wrap(bytes);
      return new UUID(buffer.getLong(), buffer.getLong());
    }
    return format.type().isInstance(value) ? value : null;
  }
}
