package dev.sealant.internal.adapter;

import dev.sealant.internal.model.ForeignForm;
import dev.sealant.internal.token.Sink;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** What the mapper does for a reader during one call. */
public interface Host {
  Trees trees();

  /** Reads the value at the parser's current token, and leaves it at the last, even on failure. */
  @Nullable Object read(ForeignForm.Binding binding) throws IOException, ForeignIssues;

  /** Reads a value from a copy of its tokens. */
  @Nullable Object read(ForeignForm.Binding binding, Tokens tokens)
      throws IOException, ForeignIssues;

  @Nullable Object readKey(ForeignForm.Binding binding, String key)
      throws IOException, ForeignIssues;

  /** One value's tokens. */
  interface Tokens {
    void copyTo(Sink sink) throws IOException;
  }
}
