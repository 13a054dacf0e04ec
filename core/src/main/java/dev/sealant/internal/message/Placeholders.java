package dev.sealant.internal.message;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Fills in a template. {@code {name}} is a value, and {@code {name|key|keys}} is the first word if
 * that value is 1 and else the second. All other text stays as it is, quotes and braces included.
 */
final class Placeholders {
  private Placeholders() {}

  /** What is filled in is never searched again, so the input cannot smuggle in a placeholder. */
  static String fill(String template, Function<String, @Nullable String> values) {
    if (template.indexOf('{') < 0) {
      return template;
    }
    StringBuilder text = new StringBuilder(2 * template.length());
    int done = 0;
    for (int open = template.indexOf('{'); open >= 0; open = template.indexOf('{', open + 1)) {
      int close = template.indexOf('}', open);
      if (open < done || close < 0) {
        continue;
      }
      String inside = template.substring(open + 1, close);
      String[] words = inside.indexOf('|') < 0 ? new String[] {inside} : inside.split("\\|", -1);
      String value = words.length == 1 || words.length == 3 ? values.apply(words[0]) : null;
      if (value != null) {
        text.append(template, done, open);
        text.append(words.length == 1 ? value : words[value.equals("1") ? 1 : 2]);
        done = close + 1;
      }
    }
    return text.append(template, done, template.length()).toString();
  }
}
