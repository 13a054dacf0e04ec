package dev.sealant.internal.token;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A fixed list of strings that can be looked up without making one. */
public final class Keys {
  public static final int UNKNOWN = -1;
  public static final int END = -2;

  /** Seven bits for each character, after one that marks the length, in two words. */
  private static final int PACKED = 18;

  private static final int PACKED_IN_ONE = 8;

  private final String[] keys;
  private final char[][] chars;
  private final boolean ignoreCase;

  /** Two open hash tables of indexes: by a string's own hash code, and by its packed text. */
  private final int[] byHash;

  private final int[] byText;

  /** The two words of each key. Text that doesn't pack has a negative first word, a mere hash. */
  private final long[] packed;

  private final int shift;
  private volatile @Nullable Object encoded;

  /** Where a key is repeated, the first one counts. Case is that of ASCII letters. */
  public Keys(List<String> keys, boolean ignoreCase) {
    this.keys = new String[keys.size()];
    this.chars = new char[keys.size()][];
    this.packed = new long[keys.size() * 2];
    this.ignoreCase = ignoreCase;
    this.byHash = new int[Integer.highestOneBit(keys.size() * 2 + 16) * 2];
    this.shift = Long.numberOfLeadingZeros(byHash.length - 1);
    Arrays.fill(byHash, UNKNOWN);
    this.byText = byHash.clone();
    for (int i = 0; i < keys.size(); i++) {
      // Jackson 2 interns the keys that it reads, so most comparisons end at identity.
      this.keys[i] = keys.get(i).intern();
      this.chars[i] = folded(keys.get(i).toCharArray(), 0, keys.get(i).length());
      int slot = slot(this.keys[i].hashCode());
      while (byHash[slot] != UNKNOWN) {
        slot = (slot + 1) & (byHash.length - 1);
      }
      byHash[slot] = i;
      probe(chars[i], 0, chars[i].length, i);
    }
  }

  public int size() {
    return keys.length;
  }

  public String get(int index) {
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
      if (index == UNKNOWN || keys[index].equals(key)) {
        return index;
      }
    }
  }

  public int find(char[] text, int offset, int length) {
    if (length <= PACKED_IN_ONE && !ignoreCase) {
      // Most tags take this way, which is the same as the probe with a first word of zero.
      long low = 1;
      int all = 0;
      for (int i = 0; i < length; i++) {
        low = (low << 7) ^ text[offset + i];
        all |= text[offset + i];
      }
      int index = byText[slot(low)];
      if (all < 0x80
          && index != UNKNOWN
          && packed[2 * index + 1] == low
          && packed[2 * index] == 0) {
        return index;
      }
    }
    return ignoreCase
        ? probe(folded(text, offset, length), 0, length, UNKNOWN)
        : probe(text, offset, length, UNKNOWN);
  }

  /**
   * Finds text, or if it is absent and has an index, enters it. Short ASCII text is packed into two
   * words that stand for it alone, which saves a second pass to compare it.
   */
  private int probe(char[] text, int offset, int length, int newIndex) {
    long high = 0;
    long low = 1;
    int all = 0;
    for (int i = 0; i < length; i++) {
      char c = text[offset + i];
      high = Long.rotateLeft(high, 7) ^ (low >>> (Long.SIZE - 7));
      low = (low << 7) ^ c;
      all |= c;
    }
    high |= length <= PACKED && all < 0x80 ? 0 : Long.MIN_VALUE;
    for (int slot = slot(low + 31 * high); ; slot = (slot + 1) & (byText.length - 1)) {
      int index = byText[slot];
      if (index == UNKNOWN) {
        if (newIndex != UNKNOWN) {
          byText[slot] = newIndex;
          packed[2 * newIndex] = high;
          packed[2 * newIndex + 1] = low;
        }
        return newIndex;
      } else if (packed[2 * index] == high
          && packed[2 * index + 1] == low
          && (high >= 0
              || Arrays.equals(
                  chars[index], 0, chars[index].length, text, offset, offset + length))) {
        return index;
      }
    }
  }

  private int slot(long hash) {
    return (int) ((hash * 0x9E3779B97F4A7C15L) >>> shift);
  }

  private char[] folded(char[] text, int offset, int length) {
    char[] copy = Arrays.copyOfRange(text, offset, offset + length);
    for (int i = 0; ignoreCase && i < length; i++) {
      copy[i] = copy[i] >= 'A' && copy[i] <= 'Z' ? (char) (copy[i] + ('a' - 'A')) : copy[i];
    }
    return copy;
  }

  /** These keys as an adapter last encoded them for its parser or generator. */
  public @Nullable Object encoded() {
    return encoded;
  }

  public void setEncoded(Object encoded) {
    this.encoded = encoded;
  }
}
