package dev.sealant.internal.engine;

import dev.sealant.Checked;
import dev.sealant.Panic;
import dev.sealant.internal.adapter.Features;
import dev.sealant.internal.adapter.Host;
import dev.sealant.internal.adapter.Mapping;
import dev.sealant.internal.adapter.TypeUse;
import dev.sealant.internal.derive.Deriver;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.read.RootReader;
import dev.sealant.internal.report.Finding;
import dev.sealant.internal.report.LimitMessages;
import dev.sealant.internal.token.Cursor;
import dev.sealant.internal.token.LimitPassed;
import dev.sealant.internal.token.Limits;
import dev.sealant.internal.token.Source;
import dev.sealant.internal.token.Token;
import java.io.EOFException;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;

/** The readers of one type for one mapper: one for each set of features that it is read with. */
public final class TypeReader {
  private final TypeUse type;
  private final boolean wholeDocuments;
  private final ConcurrentMap<Features, RootReader> readers = new ConcurrentHashMap<>();

  public TypeReader(TypeUse type) {
    this(type, false);
  }

  /** A reader of whole documents also takes off the mapper's root wrapping. */
  public TypeReader(TypeUse type, boolean wholeDocuments) {
    this.wholeDocuments = wholeDocuments;
    this.type = type;
  }

  /** Throws a {@link Panic} if the type's declaration is faulty. */
  public RootReader with(Mapping mapping, Host host) throws IOException {
    RootReader reader = readers.get(mapping.features());
    if (reader == null) {
      // No lock is held: the mapper takes its own. Threads that race each derive the same reader.
      Form form = Deriver.derive(type, mapping, false);
      reader =
          RootReader.of(
              type.name(),
              wholeDocuments ? RootWrapping.around(form, type, mapping) : form,
              mapping.settings(),
              mapping.features(),
              host);
      reader.setReviewer(new InspectingReader(this, reader, mapping.features()));
      readers.put(mapping.features(), reader);
    }
    return reader;
  }

  /**
   * Reads the value at a source's current token. At a key or at the end of an object, the value is
   * the rest of that object. Pointers start at the value.
   *
   * @param depth the number of containers around the value
   */
  public static Checked<Object> read(
      RootReader reader, Source source, Token first, int depth, Host host, Limits limits)
      throws IOException {
    try {
      if (depth > limits.depth()) {
        throw new LimitPassed(LimitMessages.tooDeep(limits.depth()));
      }
      Object constant = first == Token.STRING ? reader.constant(source) : null;
      return constant != null
          ? new Checked.Valid<>(constant)
          : reader.read(cursor(source, first, depth, limits), host);
    } catch (LimitPassed e) {
      Finding finding = reader.messages().worded(e.finding());
      return new Checked.Invalid<>(
          List.of(finding.at(limits.ifShort(source.pointer()), source.position())));
    }
  }

  private static Cursor cursor(Source source, Token first, int depth, Limits limits)
      throws IOException {
    if (first == Token.END) {
      throw new EOFException("The tokens end before the value.");
    } else if (first != Token.KEY && first != Token.END_OBJECT) {
      return new Cursor(source, first, depth, limits);
    }
    Cursor in = new Cursor(source, first, depth + 1, limits);
    in.markObject(source.position(), null, source.position());
    return in;
  }
}
