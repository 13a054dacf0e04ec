package dev.sealant.internal.read.object;

import dev.sealant.internal.read.base.Reading;
import dev.sealant.internal.token.Cursor;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Reads an object's members and builds its value. {@link GeneralObjectReader} is the reference; any
 * other loop gives the same value or the same issues, and leaves the cursor in the same place. It
 * is only given a cursor that is live.
 */
public abstract class ObjectLoop {
  /** In place of a tag: no member has been read, and the cursor is at the start of the object. */
  public static final Object NO_TAG = new Object();

  /**
   * Reads on to the end of the object.
   *
   * @param start the position of the object's first token
   * @param tag the value of the first field, if a union has read that member; else {@link #NO_TAG}
   */
  public abstract @Nullable Object read(
      Cursor in, Reading reading, long start, @Nullable Object tag) throws IOException;
}
