package dev.sealant.schema.internal.ecma;

import dev.sealant.schema.internal.ecma.Syntax.Unsupported;
import dev.sealant.schema.internal.regex.PortablePattern;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/**
 * Parses an ECMAScript pattern as with the flag {@code u}, and spells the same pattern for Java's
 * matcher as it goes. Like browsers, it takes a stray brace and any escaped punctuation literally.
 */
final class PatternParser {
  private static final int DEEPEST = 100;
  private static final Pattern COUNT = Pattern.compile("\\{(\\d{1,9})(,(\\d{1,9})?)?}");
  private static final Pattern HEX =
      Pattern.compile(
          "u([dD][89abAB]\\p{XDigit}{2})\\\\u([dD][c-fC-F]\\p{XDigit}{2})"
              + "|x\\p{XDigit}{2}|u\\p{XDigit}{4}|u\\{0*(?:10|\\p{XDigit})?\\p{XDigit}{1,4}}");
  private static final Pattern LOOK = Pattern.compile("\\?<?[=!]");
  private static final Pattern GROUP_NAME = Pattern.compile("\\?<([\\p{L}_$][\\p{L}\\p{N}_$]*)>");
  private static final Pattern REFERENCE = Pattern.compile("\\\\(?:([1-9]\\d{0,3})|k<([^>]+)>)");
  private static final Pattern PROPERTY = Pattern.compile("\\{(?:(\\w+)=)?(\\w+)}");
  private static final Pattern CONTROL = Pattern.compile("c[A-Za-z]");
  private static final Map<String, CodePoints> PROPERTIES = new ConcurrentHashMap<>();
  private static final List<String> CATEGORIES =
      List.of(
          ("Letter L Uppercase_Letter Lu Lowercase_Letter Ll Titlecase_Letter Lt Cased_Letter LC"
                  + " Modifier_Letter Lm Other_Letter Lo Mark M Nonspacing_Mark Mn Number N"
                  + " Decimal_Number Nd digit Nd Punctuation P Symbol S Currency_Symbol Sc"
                  + " Math_Symbol Sm Separator Z Space_Separator Zs Other C Control Cc Any all")
              .split(" "));
  private static final CodePoints DIGIT = CodePoints.range('0', '9');
  private static final CodePoints DOT = CodePoints.of("\n\r\u2028\u2029").complement();
  private static final CodePoints SPACE =
      CodePoints.union(
          List.of(
              CodePoints.of(" \t\n\u000b\f\r\u00a0\u1680\u2028\u2029\u202f\u205f\u3000\ufeff"),
              CodePoints.range(0x2000, 0x200a)));
  private static final CodePoints WORD =
      CodePoints.union(
          List.of(
              DIGIT, CodePoints.range('a', 'z'), CodePoints.range('A', 'Z'), CodePoints.of("_")));

  private final String source;
  private final boolean captures;
  private final StringBuilder java = new StringBuilder();

  /** The numbers of the groups that have ended, by their number and by their name. */
  private final Map<String, Integer> ended = new HashMap<>();

  private final Set<String> referred = new HashSet<>();
  private int groups;
  private int at;

  PatternParser(String source) {
    this.source = source;
    this.captures = REFERENCE.matcher(source).find();
  }

  /** Null if the pattern is malformed. */
  @Nullable Syntax parse() {
    try {
      Syntax syntax = choice(0);
      return at == source.length() && ended.keySet().containsAll(referred) ? syntax : null;
    } catch (Unsupported | PatternSyntaxException e) {
      return null;
    }
  }

  String inJava() {
    return java.toString();
  }

  private Syntax choice(int depth) throws Unsupported {
    require(depth < DEEPEST);
    List<Syntax> options = new ArrayList<>();
    do {
      java.append(options.isEmpty() ? "" : "|");
      List<Syntax> parts = new ArrayList<>();
      while (at < source.length() && !sees("|") && !sees(")")) {
        parts.add(repeated(atom(depth)));
      }
      options.add(new Syntax.Sequence(parts));
    } while (takes("|"));
    return new Syntax.Choice(options);
  }

  private Syntax repeated(Syntax body) throws Unsupported {
    int start = at;
    int min = 0;
    int max = Syntax.Repeat.UNBOUNDED;
    Matcher count = take(COUNT);
    if (count != null) {
      min = Integer.parseInt(count.group(1));
      String most = count.group(count.group(2) == null ? 1 : 3);
      max = most == null ? max : Integer.parseInt(most);
      require(most == null || min <= max);
    } else if (takes("+")) {
      min = 1;
    } else if (takes("?")) {
      max = 1;
    } else if (!takes("*")) {
      return body;
    }
    // A lazy repeat matches the same strings as a greedy one.
    takes("?");
    return spelt(source.substring(start, at), new Syntax.Repeat(body, min, max));
  }

  private Syntax atom(int depth) throws Unsupported {
    Matcher reference = take(REFERENCE);
    if (reference != null) {
      String name = reference.group(reference.group(1) == null ? 2 : 1);
      referred.add(name);
      Integer group = ended.get(name);
      // A group that took no part matches the empty string, where Java's would fail.
      String text = group == null ? "" : "\\k<g" + group + ">|(?!\\k<end" + group + ">)";
      return spelt("(?:" + text + ")", Syntax.Unknown.TEXT);
    } else if (takes(PortablePattern.END) || takes("$")) {
      return spelt("\\z", Syntax.Anchor.END);
    } else if (takes("\\b") || takes("\\B")) {
      String edge =
          source.charAt(at - 1) == 'b'
              ? "(?<=\\w)(?!\\w)|(?<!\\w)(?=\\w)"
              : "(?<=\\w)(?=\\w)|(?<!\\w)(?!\\w)";
      return spelt("(?:" + edge + ")", Syntax.Unknown.CONDITION);
    }
    require(take(COUNT) == null);
    int point = next();
    return switch (point) {
      case '^' -> spelt("^", Syntax.Anchor.START);
      case '.' -> spelt("[^\\n\\r\\u2028\\u2029]", new Syntax.Chars(DOT));
      case '[' -> set();
      case '(' -> group(depth);
      case '*', '+', '?' -> throw new Unsupported();
      default -> new Syntax.Chars(character(point));
    };
  }

