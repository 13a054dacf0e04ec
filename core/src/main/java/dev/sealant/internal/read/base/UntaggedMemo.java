package dev.sealant.internal.read.base;

import dev.sealant.internal.token.Budget;
import dev.sealant.internal.token.Cursor;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * What readers made of the objects and arrays within one held value. With it, a fit is computed
 * once per value and shape, however untagged unions nest. It is a hash table by reader and mark,
 * and its memory counts against the read's budget.
 */
public final class UntaggedMemo {
  /** No reader has tried this yet. */
  public static final Object UNTRIED = new Object();

  private static final int FIRST_CAPACITY = 8;
  private static final int SLOT_BYTES = 12;
  private static final int[] NO_MARKS = {};
  private static final Object[] NO_ENTRIES = {};

  private final Cursor cursor;
  private final Budget budget;
  private int[] marks = NO_MARKS;

  /** For each slot, a reader and then its result. */
  private @Nullable Object[] entries = NO_ENTRIES;

  private int size;
  private long bytes;

  public UntaggedMemo(Cursor cursor) {
    this.cursor = cursor;
    this.budget = cursor.budget();
  }

  /** Whether this is the cursor that the marks belong to. A default's JSON has another. */
  public boolean covers(Cursor in) {
    return in == cursor;
  }

  /** What this reader gave at a mark. On anything but a failure, the cursor moves to its end. */
  public @Nullable Object recall(Reader reader, int mark) throws IOException {
    int slot = size == 0 ? -1 : slot(reader, cursor.identity(mark));
    if (slot < 0 || entries[2 * slot] == null) {
      return UNTRIED;
    }
    Object result = entries[2 * slot + 1];
    if (result != Reader.FAILED) {
      cursor.skip();
    }
    return result;
  }

  public void remember(Reader reader, int mark, @Nullable Object result) {
    if (2 * size >= marks.length) {
      grow();
    }
    put(reader, cursor.identity(mark), result);
  }

  /** Counts memory that only this memo keeps in use. */
  public void hold(long more) {
    bytes += more;
    budget.hold(more);
  }

  /** Gives the memory back, once the outermost union has chosen. */
  public void release() {
    budget.release(bytes);
  }

  private void put(Object reader, int mark, @Nullable Object result) {
    int slot = slot(reader, mark);
    size += entries[2 * slot] == null ? 1 : 0;
    marks[slot] = mark;
    entries[2 * slot] = reader;
    entries[2 * slot + 1] = result;
  }

  /** The slot that has this entry, or else the free one where it belongs. */
  private int slot(Object reader, int mark) {
    int mask = marks.length - 1;
    int hash = (mark + System.identityHashCode(reader)) * 0x9E3779B9;
    int slot = hash >>> Integer.numberOfLeadingZeros(mask);
    while (entries[2 * slot] != null && (entries[2 * slot] != reader || marks[slot] != mark)) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private void grow() {
    int[] oldMarks = marks;
    @Nullable Object[] oldEntries = entries;
    int capacity = Math.max(FIRST_CAPACITY, 2 * oldMarks.length);
    hold((long) SLOT_BYTES * (capacity - oldMarks.length));
    marks = new int[capacity];
    entries = new Object[2 * capacity];
    size = 0;
    for (int i = 0; i < oldMarks.length; i++) {
      Object reader = oldEntries[2 * i];
      if (reader != null) {
        put(reader, oldMarks[i], oldEntries[2 * i + 1]);
      }
    }
  }
}
