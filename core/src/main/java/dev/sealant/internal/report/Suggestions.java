package dev.sealant.internal.report;

import dev.sealant.internal.json.Kind;
import dev.sealant.internal.json.Literal;
import dev.sealant.internal.model.Option;
import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Finds the word that a sender most likely meant. */
public final class Suggestions {
  /** Words this far apart are not close. */
  public static final int FAR = Integer.MAX_VALUE;

  private static final int LONGEST = 256;

  private Suggestions() {}

  /** The closest candidate, the first among equals; or null if none is close. */
  public static @Nullable String nearest(String word, Collection<String> candidates) {
    return nearest(candidates, new Word(word)::distanceTo);
  }

  /** The word that is most likely a misspelling of a name, whatever their order; or null. */
  public static @Nullable String misspelling(String name, Collection<String> words) {
    return nearest(new TreeSet<>(words), word -> distance(word, name));
  }

  private static @Nullable String nearest(
      Collection<String> candidates, java.util.function.ToIntFunction<String> measure) {
    String best = null;
    int least = FAR;
    for (String candidate : candidates) {
      int distance = measure.applyAsInt(candidate);
      if (distance < least) {
        least = distance;
        best = candidate;
      }
    }
    return best;
  }

  /**
   * How far a word is from a candidate, or {@link #FAR}. Nearest is another case; then other spaces
   * or separators; then one edit; then, for a long candidate, two.
   */
  public static int distance(String word, String candidate) {
    return new Word(word).distanceTo(candidate);
  }

  /** A word that is prepared once, to be compared with thousands of candidates. */
  private static final class Word {
    private final String text;
    private @Nullable String letters;
    private int[] points = {};
    private final int[][] scratch = new int[5][];

    Word(String text) {
      this.text = text;
    }

    /** An array of this length, which is within two of the word's own. */
    private int[] scratch(int length) {
      int index = length - points.length + 2;
      if (scratch[index] == null) {
        scratch[index] = new int[length];
      }
      return scratch[index];
    }

    int distanceTo(String candidate) {
      if (text.length() > Math.max(LONGEST, candidate.length() + 1)) {
        return FAR;
      } else if (text.equalsIgnoreCase(candidate)) {
        return 0;
      }
      if (letters == null) {
        letters = letters(text);
        points = folded(text, new int[text.codePointCount(0, text.length())]);
      }
      if (!letters.isEmpty() && hasLetters(candidate, letters)) {
        return 1;
      }
      int allowed = candidate.length() >= 8 ? 2 : 1;
      int length = candidate.codePointCount(0, candidate.length());
      if (Math.abs(length - points.length) > allowed) {
        return FAR;
      }
      int edits = edits(points, folded(candidate, scratch(length)), 0, 0, allowed);
      return edits <= allowed ? 1 + edits : FAR;
    }
  }

  private static boolean hasLetters(String candidate, String letters) {
    if (!isAscii(candidate) || !isAscii(letters)) {
      return letters.equalsIgnoreCase(letters(candidate));
    }
    int matched = 0;
    for (int i = 0; i < candidate.length(); i++) {
      char c = candidate.charAt(i);
      if (isLetter(c)
          && (matched == letters.length()
              || Character.toLowerCase(c) != Character.toLowerCase(letters.charAt(matched++)))) {
        return false;
      }
    }
    return matched == letters.length();
  }

  private static boolean isLetter(char c) {
    return c != '_' && c != '-' && (Character.isSurrogate(c) || !Echo.isInvisible(c));
  }

  private static int[] folded(String word, int[] points) {
    for (int i = 0, at = 0; i < points.length; i++) {
      int point = word.codePointAt(at);
      at += Character.charCount(point);
      points[i] = Character.toLowerCase(point);
    }
    return points;
  }

  /** A word without its spaces and separators, and with full-width letters as plain ones. */
  private static String letters(String raw) {
    String word = isAscii(raw) ? raw : Normalizer.normalize(raw, Normalizer.Form.NFKC);
    StringBuilder letters = new StringBuilder(word.length());
    for (int i = 0; i < word.length(); i++) {
      char c = word.charAt(i);
      if (isLetter(c)) {
        letters.append(c);
      }
    }
    return letters.toString();
  }

  /** The edits between two tails, a transposition being one; or more than allowed. */
  private static int edits(int[] a, int[] b, int fromA, int fromB, int allowed) {
    int i = fromA;
    int j = fromB;
    while (i < a.length && j < b.length && a[i] == b[j]) {
      i++;
      j++;
    }
    if (i == a.length || j == b.length) {
      return a.length - i + b.length - j;
    }
    if (allowed == 0) {
      return 1;
    }
    int rest = edits(a, b, i + 1, j + 1, allowed - 1);
    rest = Math.min(rest, edits(a, b, i + 1, j, allowed - 1));
    rest = Math.min(rest, edits(a, b, i, j + 1, allowed - 1));
    if (i + 1 < a.length && j + 1 < b.length && a[i] == b[j + 1] && a[i + 1] == b[j]) {
      rest = Math.min(rest, edits(a, b, i + 2, j + 2, allowed - 1));
    }
    return 1 + rest;
  }

  private static boolean isAscii(String word) {
    for (int i = 0; i < word.length(); i++) {
      if (word.charAt(i) > 0x7F) {
        return false;
      }
    }
    return true;
  }

  /** The key of these options that a value most likely misspells. */
  static @Nullable Literal nearest(Found found, List<Option> options) {
    Word word = new Word(found.text());
    Literal best = null;
    int least = FAR;
    for (Option option : options) {
      // By index: an iterator for each of thousands of options is most of the work.
      for (int i = 0; i < option.keys().size(); i++) {
        Literal key = option.keys().get(i);
        boolean words = key.kind() == Kind.STRING && found.kind() == Kind.STRING;
        int distance =
            words ? word.distanceTo(key.text()) : found.text().equals(key.text()) ? 0 : FAR;
        if (distance < least) {
          least = distance;
          best = key;
        }
      }
    }
    return best;
  }
}
