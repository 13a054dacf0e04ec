package dev.sealant.internal.write;

import dev.sealant.internal.adapter.Output;
import java.io.IOException;

/** A generated loop that writes the fields of one kind of object. */
abstract class FieldLoop {
  abstract void write(Object owner, Output out, int room) throws IOException;
}
