package dev.sealant.internal.document;

import dev.sealant.Checked;
import dev.sealant.Issue;
import dev.sealant.internal.adapter.Documents;
import dev.sealant.internal.report.Finding;
import dev.sealant.internal.report.Position;
import dev.sealant.internal.report.SyntaxMessages;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Spliterators;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Checks JSON Lines one at a time. It holds one line, and no more of it than the limit allows. */
final class Lines extends Spliterators.AbstractSpliterator<Checked<Object>> {
  private final InputStream in;
  private final DocumentReader reader;
  private final ScanningReader scanning;
  private final Documents documents;
  private final int longest;
  private byte[] buffer = new byte[1 << 16];
  private int start;
  private int end;
  private boolean ended;
  private @Nullable Encoding encoding;
  private int number;

  Lines(InputStream in, DocumentReader reader, ScanningReader scanning, Documents documents) {
    super(Long.MAX_VALUE, ORDERED | NONNULL);
    this.in = in;
    this.reader = reader;
    this.scanning = scanning;
    this.documents = documents;
    // The line and the values that are read from it must both fit.
    this.longest =
        (int) Math.min(Integer.MAX_VALUE / 4, documents.settings().limits().heldBytes() / 2);
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // A blank line gives that very outcome.
  public boolean tryAdvance(Consumer<? super Checked<Object>> action) {
    while (encoding == null && end < Encoding.BYTES_TO_TELL && !ended) {
      fill();
    }
    Encoding known = encoding == null ? Encoding.of(buffer, 0, end) : encoding;
    encoding = known;
    while (start < end || !ended) {
      Checked<Object> checked = next(known);
      if (checked != DocumentReader.EMPTY) {
        action.accept(
            checked.isValid()
                ? checked
                : new Checked.Invalid<>(checked.issues().stream().map(this::onThisLine).toList()));
        return true;
      }
    }
    return false;
  }

  private Checked<Object> next(Encoding known) {
    number += number < Integer.MAX_VALUE ? 1 : 0;
    boolean tooLong = false;
    int length = 0;
    while (!isBreak(start + length, known)) {
      if (start + length + known.unit <= end) {
        length += known.unit;
      } else if (ended) {
        length = end - start;
        break;
      } else {
        if (length > longest) {
          tooLong = true;
          start += length;
          length = 0;
        }
        fill();
      }
    }
    int from = start;
    int size = length;
    start = Math.min(end, from + size + known.unit);
    if (tooLong || size > longest) {
      return DocumentReader.invalid(SyntaxMessages.lineTooLong(longest), "", Position.of(1, 1));
    }
    return known.unit == 1
        ? scanning.bytes(buffer, from, size, false)
        : reader.read(
            () ->
                documents.open(
                    new DecodingReader(new ByteArrayInputStream(buffer, from, size), known)),
            false);
  }

  private boolean isBreak(int at, Encoding known) {
    if (at + known.unit > end || buffer[at + known.low] != '\n') {
      return false;
    }
    for (int i = 0; i < known.unit; i++) {
      if (i != known.low && buffer[at + i] != 0) {
        return false;
      }
    }
    return true;
  }

  private void fill() {
    if (start > 0) {
      System.arraycopy(buffer, start, buffer, 0, end - start);
      end -= start;
      start = 0;
    }
    if (end == buffer.length) {
      buffer = Arrays.copyOf(buffer, Math.min(end * 2, longest + (1 << 17)));
    }
    try {
      int count = in.read(buffer, end, buffer.length - end);
      ended = count < 0;
      end += Math.max(count, 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Issue onThisLine(Issue issue) {
    return Finding.of(issue).at(issue.pointer(), Position.of(number, issue.column()));
  }
}
