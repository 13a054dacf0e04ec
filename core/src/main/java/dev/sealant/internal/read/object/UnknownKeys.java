package dev.sealant.internal.read.object;

import dev.sealant.internal.read.base.Reading;
import dev.sealant.internal.token.Cursor;
import java.io.IOException;

/** Who has a say before an object refuses a key. */
public interface UnknownKeys {
  /** Reads the key's value, which is at the cursor. Returns false if the key is to be refused. */
  boolean take(String key, Cursor in, Reading reading) throws IOException;
}
