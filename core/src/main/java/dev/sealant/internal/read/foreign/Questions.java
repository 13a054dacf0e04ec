package dev.sealant.internal.read.foreign;

import dev.sealant.internal.adapter.ForeignIssues;
import dev.sealant.internal.adapter.Question;
import dev.sealant.internal.read.base.Reader;
import dev.sealant.internal.read.base.Reading;
import dev.sealant.internal.token.Cursor;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Puts questions to the mapper. */
public final class Questions {
  private Questions() {}

  /**
   * Lends the value at the cursor to the mapper, and moves to its last token.
   *
   * @return the answer, or {@link Reader#FAILED} if a handler has thrown
   */
  public static @Nullable Object ask(Question question, Cursor in, Reading reading)
      throws IOException {
    long start = in.position();
    Delegation delegation = new Delegation(in, reading);
    Object answer;
    try {
      answer = reading.host().read(reading.host().answering(question), delegation);
    } catch (ForeignIssues failure) {
      answer = reading.fail(start, words -> failure.faults().get(0).finding);
    }
    delegation.finish();
    return answer;
  }
}
