package dev.sealant.internal.read.base;

import dev.sealant.internal.token.Cursor;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Reads one member of an object or array. If that has faults, it drops them and gives a stand-in.
 */
public final class SalvagingReader extends Reader {
  private final Reader member;
  private final @Nullable Object standIn;

  public SalvagingReader(Reader member, @Nullable Object standIn) {
    this.member = member;
    this.standIn = standIn;
  }

  @Override
  public @Nullable Object read(Cursor in, Reading reading) throws IOException {
    int faults = reading.faults.count();
    Object value = member.read(in, reading);
    if (value != FAILED || reading.stopped) {
      return value;
    }
    reading.faults.dropFrom(faults);
    return standIn;
  }
}
