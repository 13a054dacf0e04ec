package dev.sealant.internal.read.base;

import dev.sealant.internal.token.Cursor;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Closes a cycle: it stands for a reader that was still being compiled when this was needed. */
public final class LinkReader extends Reader {
  private @Nullable Reader target;

  public void link(Reader reader) {
    target = reader;
  }

  @Override
  public Reader target() {
    return Objects.requireNonNull(target).target();
  }

  @Override
  public @Nullable Object read(Cursor in, Reading reading) throws IOException {
    Reader reader = Objects.requireNonNull(target);
    UntaggedMemo memo = reading.quiet && in.token().opens() ? reading.memoFor(in) : null;
    if (memo == null) {
      return reader.read(in, reading);
    }
    // Each level of an untagged union might otherwise read this whole chain again.
    int mark = in.mark();
    Object value = memo.recall(this, mark);
    if (value == UntaggedMemo.UNTRIED) {
      value = reader.read(in, reading);
      memo.remember(this, mark, value);
    }
    return value == FAILED ? reading.stop() : value;
  }
}
