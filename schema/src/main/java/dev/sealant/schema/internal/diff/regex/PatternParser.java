package dev.sealant.schema.internal.diff.regex;

import dev.sealant.schema.internal.diff.regex.Syntax.Unsupported;
import dev.sealant.schema.internal.regex.PortablePattern;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Parses the syntax that Java and ECMAScript share, short of look-behinds and back references.
 * Where the two differ in meaning it follows Java, as the reader does.
 */
final class PatternParser {
  private static final int DEEPEST = 100;
  private static final int MOST_EDGES = 100_000;
  private static final Pattern COUNT = Pattern.compile("\\{(\\d{1,6})(,(\\d{1,6})?)?}");
  private static final Pattern HEX =
      Pattern.compile("x(\\p{XDigit}{2})|u(\\p{XDigit}{4})|[ux]\\{(\\p{XDigit}{1,6})}");
  private static final Pattern GROUP = Pattern.compile("\\?(?::|<\\w+>)");
  private static final Pattern CATEGORY =
      Pattern.compile("\\{(?:L[ultmo]?|M[nce]?|N[dlo]?|P[cdseifo]?|S[mcko]?|Z[slp]?)}");
  private static final Map<String, CodePoints> CATEGORIES = new ConcurrentHashMap<>();
  private static final CodePoints DIGIT = CodePoints.range('0', '9');
  private static final CodePoints SPACE = CodePoints.of(" \t\n\u000b\f\r");
  private static final CodePoints DOT = CodePoints.of("\n\r\u0085\u2028\u2029").complement();
  private static final CodePoints WORD =
      CodePoints.union(
          List.of(
              DIGIT, CodePoints.range('a', 'z'), CodePoints.range('A', 'Z'), CodePoints.of("_")));

  private final String source;
  private int at;
  private int edges;

  private PatternParser(String source) {
    this.source = source;
  }

  static Syntax parse(String source) throws Unsupported {
    PatternParser parser = new PatternParser(source);
    Syntax syntax = parser.choice(0);
    require(parser.at == source.length());
    return syntax;
  }

  private Syntax choice(int depth) throws Unsupported {
    require(depth < DEEPEST);
    List<Syntax> options = new ArrayList<>();
    do {
      List<Syntax> parts = new ArrayList<>();
      while (at < source.length() && !sees("|") && !sees(")")) {
        parts.add(repeated(atom(depth)));
      }
      options.add(new Syntax.Sequence(parts));
    } while (takes("|"));
    return new Syntax.Choice(options);
  }

  private Syntax repeated(Syntax body) throws Unsupported {
    int min = 0;
    int max = Syntax.Repeat.UNBOUNDED;
    if (takes("+")) {
      min = 1;
    } else if (takes("?")) {
      max = 1;
    } else if (sees("{")) {
      Matcher count = take(COUNT);
      min = Integer.parseInt(count.group(1));
      if (count.group(2) == null) {
        max = min;
      } else if (count.group(3) != null) {
        max = Integer.parseInt(count.group(3));
        require(min <= max);
      }
    } else if (!takes("*")) {
      return body;
    }
    // A lazy repeat matches the same strings as a greedy one.
    takes("?");
    return new Syntax.Repeat(body, min, max);
  }

  private Syntax atom(int depth) throws Unsupported {

    if (takes(PortablePattern.END)) {
      return Syntax.Anchor.END;
    }
    int point = next();
    return switch (point) {
      case '^' -> Syntax.Anchor.START;
      case '$' -> Syntax.Anchor.END;
      case '.' -> new Syntax.Chars(DOT);
      case '[' -> new Syntax.Chars(set());
      case '\\' -> new Syntax.Chars(escape());
      case '(' -> {
        boolean positive = takes("?=");
        boolean looks = positive || takes("?!");
        if (!looks && sees("?")) {
          take(GROUP);
        }
        Syntax group = choice(depth + 1);
        require(takes(")"));
        yield looks ? new Syntax.LookAhead(group, positive) : group;
      }
      case '*', '+', '?', '{' -> throw new Unsupported();
      default -> new Syntax.Chars(CodePoints.range(point, point));
    };
  }

  private CodePoints set() throws Unsupported {
    boolean negated = takes("^");
    List<CodePoints> members = new ArrayList<>();
    require(!sees("]"));
    while (!takes("]")) {
      CodePoints member = member();
      if (!sees("-]") && takes("-")) {
        int first = member.only();
        int last = member().only();
        require(first >= 0 && first <= last);
        member = CodePoints.range(first, last);
      }
      members.add(member);
      edges += member.size();
      require(edges < MOST_EDGES);
    }
    CodePoints all = CodePoints.union(members);
    return negated ? all.complement() : all;
  }

  private CodePoints member() throws Unsupported {
    require(!sees("[") && !sees("&&"));
    int point = next();
    return point == '\\' ? escape() : CodePoints.range(point, point);
  }

  private CodePoints escape() throws Unsupported {
    if (sees("x") || sees("u")) {
      Matcher hex = take(HEX);
      int group = hex.group(1) != null ? 1 : hex.group(2) != null ? 2 : 3;
      int point = Integer.parseInt(hex.group(group), 16);
      boolean pair = Character.isHighSurrogate((char) point) && (sees("\\ud") || sees("\\uD"));
      require(Character.isValidCodePoint(point) && !pair);
      return CodePoints.range(point, point);
    }
    int point = next();
    return switch (point) {
      case 'd' -> DIGIT;
      case 'D' -> DIGIT.complement();
      case 'w' -> WORD;
      case 'W' -> WORD.complement();
      case 's' -> SPACE;
      case 'S' -> SPACE.complement();
      case 'p' -> category();
      case 'P' -> category().complement();
      case 't' -> CodePoints.of("\t");
      case 'n' -> CodePoints.of("\n");
      case 'r' -> CodePoints.of("\r");
      case 'f' -> CodePoints.of("\f");
      default -> {
        require(!Character.isLetterOrDigit(point));
        yield CodePoints.range(point, point);
      }
    };
  }

  private CodePoints category() throws Unsupported {
    return CATEGORIES.computeIfAbsent(
        take(CATEGORY).group(), name -> CodePoints.matching(Pattern.compile("\\p" + name)));
  }

  private int next() throws Unsupported {
    require(at < source.length());
    int point = source.codePointAt(at);
    at += Character.charCount(point);
    return point;
  }

  private Matcher take(Pattern pattern) throws Unsupported {
    Matcher matcher = pattern.matcher(source).region(at, source.length());
    require(matcher.lookingAt());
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

  private static void require(boolean supported) throws Unsupported {
    if (!supported) {
      throw new Unsupported();
    }
  }
}
