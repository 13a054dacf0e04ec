package dev.sealant.internal.document;

import dev.sealant.internal.report.Position;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import org.jspecify.annotations.Nullable;

/**
 * Decodes JSON text strictly, and drops a byte-order mark. Unlike the JDK's readers it gives all
 * the good characters before it fails, and says where the bad bytes are. A failure of the stream
 * itself is unchecked, so that no parser can take it for a fault in the text.
 */
final class DecodingReader extends Reader {
  /** Bytes that are no character. */
  static final class BadBytes extends IOException {
    private static final long serialVersionUID = 1L;

    final String charset;
    final long position;

    BadBytes(String charset, long position) {
      super("Not valid " + charset);
      this.charset = charset;
      this.position = position;
    }
  }

  private final InputStream in;
  private final ByteBuffer bytes = ByteBuffer.allocate(2048).limit(0);
  private final CharBuffer chars = CharBuffer.allocate(2048).limit(0);
  private @Nullable CharsetDecoder decoder;
  private boolean ended;
  private boolean started;
  private int line = 1;
  private int column = 1;

  DecodingReader(InputStream in) {
    this.in = in;
  }

  /** For text that is part of a stream whose encoding is known. */
  DecodingReader(InputStream in, Encoding encoding) {
    this.in = in;
    this.decoder = encoding.charset().newDecoder();
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    while (!chars.hasRemaining()) {
      if (!decode()) {
        return -1;
      }
    }
    int count = Math.min(length, chars.remaining());
    chars.get(target, offset, count);
    for (int i = offset; i < offset + count; i++) {
      column++;
      if (target[i] == '\n') {
        line++;
        column = 1;
      }
    }
    return count;
  }

  /** Decodes what there is, or reads more; false at the end. */
  private boolean decode() throws BadBytes {
    if (decoder == null) {
      while (bytes.remaining() < Encoding.BYTES_TO_TELL && !ended) {
        fill();
      }
      decoder = Encoding.of(bytes.array(), 0, bytes.remaining()).charset().newDecoder();
    }
    CoderResult result = decoder.decode(bytes, chars.clear(), ended);
    chars.flip();
    if (chars.hasRemaining()) {
      chars.position(!started && chars.get(0) == '\uFEFF' ? 1 : 0);
      started = true;
      return true;
    } else if (result.isError()) {
      throw new BadBytes(decoder.charset().name(), Position.of(line, column));
    } else if (ended) {
      return false;
    }
    fill();
    return true;
  }

  private void fill() {
    bytes.compact();
    try {
      int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
      ended = count < 0;
      bytes.position(bytes.position() + Math.max(count, 0)).flip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The stream is its owner's to close. */
  @Override
  public void close() {}
}
