package dev.sealant.cli;

import dev.sealant.internal.report.Echo;
import java.util.Arrays;

/** Keeps control characters and invisible marks from reaching a terminal raw. */
final class Visible {
  /** Pairs of first and last code points that a terminal shows two cells wide. */
  private static final int[] WIDE = {
    0x1100, 0x115F, 0x2E80, 0x303E, 0x3041, 0xA4CF, 0xAC00, 0xD7A3, 0xF900, 0xFAFF, 0xFE30, 0xFE6F,
    0xFF00, 0xFF60, 0xFFE0, 0xFFE6, 0x1F300, 0x1F64F, 0x1F680, 0x1F6FF, 0x1F900, 0x1FAFF, 0x20000,
    0x3FFFD
  };

  private Visible() {}

  /** In compact JSON such characters stand only in strings, so it stays the same JSON. */
  static String text(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
        return Echo.escaped(text, Integer.MAX_VALUE);
      }
    }
    return text;
  }

  /** How many cells safe text takes. */
  static int width(String text) {
    return text.codePoints().map(Visible::width).sum();
  }

  private static int width(int point) {
    int type = Character.getType(point);
    if (type == Character.NON_SPACING_MARK || type == Character.ENCLOSING_MARK) {
      return 0;
    }
    int index = Arrays.binarySearch(WIDE, point);
    return index >= 0 || -index % 2 == 0 ? 2 : 1;
  }
}
