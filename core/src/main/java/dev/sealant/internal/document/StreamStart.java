package dev.sealant.internal.document;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The start of a stream, read ahead into an array. As a stream it gives all that the original would
 * have given, and fails where that failed.
 */
final class StreamStart extends InputStream {
  private final InputStream rest;
  private byte[] bytes;
  private int length;
  private int next;
  private boolean whole;
  private @Nullable IOException failure;

  StreamStart(InputStream in, int firstCapacity, int mostBytes) {
    this.rest = in;
    this.bytes = new byte[firstCapacity];
    try {
      while (!whole && length < mostBytes) {
        if (length == bytes.length) {
          bytes = Arrays.copyOf(bytes, Math.min(mostBytes, length * 4));
        }
        int count = in.read(bytes, length, bytes.length - length);
        whole = count < 0;
        length += Math.max(count, 0);
      }
    } catch (IOException e) {
      failure = e;
    }
  }

  /** Whether the stream has ended within the array. */
  boolean isWhole() {
    return whole;
  }

  byte[] bytes() {
    return bytes;
  }

  int length() {
    return length;
  }

  @Override
  public int read(byte[] target, int offset, int most) throws IOException {
    if (next < length) {
      int count = Math.min(most, length - next);
      System.arraycopy(bytes, next, target, offset, count);
      next += count;
      return count;
    } else if (failure != null) {
      throw failure;
    }
    return whole ? -1 : rest.read(target, offset, most);
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return readNBytes(one, 0, 1) == 1 ? one[0] & 0xFF : -1;
  }
}
