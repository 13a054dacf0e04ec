package dev.sealant.internal.report;

import dev.sealant.Issue;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The wording for input that is not JSON: the cause, and the cure. A parser's own words are only
 * matched, never shown: they name its classes and quote the input raw.
 */
public final class SyntaxMessages {
  /** How a parser's words start when its input is cut off. */
  public static final String END_OF_INPUT = "Unexpected end-of-input";

  private record Cause(Pattern clue, String message) {
    Cause(String clue, String message) {
      this(Pattern.compile(clue, Pattern.DOTALL), message);
    }
  }

  private static final List<Cause> CAUSES =
      List.of(
          new Cause(
              "^" + END_OF_INPUT,
              "the input ends in the middle of a value: it was cut off. Send the whole document."),
          new Cause("^Unexpected character \\('[/#]'", "JSON has no comments. Remove the comment."),
          new Cause(
              "^Unexpected character \\('}'.*double-quote|^Unexpected character \\(']'.*(a|valid) value",
              "a value is missing here, or there is a trailing comma before the closing bracket. Remove the comma."),
          new Cause(
              "^Unexpected character \\('''", "JSON has no single quotes. Use double quotes (\")."),
          new Cause(
              "^Unexpected character .{0,24}code (171|187|821[6-9]|822[0-3])\\b",
              "this is a curly quote, as word processors make. Use straight double quotes (\")."),
          new Cause(
              "^Unexpected character \\('`'",
              "this looks like a Markdown code fence. Send the JSON without it."),
          new Cause(
              "^Unexpected character \\('<'",
              "this looks like HTML or XML, not JSON. An error page may have come in its place."),
          new Cause(
              "^Unexpected character .{0,24}code (160|173|8[12]9[2-9]|820[0-7]|823[239]|8288|12288|65279)\\b|^Unrecognized token '\\p{Cf}",
              "there is an invisible character here, such as a no-break space or a byte-order mark. Remove it."),
          new Cause(
              "^Unexpected character \\('\\d'.*double-quote",
              "a key was expected after the comma. If it is a decimal comma, use a decimal point."),
          new Cause(
              "^Unexpected character .*double-quote",
              "a key was expected here. Put keys in double quotes (\")."),
          new Cause(
              "^Unexpected character .*comma to separate",
              "a comma or a closing bracket is missing before this, or a quote in a string is not escaped."),
          new Cause(
              "^Unexpected character .*colon to separate", "a colon is missing after the key."),
          new Cause(
              "^Unexpected close marker",
              "this closing bracket does not match the one that was opened."),
          new Cause(
              "^Illegal unquoted character",
              "a string holds a raw line break or control character, or lacks its closing quote. Escape it, as in \\n."),
          new Cause(
              "^Illegal character", "there is a control character between the values. Remove it."),
          new Cause(
              "^Unrecognized character escape|^Unexpected character .*hex-digit",
              "this is not a JSON escape. Write a backslash as \\\\."),
          new Cause("^Non-standard token", "JSON has no NaN or Infinity. Send a finite number."),
          new Cause(
              "^Invalid numeric value|^Unexpected character .*numeric value",
              "this is not a JSON number: it takes no leading zeros or plus sign, and needs a digit on both sides of a point."),
          new Cause(
              "^Unrecognized token",
              "this word is not JSON. Put strings in double quotes, and write true, false and null in lower case."));

  private static final Pattern UNFINISHED =
      Pattern.compile(
          "^Unexpected character \\('[.eE+-]'.*numeric value|^Unrecognized token '(t|tru?|f|fa|fals?|n|nul?)'");

  private SyntaxMessages() {}

  public static Finding of(String parserWords) {
    if (parserWords.startsWith("Duplicate ")) {
      return Finding.of(Issue.Code.DUPLICATE_FIELD, "this key is given more than once. Keep one.");
    }
    for (Cause cause : CAUSES) {
      if (cause.clue().matcher(parserWords).find()) {
        return malformed(cause.message());
      }
    }
    return malformed("the input is not well-formed here.");
  }

  /** Whether the parser complains of what would be a number or a word if only it went on. */
  public static boolean isUnfinishedToken(String parserWords) {
    return UNFINISHED.matcher(parserWords).find();
  }

  /** The parser refused input that is past one of its own limits. */
  public static Finding limit(String parserWords) {
    Matcher length =
        Pattern.compile("^(\\w[\\w ]*?) \\(\\d+\\) exceeds the maximum allowed \\((\\d+)")
            .matcher(parserWords);
    String message =
        length.find()
            ? "the "
                + length.group(1).toLowerCase(Locale.ROOT)
                + " is past the parser's limit of "
                + length.group(2)
                + "."
            : parserWords.contains("collision")
                ? LimitMessages.tooManyCollisions().message()
                : "the input is past one of the parser's limits.";
    return Finding.of(Issue.Code.LIMIT, message);
  }

  public static Finding empty() {
    return malformed("the input is empty. Send one JSON value.");
  }

  public static Finding trailing(boolean onLaterLine) {
    return malformed(
        "there is more after the end of the JSON value. "
            + (onLaterLine
                ? "If these are JSON Lines, end each with \\n and check them line by line (--lines, or checkLines)."
                : "Send one value."));
  }

  public static Finding badEncoding(String charset) {
    return malformed(
        "these bytes are not valid "
            + charset
            + ". The file may be in Windows-1252 or Latin-1, or cut off: save it as UTF-8.");
  }

  public static Finding nullDocument() {
    return Finding.of(Issue.Code.WRONG_TYPE, "expected a value, found null.");
  }

  public static Finding lineTooLong(long bytes) {
    return Finding.of(Issue.Code.LIMIT, "this line is longer than " + bytes + " bytes.");
  }

  private static Finding malformed(String message) {
    return Finding.of(Issue.Code.MALFORMED_JSON, message);
  }
}
