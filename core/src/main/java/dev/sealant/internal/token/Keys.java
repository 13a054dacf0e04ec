package dev.sealant.internal.token;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A fixed list of strings that can be looked up without making one. */
public final class Keys {
  public static final int UNKNOWN = -1;
  public static final int END = -2;

  /** The characters in a {@code long}. */
  private static final int WORD = 4;

  private static final long MIXER = 0x9E3779B97F4A7C15L;

  /** A key with two words from each end, which are all of it if it has no more than four. */
  @SuppressWarnings("ArrayRecordComponent") // Entries are never compared.
  private record Entry(
      int index,
      long head,
      long second,
      long nextToLast,
      long tail,
      int length,
      char[] chars,
      @Nullable Entry next) {}

  private final Key[] keys;
  private final boolean ignoreCase;

  /** An open hash table of indexes, by a string's own hash code. */
  private final int[] byHash;

  private final @Nullable Entry[] byChars;
  private final int shift;

  /** Where a key is repeated, the first one counts. Case is that of ASCII letters. */
  public Keys(List<String> texts, boolean ignoreCase) {
    this.keys = new Key[texts.size()];
    this.ignoreCase = ignoreCase;
    this.byHash = new int[Integer.highestOneBit(keys.length * 2 + 16) * 2];
    this.byChars = new Entry[byHash.length];
    this.shift = Long.numberOfLeadingZeros(byHash.length - 1);
    Arrays.fill(byHash, UNKNOWN);
    for (int i = 0; i < keys.length; i++) {
      keys[i] = new Key(texts.get(i));
      int slot = slot(keys[i].text.hashCode());
      while (byHash[slot] != UNKNOWN) {
        slot = (slot + 1) & (byHash.length - 1);
      }
      byHash[slot] = i;
    }
    for (int i = keys.length - 1; i >= 0; i--) {
      int length = get(i).length();
      char[] chars = ignoreCase ? folded(get(i).toCharArray(), 0, length) : get(i).toCharArray();
      long head = head(chars, 0, length);
      long tail = tail(chars, 0, length);
      long second = second(chars, 0, length);
      long nextToLast = nextToLast(chars, 0, length);
      int slot =
          slot(head + 31 * tail + 961 * (second + 31 * nextToLast) + middle(chars, 0, length));
      byChars[slot] = new Entry(i, head, second, nextToLast, tail, length, chars, byChars[slot]);
    }
  }

  public int size() {
    return keys.length;
  }

  public String get(int index) {
    return keys[index].text;
  }

  public Key key(int index) {
    return keys[index];
  }

  public boolean ignoresCase() {
    return ignoreCase;
  }

  public int find(String key) {
    if (ignoreCase) {
      return find(key.toCharArray(), 0, key.length());
    }
    for (int slot = slot(key.hashCode()); ; slot = (slot + 1) & (byHash.length - 1)) {
      int index = byHash[slot];
      if (index == UNKNOWN || keys[index].text.equals(key)) {
        return index;
      }
    }
  }

  /** Text of up to sixteen characters, as most tags are, is found with no loop over them. */
  public int find(char[] buffer, int from, int length) {
    char[] text = ignoreCase ? folded(buffer, from, length) : buffer;
    int offset = ignoreCase ? 0 : from;
    long head = head(text, offset, length);
    long tail = tail(text, offset, length);
    long second = second(text, offset, length);
    long nextToLast = nextToLast(text, offset, length);
    Entry entry =
        byChars[
            slot(
                head
                    + 31 * tail
                    + 961 * (second + 31 * nextToLast)
                    + middle(text, offset, length))];
    for (; entry != null; entry = entry.next) {
      if (entry.head == head
          && entry.tail == tail
          && entry.length == length
          && (length <= 2 * WORD || (entry.second == second && entry.nextToLast == nextToLast))
          && (length <= 4 * WORD
              || Arrays.equals(entry.chars, 0, length, text, offset, offset + length))) {
        return entry.index;
      }
    }
    return UNKNOWN;
  }

  private static long head(char[] text, int offset, int length) {
    if (length >= WORD) {
      return word(text, offset);
    }
    return length == 0
        ? 0
        : text[offset]
            | (long) text[offset + (length >> 1)] << 16
            | (long) text[offset + length - 1] << 32;
  }

  private static long tail(char[] text, int offset, int length) {
    return length > WORD ? word(text, offset + length - WORD) : 0;
  }

  private static long second(char[] text, int offset, int length) {
    return length > 2 * WORD ? word(text, offset + WORD) : 0;
  }

  private static long nextToLast(char[] text, int offset, int length) {
    return length > 3 * WORD ? word(text, offset + length - 2 * WORD) : 0;
  }

  /** A hash of what lies between those four words. */
  private static long middle(char[] text, int offset, int length) {
    long hash = 0;
    for (int i = 2 * WORD; i < length - 2 * WORD; i += WORD) {
      hash = (hash + word(text, offset + i)) * MIXER;
    }
    return hash;
  }

  private static long word(char[] text, int at) {
    return text[at]
        | (long) text[at + 1] << 16
        | (long) text[at + 2] << 32
        | (long) text[at + 3] << 48;
  }

  private int slot(long hash) {
    return (int) (((hash ^ (hash >>> 29)) * MIXER) >>> shift);
  }

  private static char[] folded(char[] text, int offset, int length) {
    char[] copy = Arrays.copyOfRange(text, offset, offset + length);
    for (int i = 0; i < length; i++) {
      copy[i] = copy[i] >= 'A' && copy[i] <= 'Z' ? (char) (copy[i] + ('a' - 'A')) : copy[i];
    }
    return copy;
  }
}
