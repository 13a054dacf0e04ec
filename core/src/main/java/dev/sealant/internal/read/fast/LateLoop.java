package dev.sealant.internal.read.fast;

import dev.sealant.internal.read.base.Reading;
import dev.sealant.internal.read.object.ObjectLoop;
import dev.sealant.internal.token.Cursor;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A generated loop that reads a variant on from a late tag, given its {@link EarlyMembers}. */
abstract class LateLoop {
  /**
   * As {@link ObjectLoop#read}.
   *
   * @param early the members that came before the tag, by their bits
   * @param base the slot that has the value of the first kind of member, and so on
   */
  abstract @Nullable Object read(Cursor in, Reading reading, long start, long early, int base)
      throws IOException;
}
