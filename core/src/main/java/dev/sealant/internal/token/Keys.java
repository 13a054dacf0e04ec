package dev.sealant.internal.token;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A fixed list of strings that can be looked up without making one. */
public final class Keys {
  public static final int UNKNOWN = -1;
  public static final int END = -2;

  /** Seven bits for each character, after one that marks the length. */
  private static final int PACKED = 8;

  private final String[] keys;
  private final char[][] chars;
  private final boolean ignoreCase;

  /** Two open hash tables of indexes: by a string's own hash code, and by {@link #code}. */
  private final int[] byHash;

  private final int[] byCode;
  private final long[] codes;
  private final int shift;
  private volatile @Nullable Object encoded;

  /** Where a key is repeated, the first one counts. Case is that of ASCII letters. */
  public Keys(List<String> keys, boolean ignoreCase) {
    this.keys = new String[keys.size()];
    this.chars = new char[keys.size()][];
    this.codes = new long[keys.size()];
    this.ignoreCase = ignoreCase;
    this.byHash = new int[Integer.highestOneBit(keys.size() * 4 + 4) * 2];
    this.shift = Long.numberOfLeadingZeros(byHash.length - 1);
    Arrays.fill(byHash, UNKNOWN);
    this.byCode = byHash.clone();
    for (int i = 0; i < keys.size(); i++) {
      // Jackson 2 interns the keys that it reads, so most comparisons end at identity.
      this.keys[i] = keys.get(i).intern();
      this.chars[i] = folded(keys.get(i).toCharArray(), 0, keys.get(i).length());
      this.codes[i] = code(chars[i], 0, chars[i].length);
      insert(byHash, this.keys[i].hashCode(), i);
      insert(byCode, codes[i], i);
    }
  }

  private void insert(int[] table, long hash, int index) {
    int slot = slot(hash);
    while (table[slot] != UNKNOWN) {
      slot = (slot + 1) & (table.length - 1);
    }
    table[slot] = index;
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
    return ignoreCase
        ? findExact(folded(text, offset, length), 0, length)
        : findExact(text, offset, length);
  }

  private int findExact(char[] text, int offset, int length) {
    long code = code(text, offset, length);
    for (int slot = slot(code); ; slot = (slot + 1) & (byCode.length - 1)) {
      int index = byCode[slot];
      if (index == UNKNOWN
          || (codes[index] == code
              && (code >= 0
                  || Arrays.equals(
                      chars[index], 0, chars[index].length, text, offset, offset + length)))) {
        return index;
      }
    }
  }

  /**
   * Short ASCII text packed into a positive number, which stands for it alone and saves comparing
   * it. Any other text has a negative hash.
   */
  private static long code(char[] text, int offset, int length) {
    long code = 1;
    int all = 0;
    for (int i = 0; i < length; i++) {
      char c = text[offset + i];
      code = Long.rotateLeft(code, 7) ^ c;
      all |= c;
    }
    return length <= PACKED && all < 0x80 ? code : code | Long.MIN_VALUE;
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
