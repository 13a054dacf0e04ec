package dev.sealant.generator.internal.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Puts text from a schema into Java source so that it stays text. The result is ASCII, so it
 * compiles in any encoding and holds no invisible characters.
 */
public final class SourceText {
  private static final Pattern CODE_SPAN = Pattern.compile("`([^`\\n]+)`");
  private static final Pattern SAFE_CODE = Pattern.compile("(?:(?!\\*/)[ -~&&[^{}@\\\\]]){1,200}");
  private static final Pattern LIST_ITEM = Pattern.compile("(?:[-*+]|[0-9]+\\.) .*");

  private SourceText() {}

  /** A string literal. */
  static String literal(String text) {
    return '"' + escaped(text).replace("\"", "\\\"").replace("\n", "\\n") + '"';
  }

  /** A text block for JSON, which never has three quotes in a row. */
  static String textBlock(String json) {
    return "\"\"\"\n" + escaped(json) + "\n\"\"\"";
  }

  /** Text for a comment that ends with its line. */
  public static String lineComment(String text) {
    return text.replaceAll("[^ -~]|\\\\", "?");
  }

  private static String escaped(String text) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char each = text.charAt(i);
      if (each == '\\') {
        out.append("\\\\");
      } else if (each == '\r') {
        out.append("\\r");
      } else if ((each < ' ' && each != '\n')
          || each > '~'
          || (each == '@' && text.startsWith(". ", i - 2))) {
        // The last keeps LineLayout from taking text for an annotation of a nested type.
        out.append(String.format(Locale.ROOT, "\\u%04x", (int) each));
      } else {
        out.append(each);
      }
    }
    return out.toString();
  }

  /**
   * A description as Javadoc paragraphs. Backticks become code, and list items keep their lines.
   */
  static List<String> paragraphs(String description) {
    List<String> paragraphs = new ArrayList<>();
    StringBuilder current = new StringBuilder();
    for (String line : (description + "\n\n").lines().map(String::strip).toList()) {
      if (!line.isEmpty()) {
        String joint = LIST_ITEM.matcher(line).matches() ? "\n<br>" : " ";
        current.append(current.isEmpty() ? "" : joint).append(withCode(line));
      } else if (!current.isEmpty()) {
        paragraphs.add(current.toString());
        current.setLength(0);
      }
    }
    return paragraphs;
  }

  /** Text in code font. */
  static String code(String text) {
    return SAFE_CODE.matcher(text).matches()
        ? "{@code " + text + "}"
        : "<code>" + html(text) + "</code>";
  }

  private static String withCode(String line) {
    StringBuilder out = new StringBuilder();
    Matcher spans = CODE_SPAN.matcher(line);
    int end = 0;
    while (spans.find()) {
      out.append(html(line.substring(end, spans.start()))).append(code(spans.group(1)));
      end = spans.end();
    }
    return out.append(html(line.substring(end))).toString();
  }

  private static String html(String text) {
    StringBuilder out = new StringBuilder();
    int[] points = text.codePoints().toArray();
    for (int i = 0; i < points.length; i++) {
      int point = points[i];
      boolean endsComment = point == '/' && i > 0 && points[i - 1] == '*';
      boolean startsEscape = point == '\\' && i + 1 < points.length && points[i + 1] == 'u';
      if (point == '&' || point == '<' || point == '>') {
        out.append(point == '&' ? "&amp;" : point == '<' ? "&lt;" : "&gt;");
      } else if (Character.isISOControl(point) || Character.getType(point) == Character.SURROGATE) {
        out.append(' ');
      } else if (point > '~' || point == '@' || endsComment || startsEscape) {
        out.append("&#").append(point).append(';');
      } else {
        out.append((char) point);
      }
    }
    return out.toString();
  }

  /** Breaks lines at spaces. Each line after the first starts with the indent. */
  static String wrapped(String text, int width, String indent) {
    StringBuilder out = new StringBuilder();
    for (String line : text.lines().toList()) {
      out.append(out.isEmpty() ? "" : "\n" + indent);
      int start = out.lastIndexOf("\n") + 1;
      boolean first = true;
      for (String word : line.split("(?<!\\{@code) ", -1)) {
        if (!first && out.length() - start + 1 + word.length() > width) {
          out.append('\n');
          start = out.length();
          out.append(indent);
        } else if (!first) {
          out.append(' ');
        }
        out.append(word);
        first = false;
      }
    }
    return out.toString();
  }
}
