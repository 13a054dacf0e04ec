package dev.sealant.internal.document;

import dev.sealant.Checked;
import dev.sealant.internal.adapter.Documents;
import dev.sealant.internal.adapter.Settings;
import dev.sealant.internal.json.Kind;
import dev.sealant.internal.read.RootReader;
import dev.sealant.internal.report.Pointers;
import dev.sealant.internal.report.Position;
import dev.sealant.internal.report.SyntaxMessages;
import dev.sealant.internal.token.Cursor;
import dev.sealant.internal.token.Token;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Set;
import java.util.Spliterators;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Checks the items of one top-level array, one at a time. */
final class Items extends Spliterators.AbstractSpliterator<Checked<Object>> {
  private final InputStream stream;
  private final DocumentReader reader;
  private final Settings settings;
  private Documents.@Nullable Document document;
  private @Nullable Cursor cursor;
  private long index;
  private boolean ended;

  Items(InputStream stream, DocumentReader reader, Documents documents) {
    super(Long.MAX_VALUE, ORDERED | NONNULL);
    this.stream = stream;
    this.reader = reader;
    this.settings = documents.settings();
  }

  @Override
  public boolean tryAdvance(Consumer<? super Checked<Object>> action) {
    if (ended) {
      return false;
    }
    Checked<Object> outcome;
    try {
      outcome = next();
    } catch (IOException | RuntimeException e) {
      ended = true;
      outcome = reader.explain(e, document);
    } finally {
      if (ended) {
        close();
      }
    }
    if (outcome != null) {
      action.accept(outcome);
    }
    return outcome != null;
  }

  private @Nullable Checked<Object> next() throws IOException {
    if (document == null) {
      document = reader.open(stream);
    }
    RootReader root = reader.root(document.host());
    if (cursor == null) {
      Token first = document.next();
      cursor = new Cursor(document, first, 0, settings.limits());
      if (first != Token.START_ARRAY) {
        ended = true;
        return first == Token.END
            ? DocumentReader.EMPTY
            : DocumentReader.invalid(
                settings.messages().wrongType(Set.of(Kind.ARRAY), cursor.found()),
                "",
                cursor.position());
      }
    }
    cursor.leaveTo(1);
    if (cursor.next() == Token.END_ARRAY) {
      ended = true;
      int line = Position.line(document.position());
      return reader.trailing(document, line);
    }
    long at = index++;
    Checked<Object> checked =
        cursor.token() == Token.NULL && !root.hasValueForNull()
            ? DocumentReader.invalid(SyntaxMessages.nullDocument(), "", cursor.position())
            : root.read(cursor, document.host());
    return checked.isValid()
        ? checked
        : new Checked.Invalid<>(
            checked.issues().stream()
                .map(issue -> Pointers.under(Pointers.step(at), issue))
                .toList());
  }

  void close() {
    ended = true;
    try {
      if (document != null) {
        document.close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
