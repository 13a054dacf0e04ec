package dev.sealant.internal.report;

/** A line and a column packed into a {@code long}, so that noting one allocates nothing. */
public final class Position {
  /** Where there is no source text. */
  public static final long NONE = -1L;

  private Position() {}

  public static long of(int line, int column) {
    return line <= 0 ? NONE : ((long) line << 32) | (column & 0xFFFFFFFFL);
  }

  public static int line(long position) {
    return (int) (position >> 32);
  }

  public static int column(long position) {
    return (int) position;
  }
}
