package dev.sealant.benchmarks.library;

import java.io.IOException;

/** One library, set up for one type. It is made once and used many times, as in a server. */
public interface Codec {
  /** Returns the value of a document, or throws the library's own exception. */
  Object read(byte[] json) throws IOException;

  /** Returns the document of a value. */
  byte[] write(Object value) throws IOException;
}
