package dev.sealant.generator.internal.naming;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;

/**
 * Makes a legal Java identifier of any text. The result is ASCII, so that it is also a safe file
 * name and compiles in any encoding.
 */
public final class Identifiers {
  private static final int LONGEST = 80;

  /** What every record has or the generator adds, and the package that a field would hide. */
  private static final Set<String> TAKEN_METHODS =
      Set.of(
          "clone",
          "finalize",
          "getClass",
          "hashCode",
          "notify",
          "notifyAll",
          "toString",
          "wait",
          "equals",
          "toBuilder",
          "java",
          "serialVersionUID",
          "serialPersistentFields");

  /** The classes of {@code java.lang} that Java source can hardly do without. */
  private static final Set<String> TAKEN_TYPES =
      Set.of("Object", "String", "Boolean", "Integer", "Long", "Double", "Record", "Enum", "Class");

  /** Windows cannot hold a file with one of these names. */
  private static final Pattern DEVICE = Pattern.compile("(?i)con|prn|aux|nul|com[0-9]|lpt[0-9]");

  private static final Pattern WORD_BREAK =
      Pattern.compile(" +|(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})");

  private static final String SYMBOLS = "+-*/<>=!&|%^~@#$?.,:;_ ()[]{}\\'\"`";
  private static final List<String> SYMBOL_NAMES =
      List.of(
          ("plus minus star slash less greater equals not and or percent caret tilde at hash dollar"
                  + " question dot comma colon semicolon underscore space open close open close"
                  + " open close backslash apostrophe quote backtick")
              .split(" "));

  private Identifiers() {}

  /** {@code raw_cell} gives {@code RawCell}. Capitals are kept, as in {@code JSONRPCMessage}. */
  public static String typeName(String text) {
    StringBuilder joined = new StringBuilder();
    boolean shouted = text.contains("_") && text.equals(text.toUpperCase(Locale.ROOT));
    for (String word : words(text)) {
      joined.append(capitalized(shouted ? word.toLowerCase(Locale.ROOT) : word));
    }
    String name = startingWithLetter(joined.toString(), "V");
    return TAKEN_TYPES.contains(name) || DEVICE.matcher(name).matches() ? name + "Value" : name;
  }

  /** {@code max-files} gives {@code maxFiles}, {@code +1} gives {@code plus1}. */
  public static String componentName(String key) {
    String name = key;
    if (!key.matches("[a-z][A-Za-z0-9]*") || key.length() > LONGEST) {
      StringBuilder joined = new StringBuilder();
      for (String word : words(key)) {
        String lower = word.toLowerCase(Locale.ROOT);
        joined.append(joined.isEmpty() ? lower : capitalized(lower));
      }
      name = startingWithLetter(joined.toString(), "v");
    }
    return SourceVersion.isKeyword(name, SourceVersion.RELEASE_17) || TAKEN_METHODS.contains(name)
        ? name + "_"
        : name;
  }

  /** {@code in_progress} gives {@code IN_PROGRESS}, {@code 2.0} gives {@code V2_0}. */
  public static String constantName(String key) {
    return startingWithLetter(String.join("_", words(key)).toUpperCase(Locale.ROOT), "V");
  }

  /** The name for one element of a list: {@code tools} gives {@code tool}. */
  public static String singular(String plural) {
    if (plural.endsWith("hildren")) {
      return plural.substring(0, plural.length() - 3);
    } else if (plural.matches("(?s).*..ies")) {
      return plural.substring(0, plural.length() - 3) + "y";
    } else if (plural.matches("(?s).*(ss|sh|[^a]ch|x|tus|lias)es")) {
      return plural.substring(0, plural.length() - 2);
    }
    return plural.matches("(?s).*..[^sui]s")
        ? plural.substring(0, plural.length() - 1)
        : plural + " item";
  }

  /**
   * Gives each text a name of its own. A text that is its name already keeps it, and the others are
   * numbered in alphabetical order, so the order of the keys in the schema does not matter.
   */
  public static Map<String, String> distinct(Collection<String> texts, UnaryOperator<String> name) {
    Map<String, String> names = new HashMap<>();
    Set<String> taken = new HashSet<>();
    List<String> ordered = new ArrayList<>(new TreeSet<>(texts));
    ordered.sort(Comparator.comparing(text -> !name.apply(text).equals(text)));
    for (String text : ordered) {
      if (taken.add(name.apply(text))) {
        names.put(text, name.apply(text));
      }
    }
    for (String text : ordered) {
      names.computeIfAbsent(text, clashing -> numbered(name.apply(clashing), taken::add));
    }
    return names;
  }

  /** The name itself if it can be claimed; otherwise with the least number that can. */
  public static String numbered(String name, Predicate<String> claim) {
    String stem = Character.isDigit(name.charAt(name.length() - 1)) ? name + "_" : name;
    String candidate = name;
    for (int number = 2; !claim.test(candidate); number++) {
      candidate = stem + number;
    }
    return candidate;
  }

  private static List<String> words(String text) {
    String plain = Normalizer.normalize(text, Normalizer.Form.NFKD).replaceAll("\\p{M}", "");
    boolean onlySymbols = plain.codePoints().noneMatch(Character::isLetterOrDigit);
    StringBuilder spelt = new StringBuilder();
    int[] points = plain.codePoints().limit(LONGEST).toArray();
    for (int i = 0; i < points.length && spelt.length() < LONGEST; i++) {
      int point = points[i];
      boolean sign = i == 0 && point == '-' && points.length > 1 && Character.isDigit(points[1]);
      if (point < 128 && Character.isLetterOrDigit(point)) {
        spelt.appendCodePoint(point);
      } else if (SYMBOLS.indexOf(point) >= 0
          && (onlySymbols || sign || "+*<>".indexOf(point) >= 0)) {
        spelt.append(' ').append(SYMBOL_NAMES.get(SYMBOLS.indexOf(point))).append(' ');
      } else if (onlySymbols || Character.isLetterOrDigit(point)) {
        spelt.append(" u").append(Integer.toHexString(point)).append(' ');
      } else if (point != '\'') {
        spelt.append(' ');
      }
    }
    List<String> words = WORD_BREAK.splitAsStream(spelt).filter(word -> !word.isEmpty()).toList();
    return words.isEmpty() ? List.of("empty") : words;
  }

  private static String capitalized(String word) {
    return Character.toUpperCase(word.charAt(0)) + word.substring(1);
  }

  private static String startingWithLetter(String name, String letter) {
    return Character.isDigit(name.charAt(0)) ? letter + name : name;
  }
}
