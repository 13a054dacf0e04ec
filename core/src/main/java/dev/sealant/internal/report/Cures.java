package dev.sealant.internal.report;

import dev.sealant.internal.json.Kind;
import dev.sealant.internal.json.Literal;
import dev.sealant.internal.message.Phrase;
import dev.sealant.internal.message.Text;
import dev.sealant.internal.model.TextForm;
import java.util.Set;
import java.util.regex.Pattern;

/** What to do about a value that is nearly right. Each is a sentence, or empty. */
final class Cures {
  private static final int LONGEST_NUMBER = 64;
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?([eE][+-]?\\d+)?");
  private static final Pattern LOCAL_NUMBER = Pattern.compile("-?\\d[\\d.,'\\h]*[,'\\h][\\d.]*\\d");
  private static final Text REMOVE_QUOTES = Phrase.of("hint.removeQuotes");
  private static final Text ADD_QUOTES = Phrase.of("hint.addQuotes");
  private static final Text REMOVE_SPACES = Phrase.of("hint.removeSpaces");

  private Cures() {}

  static Text of(Set<Kind> expected, Found found) {
    if (found.kind() != Kind.STRING) {
      boolean scalar = found.kind() == Kind.NUMBER || found.kind() == Kind.BOOLEAN;
      return scalar && expected.contains(Kind.STRING) ? ADD_QUOTES : Text.EMPTY;
    }
    String text = found.text().strip();
    if (expected.contains(Kind.NUMBER) && text.length() <= LONGEST_NUMBER) {
      if (NUMBER.matcher(text).matches()) {
        return REMOVE_QUOTES;
      } else if (LOCAL_NUMBER.matcher(text).matches()) {
        return Phrase.of("hint.plainNumber");
      }
    }
    if (expected.contains(Kind.BOOLEAN)
        && (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false"))) {
      return Phrase.of("hint.plainBoolean");
    }
    boolean json =
        (text.startsWith("{") && text.endsWith("}"))
            || (text.startsWith("[") && text.endsWith("]"));
    if (json && (expected.contains(Kind.OBJECT) || expected.contains(Kind.ARRAY))) {
      return Phrase.of("hint.encodedTwice");
    }
    return Text.EMPTY;
  }

  static Text of(Literal near, Found found) {
    if (near.kind() != found.kind()) {
      return near.kind() == Kind.STRING ? ADD_QUOTES : REMOVE_QUOTES;
    }
    return visible(found.text()).equals(near.text()) ? REMOVE_SPACES : Text.EMPTY;
  }

  static Text of(TextForm.Format format, Found found) {
    Pattern pattern = format.pattern();
    if (found.kind() != Kind.STRING || pattern == null || found.text().length() > LONGEST_NUMBER) {
      return Text.EMPTY;
    }
    String visible = visible(found.text());
    if (!visible.equals(found.text()) && pattern.matcher(visible).matches()) {
      return REMOVE_SPACES;
    }
    boolean time = format.type().getPackageName().equals("java.time");
    return !time
        ? Text.EMPTY
        : pattern.matcher(found.text()).matches()
            ? Phrase.of("hint.noSuchTime")
            : Phrase.of("hint.isoSpelling");
  }

  private static String visible(String text) {
    StringBuilder visible = new StringBuilder();
    text.codePoints().filter(point -> !Echo.isInvisible(point)).forEach(visible::appendCodePoint);
    return visible.toString();
  }
}
