package dev.sealant.cli;

import dev.sealant.Checked;
import dev.sealant.Issue;
import dev.sealant.internal.document.Encoding;
import dev.sealant.internal.report.Finding;
import dev.sealant.internal.report.Position;
import dev.sealant.internal.report.SyntaxMessages;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Hands out JSON Lines, never more than one line in a read, and keeps the start of the last few. So
 * when an issue comes back, its line is still at hand, even from a pipe.
 */
final class LineFeed extends InputStream {
  private static final int SHOWN_BYTES = 1 << 20;
  private static final int LONGEST_LINE = 8 << 20;

  private final InputStream in;
  private final Runnable beforeWaiting;
  private final byte[] buffer = new byte[1 << 16];

  /** A reader may look this many lines ahead, for the bytes that tell the encoding. */
  private final ByteArrayOutputStream[] recent = new ByteArrayOutputStream[Encoding.BYTES_TO_TELL];

  private @Nullable Encoding encoding;
  private int start;
  private int end;
  private long offset;
  private long number;
  private boolean atLineStart = true;
  private boolean mayBeBreak = true;

  LineFeed(InputStream in, Runnable beforeWaiting) {
    this.in = in;
    this.beforeWaiting = beforeWaiting;
    Arrays.setAll(recent, unused -> new ByteArrayOutputStream());
  }

  /** How many bytes have been handed out. */
  long offset() {
    return offset;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] into, int at, int length) throws IOException {
    Encoding known = encoding();
    if (length == 0) {
      return 0;
    } else if (start == end && !fill()) {
      return -1;
    }
    if (atLineStart) {
      line(++number).reset();
      atLineStart = false;
    }
    int count = 0;
    for (int most = Math.min(length, end - start); count < most && !atLineStart; count++) {
      int place = (int) (offset + count) & (known.unit - 1);
      mayBeBreak =
          (mayBeBreak || place == 0) && buffer[start + count] == (place == known.low ? '\n' : 0);
      atLineStart = mayBeBreak && place == known.unit - 1;
    }
    System.arraycopy(buffer, start, into, at, count);
    if (line(number).size() < SHOWN_BYTES) {
      line(number).write(buffer, start, count);
    }
    start += count;
    offset += count;
    return count;
  }

  private Encoding encoding() throws IOException {
    if (encoding == null) {
      end = in.readNBytes(buffer, 0, Encoding.BYTES_TO_TELL);
      encoding = Encoding.of(buffer, 0, end);
    }
    return encoding;
  }

  private boolean fill() throws IOException {
    beforeWaiting.run();
    start = 0;
    end = Math.max(0, in.read(buffer));
    return end > 0;
  }

  private ByteArrayOutputStream line(long which) {
    return recent[(int) (which % recent.length)];
  }

  /** The excerpts for the issues of one line; none if it is no longer at hand. */
  Map<Issue, Excerpt> excerpts(List<Issue> issues) throws IOException {
    int which = issues.get(0).line();
    if (which < 1 || which <= number - recent.length) {
      return Map.of();
    }
    byte[] bytes = line(which).toByteArray();
    return Excerpts.of(issues, new ByteArrayInputStream(bytes), which, bytes.length < SHOWN_BYTES);
  }

  /** Puts each line that isn't blank to a check that knows only whole documents. */
  void checkEach(Function<byte[], Checked<?>> check, Consumer<Checked<?>> outcomes)
      throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    byte[] piece = new byte[buffer.length];
    for (int count = 0; count >= 0; ) {
      count = read(piece);
      if (count > 0 && line.size() <= LONGEST_LINE) {
        line.write(piece, 0, count);
      }
      if (count < 0 || atLineStart) {
        byte[] bytes =
            Arrays.copyOf(
                line.toByteArray(), Math.max(0, line.size() - (count < 0 ? 0 : encoding().unit)));
        if (line.size() > LONGEST_LINE) {
          Issue limit = SyntaxMessages.lineTooLong(LONGEST_LINE).at("", Position.of(1, 1));
          outcomes.accept(onThisLine(List.of(limit)));
        } else if (!new String(bytes, encoding().charset()).matches("\uFEFF?[ \t\r]*")) {
          Checked<?> checked = check.apply(bytes);
          outcomes.accept(checked.isValid() ? checked : onThisLine(checked.issues()));
        }
        line.reset();
      }
    }
  }

  private Checked<?> onThisLine(List<Issue> issues) {
    int which = (int) Math.min(number, Integer.MAX_VALUE);
    return new Checked.Invalid<>(
        issues.stream()
            .map(issue -> Finding.of(issue).at(issue.pointer(), Position.of(which, issue.column())))
            .toList());
  }
}
