package dev.sealant.internal.adapter;

import dev.sealant.internal.model.ForeignForm;
import dev.sealant.internal.token.LentValue;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** What the mapper does for a reader during one call. */
public interface Host {
  /** It stays usable after the call, on any thread. */
  Trees trees();

  /** Reads a lent value. It leaves a live source at the value's last token, even on failure. */
  @Nullable Object read(ForeignForm.Binding binding, LentValue value)
      throws IOException, ForeignIssues;

  /** The binding that reads a value as the mapper's answer to a question about it. */
  default ForeignForm.Binding answering(Question question) {
    throw new IllegalStateException("There is no mapper to ask about " + question);
  }

  @Nullable Object readKey(ForeignForm.Binding binding, String key)
      throws IOException, ForeignIssues;

  /** Who wants to review the value that is about to be read; nearly always nobody. */
  default @Nullable Review review() {
    return null;
  }
}
