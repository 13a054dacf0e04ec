package dev.sealant.internal.report;

import dev.sealant.internal.json.Kind;
import dev.sealant.internal.model.Option;
import java.io.Serializable;
import java.util.List;
import java.util.Locale;

/**
 * The parts that messages are made of, showing as much of the input as the settings allow.
 *
 * @param echoLength the most code points of a value that are shown
 * @param listedChoices the most choices that are listed
 * @param showValues whether values from the input are shown at all
 */
public record Phrases(int echoLength, int listedChoices, boolean showValues)
    implements Serializable {
  static final int DEFAULT_ECHO_LENGTH = 60;
  public static final Phrases DEFAULT = new Phrases(DEFAULT_ECHO_LENGTH, 20, true);

  String subject(Found found) {
    return showValues ? value(found) : "this " + name(found.kind());
  }

  String value(Found found) {
    return switch (found.kind()) {
      case OBJECT, ARRAY, NULL -> describe(found);
      case STRING -> showValues ? Echo.quoted(found.text(), echoLength) : "another string";
      case NUMBER, BOOLEAN ->
          showValues ? Echo.escaped(found.text(), echoLength) : "another " + name(found.kind());
    };
  }

  String describe(Found found) {
    return switch (found.kind()) {
      case OBJECT, ARRAY, NULL -> withArticle(name(found.kind()));
      case STRING, NUMBER, BOOLEAN ->
          showValues
              ? "the " + name(found.kind()) + " " + value(found)
              : withArticle(name(found.kind()));
    };
  }

  String key(String name) {
    return Echo.quoted(name, echoLength);
  }

  String choices(List<String> choices) {
    if (choices.isEmpty()) {
      return " There are none to choose from.";
    }
    StringBuilder text =
        new StringBuilder(choices.size() == 1 ? " Expected: " : " Expected one of: ");
    int shown = Math.min(choices.size(), listedChoices);
    for (int i = 0; i < shown; i++) {
      text.append(i == 0 ? "" : ", ").append(Echo.escaped(choices.get(i), DEFAULT_ECHO_LENGTH));
    }
    if (shown < choices.size()) {
      text.append(" and ").append(choices.size() - shown).append(" more");
    }
    return text.append('.').toString();
  }

  static List<String> keys(List<Option> options) {
    String[] keys = new String[options.size()];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = options.get(i).key().text();
    }
    return List.of(keys);
  }

  static String didYouMean(String shown) {
    return " Did you mean " + shown + "?";
  }

  static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  static String name(Kind kind) {
    return kind.name().toLowerCase(Locale.ROOT);
  }

  static String withArticle(String kind) {
    return kind.equals("null") ? kind : ("aio".indexOf(kind.charAt(0)) >= 0 ? "an " : "a ") + kind;
  }

  static String or(List<String> items) {
    int last = items.size() - 1;
    return last == 0
        ? items.get(0)
        : String.join(", ", items.subList(0, last)) + " or " + items.get(last);
  }
}
