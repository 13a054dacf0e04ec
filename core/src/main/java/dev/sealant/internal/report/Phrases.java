package dev.sealant.internal.report;

import dev.sealant.internal.json.Kind;
import dev.sealant.internal.message.Phrase;
import dev.sealant.internal.message.Text;
import dev.sealant.internal.model.Option;
import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/**
 * The parts that messages are made of. Each that shows a value from the input also knows what to
 * say in its place.
 *
 * @param echoLength the most code points of a value that are shown
 * @param listedChoices the most choices that are listed
 * @param showValues whether values from the input are shown at all
 */
public record Phrases(int echoLength, int listedChoices, boolean showValues)
    implements Serializable {
  static final int DEFAULT_ECHO_LENGTH = 60;

  public static final Phrases DEFAULT = new Phrases(DEFAULT_ECHO_LENGTH, 20, true);

  /** At the start of a sentence: {@code "abc"}, or "this string". */
  Text subject(Found found) {
    return Text.revealing(echo(found), Phrase.of("found.this." + name(found.kind())));
  }

  /** Beside a value of the same kind: {@code "abc"}, or "another string". */
  Text value(Found found) {
    return hasText(found)
        ? Text.revealing(echo(found), Phrase.of("found.another." + name(found.kind())))
        : echo(found);
  }

  /** Beside another kind: {@code the string "abc"}, or "a string". */
  Text describe(Found found) {
    String kind = name(found.kind());
    return hasText(found)
        ? Text.revealing(Phrase.of("found." + kind).part("value", echo(found)), kind(kind))
        : echo(found);
  }

  /** In the model's own message: {@code abc}, or "(hidden)". */
  Text unquoted(Found found) {
    return hasText(found)
        ? Text.revealing(
            Text.plain(Echo.escaped(found.text(), echoLength)), Phrase.of("found.hidden"))
        : echo(found);
  }

  private Text echo(Found found) {
    return switch (found.kind()) {
      case OBJECT, ARRAY, NULL -> kind(name(found.kind()));
      case STRING -> Text.plain(key(found.text()));
      case NUMBER, BOOLEAN -> Text.plain(Echo.escaped(found.text(), echoLength));
    };
  }

  private static boolean hasText(Found found) {
    return found.kind() == Kind.STRING
        || found.kind() == Kind.NUMBER
        || found.kind() == Kind.BOOLEAN;
  }

  String key(String name) {
    return Echo.quoted(name, echoLength);
  }

  /** A message about a key. The key is the sender's, so its argument is as short as its echo. */
  Phrase aboutKey(String rule, String name) {
    boolean fits = name.codePointCount(0, name.length()) <= echoLength;
    return Phrase.of(rule)
        .argument("key", fits ? name : name.substring(0, name.offsetByCodePoints(0, echoLength)))
        .part("key", key(name));
  }

  Text choices(List<String> choices) {
    if (choices.isEmpty()) {
      return Phrase.of("hint.noChoices");
    }
    int more = choices.size() - listedChoices;
    Phrase hint =
        more > 0
            ? Phrase.of("hint.someChoices").argument("more", more)
            : Phrase.of("hint.choices").argument("count", choices.size());
    StringJoiner listed = new StringJoiner(", ");
    for (int i = 0; i < Math.min(choices.size(), listedChoices); i++) {
      listed.add(Echo.escaped(choices.get(i), DEFAULT_ECHO_LENGTH));
    }
    return hint.part("choices", listed.toString());
  }

  static List<String> keys(List<Option> options) {
    String[] keys = new String[options.size()];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = options.get(i).key().text();
    }
    return List.of(keys);
  }

  static Text didYouMean(String shown) {
    return Phrase.of("hint.didYouMean").part("suggestion", shown);
  }

  static String name(Kind kind) {
    return kind.name().toLowerCase(Locale.ROOT);
  }

  /** A kind of JSON value, or "integer", with its article. */
  static Text kind(String name) {
    return Phrase.of("kind." + name);
  }

  /** "a string, a number or null". */
  static Text anyOf(List<String> kinds) {
    int last = kinds.size() - 1;
    Text all = kind(kinds.get(0));
    for (int i = 1; i <= last; i++) {
      all =
          Phrase.of(i == last ? "kind.or" : "kind.comma")
              .part("first", all)
              .part("last", kind(kinds.get(i)));
    }
    return all;
  }
}
