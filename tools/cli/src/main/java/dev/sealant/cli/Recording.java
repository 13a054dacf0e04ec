package dev.sealant.cli;

import dev.sealant.Issue;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;

/** Keeps the start of a stream that can't be read twice, so that its lines can be shown. */
final class Recording extends InputStream {
  private static final int KEPT = 8 << 20;

  private final InputStream in;
  private final ByteArrayOutputStream start = new ByteArrayOutputStream();
  private boolean whole = true;

  Recording(InputStream in) {
    this.in = in;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int count = in.read(into, offset, length);
    whole &= start.size() < KEPT;
    if (count > 0 && whole) {
      start.write(into, offset, count);
    }
    return count;
  }

  Map<Issue, Excerpt> excerpts(List<Issue> issues) throws IOException {
    return Excerpts.of(issues, new ByteArrayInputStream(start.toByteArray()), 1, whole);
  }
}
