package dev.sealant.internal.read.base;

import dev.sealant.internal.token.Cursor;
import java.io.IOException;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/**
 * What each reader made of each object and array within one held value. With it, a fit is computed
 * once per value and shape, however untagged unions nest.
 */
public final class UntaggedMemo {
  /** No reader has tried this yet. */
  public static final Object UNTRIED = new Object();

  private static final Object NULL = new Object();

  private final int first;
  private final int length;
  private final IdentityHashMap<Reader, Object[]> results = new IdentityHashMap<>(2);

  public UntaggedMemo(int first, int last) {
    this.first = first;
    this.length = last - first + 1;
  }

  /** What this reader gave at a mark. On a value, the cursor is moved to its end. */
  public @Nullable Object recall(Reader reader, Cursor in, int mark) throws IOException {
    Object[] known = results.get(reader);
    Object result = known == null ? null : known[mark - first];
    if (result == null) {
      return UNTRIED;
    }
    if (result != Reader.FAILED) {
      in.skip();
    }
    return result == NULL ? null : result;
  }

  public void remember(Reader reader, int mark, @Nullable Object result) {
    results.computeIfAbsent(reader, unused -> new Object[length])[mark - first] =
        result == null ? NULL : result;
  }
}
