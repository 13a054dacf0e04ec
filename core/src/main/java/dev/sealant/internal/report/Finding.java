package dev.sealant.internal.report;

import dev.sealant.Issue;
import dev.sealant.internal.message.DeclaredMessage;
import dev.sealant.internal.message.Phrase;
import dev.sealant.internal.message.Text;
import dev.sealant.internal.message.Wording;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What is wrong, before it is known where. It holds a key and arguments, and becomes words only
 * when its message is asked for.
 *
 * @param phrase Sealant's own message, which has the rule and the arguments
 * @param text the message: the phrase, unless the model declares another
 */
public record Finding(
    Issue.Code code,
    Phrase phrase,
    Text text,
    List<String> expected,
    @Nullable Suggestion suggested,
    Wording wording)
    implements Serializable {

  /**
   * What the sender most likely meant.
   *
   * @param revealing whether it is close to a value from the input, and not to a key
   */
  public record Suggestion(String text, boolean revealing) implements Serializable {}

  public static Finding of(Issue.Code code, Phrase phrase) {
    return new Finding(code, phrase, phrase, List.of(), null, Wording.ENGLISH);
  }

  public static Finding of(Issue issue) {
    return ((PlacedIssue) issue).finding();
  }

  public Finding expecting(List<String> choices) {
    return new Finding(code, phrase, text, choices, suggested, wording);
  }

  /** With the key that a key in the input is close to, if there is one. */
  public Finding suggestingKey(@Nullable String key) {
    return key == null ? this : suggesting(new Suggestion(key, false));
  }

  /** With the value that a value in the input is close to, if there is one. */
  public Finding suggestingValue(@Nullable String value) {
    return value == null ? this : suggesting(new Suggestion(value, true));
  }

  private Finding suggesting(Suggestion suggestion) {
    return new Finding(code, phrase, text, expected, suggestion, wording);
  }

  /** In the words of a constraint's {@code message}, about this value. */
  public Finding saying(DeclaredMessage message, Text value) {
    return new Finding(
        code, phrase, message.insteadOf(phrase, value), expected, suggested, wording);
  }

  /** The same for a getter's value, which the message must name since no pointer can. */
  public Finding about(String getter) {
    Text named = Phrase.of("computed").part("property", getter).part("message", text);
    return new Finding(
        code,
        phrase.argument("property", getter),
        DeclaredMessage.isModels(text) ? text : named,
        expected,
        suggested,
        wording);
  }

  public Finding in(Wording other) {
    return new Finding(code, phrase, text, expected, suggested, other);
  }

  /** The same with no trace of the input's values, in any language. */
  public Finding withoutValues() {
    return new Finding(
        code,
        phrase.withoutValues(),
        text.withoutValues(),
        expected,
        suggested != null && suggested.revealing() ? null : suggested,
        wording);
  }

  /** The same without the key of a map that it is about, if it is about one. */
  Finding withoutKey() {
    if (!rule().equals("type.key") && !rule().equals("duplicate.key")) {
      return this;
    }
    Phrase bare =
        new Phrase(rule(), null, Map.of(), phrase.parts(), null)
            .part("key", Phrase.of("found.hidden"));
    return new Finding(code, bare, bare, expected, null, wording);
  }

  public String rule() {
    return phrase.key();
  }

  public Map<String, Object> arguments() {
    return phrase.arguments();
  }

  public String message() {
    return text.render(wording);
  }

  public @Nullable String suggestion() {
    return suggested == null ? null : suggested.text();
  }

  public Issue at(String pointer, long position) {
    return new PlacedIssue(this, pointer, Position.line(position), Position.column(position));
  }

  /** Findings are equal if they say the same, wherever their templates came from. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Finding that
        && code == that.code
        && rule().equals(that.rule())
        && arguments().equals(that.arguments())
        && expected.equals(that.expected)
        && Objects.equals(suggestion(), that.suggestion())
        && message().equals(that.message());
  }

  @Override
  public int hashCode() {
    return Objects.hash(code, rule(), message());
  }

  /** The user's templates need not be serializable, so their words go in their place. */
  private Object writeReplace() {
    return wording.isStandard()
        ? this
        : new Finding(code, phrase, Text.plain(message()), expected, suggested, Wording.ENGLISH);
  }
}
