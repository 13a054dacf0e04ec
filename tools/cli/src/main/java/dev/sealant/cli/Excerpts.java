package dev.sealant.cli;

import dev.sealant.Issue;
import dev.sealant.internal.document.Encoding;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Cuts the excerpts for some issues out of a text, in one pass and in constant memory. */
final class Excerpts {
  /** An issue that has been reached, and waits for the rest of its window. */
  private record Waiting(Issue issue, String before, StringBuilder after) {}

  private final Deque<Issue> ahead;
  private final Deque<Waiting> waiting = new ArrayDeque<>();
  private final Map<Issue, Excerpt> found = new HashMap<>();
  private final StringBuilder recent = new StringBuilder();
  private int line;
  private long column = 1;

  private Excerpts(List<Issue> issues, int firstLine) {
    this.line = firstLine;
    this.ahead =
        issues.stream()
            .filter(issue -> issue.line() >= firstLine)
            .sorted(Comparator.comparingInt(Issue::line).thenComparingInt(Issue::column))
            .collect(Collectors.toCollection(ArrayDeque::new));
  }

  /** {@code whole} is false for a text that was cut short, whose end is no place of an issue. */
  static Map<Issue, Excerpt> of(List<Issue> issues, InputStream bytes, int firstLine, boolean whole)
      throws IOException {
    BufferedInputStream in = new BufferedInputStream(bytes, 1024);
    in.mark(Encoding.BYTES_TO_TELL);
    byte[] first = in.readNBytes(Encoding.BYTES_TO_TELL);
    in.reset();
    Charset charset = Encoding.of(first, 0, first.length).charset();
    Excerpts excerpts = new Excerpts(issues, firstLine);
    excerpts.scan(new BufferedReader(new InputStreamReader(in, charset), 1024));
    if (!whole) {
      excerpts.ahead.clear();
    }
    excerpts.endLine();
    return excerpts.found;
  }

  /** Lines and columns are counted as the parser counts them: in UTF-16 units, after any mark. */
  private void scan(Reader text) throws IOException {
    int previous = -1;
    while (!ahead.isEmpty() || !waiting.isEmpty()) {
      int unit = text.read();
      if (unit < 0) {
        return;
      } else if (unit == '\r' || (unit == '\n' && previous != '\r')) {
        endLine();
      } else if (unit != '\n' && !(unit == '\uFEFF' && previous < 0)) {
        take((char) unit);
      }
      previous = unit;
    }
  }

  private void take(char unit) {
    reach(column++);
    waiting.forEach(each -> each.after().append(unit));
    while (!waiting.isEmpty() && waiting.element().after().length() > Excerpt.REACH) {
      finish();
    }
    recent.append(unit);
    if (recent.length() > 4 * Excerpt.REACH) {
      recent.delete(0, 2 * Excerpt.REACH);
    }
  }

  private void endLine() {
    reach(Long.MAX_VALUE);
    while (!waiting.isEmpty()) {
      finish();
    }
    recent.setLength(0);
    line++;
    column = 1;
  }

  private void reach(long upTo) {
    while (!ahead.isEmpty() && ahead.element().line() == line && ahead.element().column() <= upTo) {
      waiting.add(new Waiting(ahead.remove(), recent.toString(), new StringBuilder()));
    }
  }

  private void finish() {
    Waiting done = waiting.remove();
    found.put(done.issue(), Excerpt.of(line, done.before(), done.after().toString()));
  }
}
