package dev.sealant.internal.report;

import dev.sealant.Issue;
import dev.sealant.internal.message.Phrase;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The findings for input that is not JSON, one for each cause. A parser's own words are only
 * matched, never shown: they name its classes and quote the input raw.
 */
public final class SyntaxMessages {
  /** How a parser's words start when its input is cut off. */
  public static final String END_OF_INPUT = "Unexpected end-of-input";

  private record Cause(Pattern clue, String key) {
    Cause(String clue, String key) {
      this(Pattern.compile(clue, Pattern.DOTALL), key);
    }
  }

  private static final List<Cause> CAUSES =
      List.of(
          new Cause("^" + END_OF_INPUT, "cutOff"),
          new Cause("^Unexpected character \\('[/#]'", "comment"),
          new Cause(
              "^Unexpected character \\('}'.*double-quote|^Unexpected character \\(']'.*(a|valid) value",
              "trailingComma"),
          new Cause("^Unexpected character \\('''", "singleQuote"),
          new Cause(
              "^Unexpected character .{0,24}code (171|187|821[6-9]|822[0-3])\\b", "curlyQuote"),
          new Cause("^Unexpected character \\('`'", "codeFence"),
          new Cause("^Unexpected character \\('<'", "markup"),
          new Cause(
              "^Unexpected character .{0,24}code (160|173|8[12]9[2-9]|820[0-7]|823[239]|8288|12288|65279)\\b|^Unrecognized token '\\p{Cf}",
              "invisible"),
          new Cause("^Unexpected character \\('\\d'.*double-quote", "decimalComma"),
          new Cause("^Unexpected character .*double-quote", "unquotedKey"),
          new Cause("^Unexpected character .*comma to separate", "missingComma"),
          new Cause("^Unexpected character .*colon to separate", "missingColon"),
          new Cause("^Unexpected close marker", "bracket"),
          new Cause("^Illegal unquoted character", "rawControl"),
          new Cause("^Illegal character", "strayControl"),
          new Cause("^Unrecognized character escape|^Unexpected character .*hex-digit", "escape"),
          new Cause("^Non-standard token", "nonFinite"),
          new Cause("^Invalid numeric value|^Unexpected character .*numeric value", "number"),
          new Cause("^Unrecognized token", "word"));

  private static final Pattern UNFINISHED =
      Pattern.compile(
          "^Unexpected character \\('[.eE+-]'.*numeric value|^Unrecognized token '(t|tru?|f|fa|fals?|n|nul?)'");

  private SyntaxMessages() {}

  public static Finding of(String parserWords) {
    if (parserWords.startsWith("Duplicate ")) {
      return Finding.of(Issue.Code.DUPLICATE_FIELD, Phrase.of("duplicate.unnamedKey"));
    }
    for (Cause cause : CAUSES) {
      if (cause.clue().matcher(parserWords).find()) {
        return malformed(Phrase.of("syntax." + cause.key()));
      }
    }
    return malformed(Phrase.of("syntax.other"));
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
    if (length.find()) {
      return Finding.of(
          Issue.Code.LIMIT,
          Phrase.of("limit.parser")
              .argument("what", length.group(1).toLowerCase(Locale.ROOT))
              .argument("max", Long.parseLong(length.group(2))));
    }
    return parserWords.contains("collision")
        ? LimitMessages.tooManyCollisions()
        : Finding.of(Issue.Code.LIMIT, Phrase.of("limit.other"));
  }

  public static Finding empty() {
    return malformed(Phrase.of("syntax.empty"));
  }

  /** A request has no body. */
  public static Finding noBody() {
    return malformed(Phrase.of("syntax.empty").variant("syntax.empty.body"));
  }

  public static Finding trailing(boolean onLaterLine) {
    Phrase phrase = Phrase.of("syntax.trailing");
    return malformed(onLaterLine ? phrase.variant("syntax.trailing.lines") : phrase);
  }

  /**
   * Whether this cure still helps for text that follows the value, as "remove the comment" does.
   */
  public static boolean appliesAfterTheValue(Finding finding) {
    return finding.code() == Issue.Code.LIMIT
        || finding.rule().matches("syntax\\.(comment|codeFence|invisible|strayControl|encoding)");
  }

  public static Finding badEncoding(String charset) {
    return malformed(Phrase.of("syntax.encoding").argument("charset", charset));
  }

  public static Finding nullDocument() {
    return Finding.of(Issue.Code.WRONG_TYPE, Phrase.of("type.nullDocument"));
  }

  public static Finding lineTooLong(long bytes) {
    return Finding.of(Issue.Code.LIMIT, Phrase.of("limit.line").argument("max", bytes));
  }

  private static Finding malformed(Phrase phrase) {
    return Finding.of(Issue.Code.MALFORMED_JSON, phrase);
  }

  /** The JSON inside a string has a fault at this offset. */
  public static Finding inString(int offset, int length) {
    return Finding.of(
        Issue.Code.MALFORMED_JSON,
        offset < length
            ? Phrase.of("syntax.inString").argument("character", offset + 1)
            : Phrase.of("syntax.inString").variant("syntax.inString.cutOff"));
  }
}
