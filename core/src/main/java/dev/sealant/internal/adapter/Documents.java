package dev.sealant.internal.adapter;

import dev.sealant.internal.scan.ParserLimits;
import dev.sealant.internal.token.Source;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** A mapper, as a validator needs it: it opens documents. */
public interface Documents {
  Settings settings();

  /** A new view of the reading side. */
  Mapping reading();

  /** A new view of the writing side. */
  Mapping writing();

  /** Whether the format is text, and not a binary one such as CBOR. */
  boolean isText();

  /** The parser's limits if it is a stock one, for JSON with no special settings; else null. */
  @Nullable ParserLimits parserLimits();

  /** Closing the document leaves the reader open. */
  Document open(java.io.Reader json) throws IOException;

  Document open(String json) throws IOException;

  Document open(byte[] json, int offset, int length) throws IOException;

  /** Closing the document leaves the stream open. */
  Document open(InputStream json) throws IOException;

  Document openTree(Object tree) throws IOException;

  /** What the parser found wrong with its input; null if this failure is of another kind. */
  @Nullable SyntaxError explain(Exception failure);

  /** An open document, before its first token. */
  interface Document extends Source, Closeable {
    Host host();

    /** Whether an object id was used and never defined, where the mapper refuses that. */
    boolean hasUnresolvedIds() throws IOException;
  }

  /**
   * A parser's complaint.
   *
   * @param detail its own words, which may show classes and input
   * @param limit whether the input is past one of its limits, and not malformed
   */
  record SyntaxError(String detail, long position, boolean limit) {}
}
