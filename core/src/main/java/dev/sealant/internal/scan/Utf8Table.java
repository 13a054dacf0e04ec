package dev.sealant.internal.scan;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.sealant.internal.token.Keys;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Finds a string by its bytes, without decoding them. The first and the last word of a text are its
 * hash, and all there is to compare if it has up to sixteen bytes.
 */
@SuppressWarnings("ArrayRecordComponent") // Tables and entries are never compared.
public record Utf8Table(@Nullable Entry[] buckets) {
  private static final long MIXER = 0x9E3779B97F4A7C15L;
  private static final int CACHE_BUCKETS = 1024;
  private static final int LONGEST_CACHED = 64;

  /** A longer chain means texts that differ only in the middle. They are left out of the table. */
  private static final int LONGEST_CHAIN = 8;

  record Entry(
      long head,
      long tail,
      int length,
      byte[] bytes,
      String text,
      int index,
      @Nullable Entry next) {}

  /** A table of those keys that have a plain spelling. A caller looks others up as text. */
  public static Utf8Table of(Keys keys) {
    Utf8Table table = new Utf8Table(new Entry[Integer.highestOneBit(keys.size() + 4) * 8]);
    int[] chains = new int[table.buckets.length];
    for (int i = 0; i < keys.size(); i++) {
      String text = keys.get(i);
      byte[] bytes = Utf8Key.plainBytes(text);
      if (bytes != null) {
        int length = bytes.length;
        byte[] padded = Arrays.copyOf(bytes, Math.max(length, Long.BYTES));
        long head = (long) ByteWindow.WORDS.get(padded, 0);
        long tail =
            length > Long.BYTES ? (long) ByteWindow.WORDS.get(padded, length - Long.BYTES) : 0;
        int bucket = table.bucket(head, tail);
        if (++chains[bucket] <= LONGEST_CHAIN) {
          table.buckets[bucket] =
              new Entry(head, tail, length, bytes, text, keys.find(text), table.buckets[bucket]);
        }
      }
    }
    return table;
  }

  /** An empty table for {@link #cached}. Threads may share it, as its entries are immutable. */
  public static Utf8Table cache() {
    return new Utf8Table(new Entry[CACHE_BUCKETS]);
  }

  /** The entry for the bytes from an index on. */
  @Nullable Entry find(ByteWindow in, int start, int length) {
    long head = head(in, start, length);
    long tail = tail(in, start, length);
    for (Entry entry = buckets[bucket(head, tail)]; entry != null; entry = entry.next) {
      if (entry.head == head
          && entry.tail == tail
          && entry.length == length
          && (length <= 2 * Long.BYTES
              || Arrays.equals(entry.bytes, 0, length, in.bytes, start, start + length))) {
        return entry;
      }
    }
    return null;
  }

  /** The string for some ASCII bytes: the same one as last time, with its hash code, if it can. */
  String cached(ByteWindow in, int start, int length) {
    Entry known = find(in, start, length);
    return known != null ? known.text : remember(in, start, length);
  }

  private String remember(ByteWindow in, int start, int length) {
    String text = StringScanner.latin1(in.bytes, start, length);
    if (length <= LONGEST_CACHED) {
      long head = head(in, start, length);
      long tail = tail(in, start, length);
      int bucket = bucket(head, tail);
      // A bucket keeps its first key and its latest, so the cache has a fixed size.
      Entry first = buckets[bucket];
      Entry kept = first == null || first.next == null ? first : first.next;
      buckets[bucket] = new Entry(head, tail, length, text.getBytes(ISO_8859_1), text, 0, kept);
    }
    return text;
  }

  private static long head(ByteWindow in, int start, int length) {
    long word = in.word(start);
    return length >= Long.BYTES ? word : word & ((1L << (length * Byte.SIZE)) - 1);
  }

  private static long tail(ByteWindow in, int start, int length) {
    return length > Long.BYTES ? in.word(start + length - Long.BYTES) : 0;
  }

  private int bucket(long head, long tail) {
    long mixed = head + Long.rotateLeft(tail, 29);
    return (int) (((mixed ^ (mixed >>> 32)) * MIXER) >>> 40) & (buckets.length - 1);
  }
}
