package dev.sealant.internal.read.base;

import dev.sealant.internal.access.Assembly;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What the model's constructors gave or threw while a document was scanned, in order. If the
 * general reader must then read the document again, it takes these outcomes in place of a second
 * call. So a constructor with side effects runs once for each object, as it does with no scanner.
 */
public final class BuildLog {
  private static final int FIRST_CAPACITY = 16;

  /** The outcome of a constructor that threw. */
  public record Thrown(Throwable failure) {}

  /** An assembly, then its outcome, and so on. */
  private @Nullable Object[] entries = new Object[FIRST_CAPACITY];

  private int size;

  /** How many entries are still to be replayed. They are the last ones. */
  private int pending;

  public void add(Assembly assembly, @Nullable Object value) {
    int index = size;
    if (index == entries.length) {
      entries = Arrays.copyOf(entries, index * 2);
    }
    entries[index] = assembly;
    entries[index + 1] = value;
    size = index + 2;
  }

  public void addFailure(Assembly assembly, Throwable failure) {
    add(assembly, new Thrown(failure));
  }

  /** Starts a read of the document from its beginning. */
  public void rewind() {
    pending = size;
  }

  /** Whether the next outcome is this assembly's. If not, no later one can be trusted either. */
  @SuppressWarnings("ReferenceEquality") // Both readers work from the very same form.
  public boolean continuesWith(Assembly assembly) {
    if (pending > 0 && entries[size - pending] != assembly) {
      size -= pending;
      pending = 0;
    }
    return pending > 0;
  }

  /** Takes the next outcome: a value, or a {@link Thrown}. */
  public @Nullable Object next() {
    pending -= 2;
    return entries[size - pending - 1];
  }
}
