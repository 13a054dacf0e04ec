package dev.sealant.internal.token;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A fixed list of strings that can be looked up without making one. */
public final class Keys {
  public static final int UNKNOWN = -1;
  public static final int END = -2;

  private final String[] keys;
  private final char[][] chars;
  private final boolean ignoreCase;
  private final int[] table;
  private volatile @Nullable Object encoded;

  /** Where a key is repeated, the first one counts. Case is that of ASCII letters. */
  public Keys(List<String> keys, boolean ignoreCase) {
    this.keys = new String[keys.size()];
    this.chars = new char[keys.size()][];
    this.ignoreCase = ignoreCase;
    this.table = new int[Integer.highestOneBit(keys.size() * 4 + 1) * 2];
    Arrays.fill(table, UNKNOWN);
    for (int i = 0; i < keys.size(); i++) {
      // Jackson 2 interns the keys that it reads, so most comparisons end at identity.
      this.keys[i] = keys.get(i).intern();
      this.chars[i] = keys.get(i).toCharArray();
      int slot = slot(hash(chars[i], 0, chars[i].length));
      while (table[slot] != UNKNOWN) {
        slot = (slot + 1) & (table.length - 1);
      }
      table[slot] = i;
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
    for (int slot = slot(key.hashCode()); ; slot = (slot + 1) & (table.length - 1)) {
      int index = table[slot];
      if (index == UNKNOWN || keys[index].equals(key)) {
        return index;
      }
    }
  }

  public int find(char[] text, int offset, int length) {
    for (int slot = slot(hash(text, offset, length)); ; slot = (slot + 1) & (table.length - 1)) {
      int index = table[slot];
      if (index == UNKNOWN || same(chars[index], text, offset, length)) {
        return index;
      }
    }
  }

  private boolean same(char[] key, char[] text, int offset, int length) {
    if (key.length != length) {
      return false;
    }
    for (int i = 0; i < length; i++) {
      if (key[i] != text[offset + i] && !(ignoreCase && lower(key[i]) == lower(text[offset + i]))) {
        return false;
      }
    }
    return true;
  }

  /** The same as {@code String.hashCode}, of the text in lower case if case is ignored. */
  private int hash(char[] text, int offset, int length) {
    int hash = 0;
    for (int i = offset; i < offset + length; i++) {
      hash = 31 * hash + (ignoreCase ? lower(text[i]) : text[i]);
    }
    return hash;
  }

  private int slot(int hash) {
    return ((hash * 0x9E3779B9) >>> 12) & (table.length - 1);
  }

  private static char lower(char c) {
    return c >= 'A' && c <= 'Z' ? (char) (c + ('a' - 'A')) : c;
  }

  /** These keys as an adapter last encoded them for its parser or generator. */
  public @Nullable Object encoded() {
    return encoded;
  }

  public void setEncoded(Object encoded) {
    this.encoded = encoded;
  }
}
