package dev.sealant.internal.read.collection;

import dev.sealant.internal.read.base.Reader;
import dev.sealant.internal.read.base.Reading;
import dev.sealant.internal.report.Fault;
import dev.sealant.internal.token.Cursor;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads a map whose keys are secret. A pointer would show a key, so each ends at the map. */
public final class SecretKeysReader extends Reader {
  private final Reader map;

  public SecretKeysReader(Reader map) {
    this.map = map;
  }

  @Override
  public @Nullable Object read(Cursor in, Reading reading) throws IOException {
    int faults = reading.faults.count();
    Object value = map.read(in, reading);
    reading.faults.rewrite(faults, Fault::withoutKeys);
    return value;
  }
}