  private Syntax group(int depth) throws Unsupported {
    Matcher look = take(LOOK);
    Matcher name = look == null ? take(GROUP_NAME) : null;
    int number = look == null && (name != null || !takes("?:")) ? ++groups : 0;
    boolean kept = captures && number > 0;
    java.append(look != null ? "(" + look.group() : kept ? "(?<g" + number + ">(?:" : "(?:");
    Syntax body = choice(depth + 1);
    require(takes(")"));
    ended.put(Integer.toString(number), number);
    ended.put(name == null ? "" : name.group(1), number);
    return spelt(
        kept ? ")(?<end" + number + ">))" : ")", look == null ? body : Syntax.Unknown.CONDITION);
  }

  private Syntax set() throws Unsupported {
    boolean negated = takes("^");
    if (takes("]")) {
      CodePoints all = negated ? CodePoints.ALL : CodePoints.ALL.complement();
      return spelt(all.inJava(), new Syntax.Chars(all));
    }
    java.append(negated ? "[^" : "[");
    List<CodePoints> members = new ArrayList<>();
    while (!takes("]")) {
      CodePoints member = character(next());
      // Beside a class such as \w, a hyphen stands for itself.
      boolean range =
          member.only() >= 0
              && !source
                  .substring(at, Math.min(at + 3, source.length()))
                  .matches("(?s)-].?|-\\\\[dDwWsSpP]");
      if (range && takes("-")) {
        java.append('-');
        int last = character(next()).only();
        require(member.only() <= last);
        member = CodePoints.range(member.only(), last);
      }
      members.add(member);
    }
    CodePoints all = CodePoints.union(members.stream().distinct().toList());
    return spelt("]", new Syntax.Chars(negated ? all.complement() : all));
  }

  /** One character or escape, of which the first code point is already taken. */
  private CodePoints character(int first) throws Unsupported {
    if (first == '\\' && (takes("p") || takes("P"))) {
      return property(source.charAt(at - 1));
    }
    CodePoints points = first == '\\' ? escape() : CodePoints.range(first, first);
    return spelt(
        points.only() < 0 ? points.inJava() : "\\x{" + Integer.toHexString(points.only()) + "}",
        points);
  }

  private CodePoints escape() throws Unsupported {
    Matcher hex = take(HEX);
    int point;
    if (hex != null && hex.group(1) != null) {
      point =
          Character.toCodePoint(
              (char) Integer.parseInt(hex.group(1), 16), (char) Integer.parseInt(hex.group(2), 16));
    } else if (hex != null) {
      point = Integer.parseInt(hex.group().replaceAll("[ux{}]", ""), 16);
    } else if (take(CONTROL) != null) {
      point = source.charAt(at - 1) % 32;
    } else {
      int letter = next();
      int set = "dwsDWS".indexOf(letter);
      if (set >= 0) {
        CodePoints points = List.of(DIGIT, WORD, SPACE).get(set % 3);
        return set < 3 ? points : points.complement();
      }
      int control = "0btnvfr".indexOf(letter);
      require(control >= 0 || letter > 127 || !Character.isLetterOrDigit(letter));
      point = control < 0 ? letter : "\0\b\t\n\u000b\f\r".charAt(control);
    }
    return CodePoints.range(point, point);
  }

  private CodePoints property(char sign) throws Unsupported {
    Matcher property = take(PROPERTY);
    if (property == null) {
      throw new Unsupported();
    }
    String name = property.group(2);
    int known = CATEGORIES.indexOf(name);
    String own =
        known % 2 == 0
            ? CATEGORIES.get(known + 1)
            : name.length() < 3 || name.equals("ASCII") ? name : "Is" + name;
    CodePoints points =
        PROPERTIES.computeIfAbsent(
            own.length() > 5 ? own.toUpperCase(Locale.ROOT) : own,
            unused -> CodePoints.matching(Pattern.compile("\\p{" + own + "}")));
    return spelt("\\" + sign + "{" + own + "}", sign == 'p' ? points : points.complement());
  }

  private <T> T spelt(String inJava, T parsed) {
    java.append(inJava);
    return parsed;
  }

  private int next() throws Unsupported {
    require(at < source.length());
    int point = source.codePointAt(at);
    at += Character.charCount(point);
    return point;
  }

  private @Nullable Matcher take(Pattern pattern) {
    Matcher matcher = pattern.matcher(source).region(at, source.length());
    if (!matcher.lookingAt()) {
      return null;
    }
    at = matcher.end();
    return matcher;
  }

  private boolean sees(String text) {
    return source.startsWith(text, at);
  }

  private boolean takes(String text) {
    boolean seen = sees(text);
    at += seen ? text.length() : 0;
    return seen;
  }

  private static void require(boolean wellFormed) throws Unsupported {
    if (!wellFormed) {
      throw new Unsupported();
    }
  }
}
