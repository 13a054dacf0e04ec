package dev.sealant.internal.document;

import dev.sealant.Checked;
import dev.sealant.Issue;
import dev.sealant.internal.adapter.Documents;
import dev.sealant.internal.adapter.Host;
import dev.sealant.internal.message.Phrase;
import dev.sealant.internal.read.RootReader;
import dev.sealant.internal.read.base.BuildLog;
import dev.sealant.internal.report.Finding;
import dev.sealant.internal.report.MapperMessages;
import dev.sealant.internal.report.Position;
import dev.sealant.internal.report.SyntaxMessages;
import dev.sealant.internal.token.Cursor;
import dev.sealant.internal.token.LimitPassed;
import dev.sealant.internal.token.Limits;
import dev.sealant.internal.token.Token;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads one whole document, and turns all that can be wrong with it into issues. */
final class DocumentReader {
  /** The outcome of a quiet read that failed, whose issues nobody looks at. */
  static final Checked<Object> REFUSED =
      invalid(Finding.of(Issue.Code.REJECTED, Phrase.of("reason.none")), "", Position.NONE);

  /** The outcome of a document with nothing in it. */
  static final Checked<Object> EMPTY = invalid(SyntaxMessages.empty(), "", Position.of(1, 1));

  interface Opening {
    Documents.Document open() throws IOException;
  }

  private final Documents documents;
  private final DocumentValidator.Compilation compilation;
  private final Limits limits;
  private volatile @Nullable RootReader compiled;

  DocumentReader(Documents documents, DocumentValidator.Compilation compilation) {
    this.documents = documents;
    this.compilation = compilation;
    this.limits = documents.settings().limits();
  }

  RootReader root(Host host) throws IOException {
    RootReader reader = compiled;
    if (reader == null) {
      reader = compilation.compile(host);
      compiled = reader;
    }
    return reader;
  }

  /** This reader, for the one document whose scan has left this log. */
  DocumentReader replaying(BuildLog log) {
    return new DocumentReader(documents, host -> root(host).replaying(log));
  }

  Checked<Object> text(String json, boolean quiet) {
    if (!documents.isText() && json.isEmpty()) {
      return bytes(new byte[0], 0, 0, quiet);
    }
    return read(() -> documents.open(json.startsWith("\uFEFF") ? json.substring(1) : json), quiet);
  }

  Checked<Object> stream(InputStream json, boolean quiet) {
    return read(() -> open(json), quiet);
  }

  Documents.Document open(InputStream json) throws IOException {
    return documents.isText() ? documents.open(new DecodingReader(json)) : documents.open(json);
  }

  Checked<Object> bytes(byte[] json, int offset, int length, boolean quiet) {
    if (!documents.isText()) {
      return read(() -> documents.open(json, offset, length), quiet);
    }
    // The parser's own decoding is fastest, but it counts columns in bytes, garbles what it
    // complains of and lets some bad bytes through. So it is trusted with sound UTF-8 alone.
    Utf8.Content content =
        Encoding.of(json, offset, length) == Encoding.UTF_8
            ? Utf8.scan(json, offset, length)
            : Utf8.Content.OTHER;
    if (content == Utf8.Content.OTHER) {
      return stream(new ByteArrayInputStream(json, offset, length), quiet);
    }
    Checked<Object> checked = read(() -> documents.open(json, offset, length), quiet);
    return quiet || checked.isValid() || content == Utf8.Content.ASCII
        ? checked
        : stream(new ByteArrayInputStream(json, offset, length), false);
  }

  Checked<Object> read(Opening opening, boolean quiet) {
    try (Documents.Document document = opening.open()) {
      try {
        return whole(document, quiet);
      } catch (IOException | RuntimeException e) {
        return explain(e, document);
      }
    } catch (IOException | LimitPassed e) {
      return explain(e, null);
    }
  }

  Checked<Object> tree(Object tree, boolean quiet) {
    return read(
        () -> {
          TreeDepth.check(tree, limits.depth());
          return documents.openTree(tree);
        },
        quiet);
  }

  private Checked<Object> whole(Documents.Document document, boolean quiet) throws IOException {
    RootReader reader = root(document.host());
    Token first = document.next();
    if (first == Token.END) {
      return EMPTY;
    } else if (first == Token.NULL && !reader.hasValueForNull()) {
      return invalid(SyntaxMessages.nullDocument(), "", document.position());
    }
    int line = Position.line(document.position());
    Cursor in = new Cursor(document, first, 0, limits);
    Checked<Object> checked =
        quiet ? reader.tryRead(in, document.host(), REFUSED) : reader.read(in, document.host());
    if (!checked.isValid() && (quiet || !in.isAtDepth(0))) {
      return checked;
    } else if (checked.isValid() && document.hasUnresolvedIds()) {
      return invalid(MapperMessages.unresolvedId(), "", Position.NONE);
    }
    Checked<Object> more = trailing(document, line);
    return more == null ? checked : more;
  }

  /** The issue if anything follows the value that has been read, and else null. */
  @Nullable Checked<Object> trailing(Documents.Document document, int firstLine)
      throws IOException {
    try {
      return document.next() == Token.END
          ? null
          : invalid(
              SyntaxMessages.trailing(Position.line(document.position()) > firstLine),
              "",
              document.position());
    } catch (IOException | RuntimeException e) {
      Checked<Object> malformed = explain(e, document);
      Issue issue = malformed.issues().get(0);
      return SyntaxMessages.appliesAfterTheValue(Finding.of(issue))
          ? malformed
          : invalid(SyntaxMessages.trailing(false), "", Position.of(issue.line(), issue.column()));
    }
  }

  /** The issue that a failure stands for. A failure that is not the input's fault is thrown. */
  Checked<Object> explain(Exception failure, Documents.@Nullable Document document) {
    String pointer = document == null ? "" : limits.ifShort(document.pointer());
    if (failure instanceof LimitPassed limit) {
      return invalid(
          limit.finding(), pointer, document == null ? Position.NONE : document.position());
    }
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof DecodingReader.BadBytes bad) {
        return invalid(SyntaxMessages.badEncoding(bad.charset), pointer, bad.position);
      } else if (cause instanceof UncheckedIOException io) {
        throw io;
      }
    }
    Documents.SyntaxError error = documents.explain(failure);
    if (error != null && document != null && SyntaxMessages.isUnfinishedToken(error.detail())) {
      error = cutOffOr(error, document);
    }
    if (error != null) {
      return invalid(
          error.limit() ? SyntaxMessages.limit(error.detail()) : SyntaxMessages.of(error.detail()),
          pointer,
          error.position() == Position.NONE && document != null
              ? document.position()
              : error.position());
    }
    throw failure instanceof IOException io
        ? new UncheckedIOException(io)
        : (RuntimeException) failure;
  }

  /** A parser calls half a number or word a bad one. Going on tells if the input ends there. */
  private Documents.SyntaxError cutOffOr(Documents.SyntaxError error, Documents.Document document) {
    try {
      // After a key, the first step only hands out what the parser had made of its value.
      document.next();
      document.next();
      return error;
    } catch (IOException | RuntimeException e) {
      Documents.SyntaxError next = documents.explain(e);
      return next != null && next.detail().startsWith(SyntaxMessages.END_OF_INPUT) ? next : error;
    }
  }

  static Checked<Object> invalid(Finding finding, String pointer, long position) {
    return new Checked.Invalid<>(List.of(finding.at(pointer, position)));
  }
}
