package dev.sealant.internal.read.union;

import dev.sealant.internal.read.base.Reading;
import dev.sealant.internal.token.Cursor;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Finds the variant of an object that comes straight from the parser, and reads it. {@link
 * KeyedUnionReader} is the reference; any other loop gives the same value or the same issues.
 */
public abstract class UnionLoop {
  /** The cursor is live, and at the start of the object. */
  public abstract @Nullable Object read(Cursor in, Reading reading) throws IOException;
}
