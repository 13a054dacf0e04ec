package dev.sealant.internal.report;

/** Makes a stranger's text safe to show: short, on one line, and with nothing invisible. */
public final class Echo {
  private Echo() {}

  public static String quoted(String text) {
    return quoted(text, Phrases.DEFAULT_ECHO_LENGTH);
  }

  public static String quoted(String text, int maxLength) {
    return '"' + escaped(text, maxLength).replace("\"", "\\\"") + '"';
  }

  /** At most this many code points, then an ellipsis. */
  public static String escaped(String text, int maxLength) {
    StringBuilder safe = new StringBuilder();
    int index = 0;
    for (int count = 0; index < text.length() && count < maxLength; count++) {
      int point = text.codePointAt(index);
      index += Character.charCount(point);
      switch (point) {
        case '\n' -> safe.append("\\n");
        case '\r' -> safe.append("\\r");
        case '\t' -> safe.append("\\t");
        default -> append(point, safe);
      }
    }
    return index < text.length() ? safe + "..." : safe.toString();
  }

  private static void append(int point, StringBuilder safe) {
    if (point == ' ' || !isInvisible(point)) {
      safe.appendCodePoint(point);
      return;
    }
    for (char unit : Character.toChars(point)) {
      safe.append("\\u").append(Integer.toHexString(0x10000 | unit), 1, 5);
    }
  }

  /** Whether a code point is a space, a control, a mark of direction or half a pair. */
  public static boolean isInvisible(int point) {
    return switch (Character.getType(point)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.SPACE_SEPARATOR,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          true;
      default -> false;
    };
  }
}
