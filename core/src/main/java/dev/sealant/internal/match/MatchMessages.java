package dev.sealant.internal.match;

import dev.sealant.internal.report.Echo;
import dev.sealant.internal.report.Suggestions;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The wording of faults in code that works with unions, at run time and at compile time alike. */
public final class MatchMessages {
  /** What a message calls a key set. */
  public static final String KEY_SET = "this key set";

  private static final int MOST_LISTED = 20;

  private MatchMessages() {}

  static String missing(List<String> cases) {
    return "There is no case for " + listed(cases) + ".";
  }

  static String endless(String subject) {
    return "The values of " + subject + " cannot be listed. End the match with otherwise.";
  }

  static String repeated(String name) {
    return "There is already a case for " + name + ".";
  }

  static String unreachable(String name) {
    return "The case for " + name + " can never run: earlier cases cover it.";
  }

  static String undeclared(String name, String subject, List<String> cases) {
    String near = Suggestions.nearest(name, cases);
    return name
        + " is not a case of "
        + subject
        + "."
        + choices(name.equals(near) ? null : near, cases);
  }

  static String notOf(String subject, @Nullable Object value) {
    String found = value == null ? "null" : Echo.escaped(literal(value), 60);
    return "This match is over " + subject + ", but it was given " + found + ".";
  }

  /** A tag that no variant of a union has. */
  public static String unknownTag(String tag, String union, List<String> tags) {
    return unknown(tag, "a tag of " + union, tags);
  }

  static String ambiguousTag(String tag, String union) {
    return Echo.quoted(tag)
        + " doesn't stand for exactly one type in "
        + union
        + ". Match by class.";
  }

  /** A key that a key set doesn't have. */
  public static String unknownKey(String key, List<String> keys) {
    return unknown(key, "a key of " + KEY_SET, keys);
  }

  /** A field that a variant doesn't have. */
  public static String unknownField(String field, String variant, List<String> fields) {
    return unknown(field, "a field of " + variant, fields);
  }

  /** A key that is given to a key set twice. */
  public static String repeatedKey(String key) {
    return "The key " + Echo.quoted(key) + " is in this key set twice.";
  }

  /** A variant that is given to a runtime union twice. */
  public static String repeatedVariant(String tag) {
    return "The variant " + Echo.quoted(tag) + " is in this union twice.";
  }

  /** A runtime variant's constructor got too few or too many values. */
  public static String wrongCount(String variant, List<String> fields, int given) {
    String count = fields.size() == 1 ? "1 value" : fields.size() + " values";
    return "%s(%s) takes %s, but got %s."
        .formatted(variant, String.join(", ", fields), count, given);
  }

  /** A value is not of the variant that was asked for. */
  public static String wrongVariant(Class<?> expected, @Nullable Object value) {
    String found = value == null ? "null" : Regions.nameOf(Regions.typeOf(value));
    return "Expected " + Regions.nameOf(expected) + ", found " + found + ".";
  }

  /** A value doesn't have the tag that was asked for. */
  public static String wrongTag(String expected, String found) {
    return "Expected " + Echo.quoted(expected) + ", found " + Echo.quoted(found) + ".";
  }

  /** Every fault of one thing, under a heading. */
  public static String faults(String subject, List<String> faults) {
    String count = faults.size() == 1 ? "1 fault" : faults.size() + " faults";
    return count + " in " + subject + ":\n  " + String.join("\n  ", faults);
  }

  /** A literal as it is written in code. */
  public static String literal(Object value) {
    return value instanceof String text
        ? Echo.quoted(text)
        : value instanceof Enum<?> constant ? constant.name() : String.valueOf(value);
  }

  private static String unknown(String word, String what, List<String> known) {
    List<String> quoted = known.stream().map(Echo::quoted).toList();
    String near = Suggestions.nearest(word, known);
    return Echo.quoted(word)
        + " is not "
        + what
        + "."
        + choices(near == null ? null : Echo.quoted(near), quoted);
  }

  private static String choices(@Nullable String near, List<String> known) {
    return (near == null ? "" : " Did you mean " + near + "?")
        + (known.isEmpty() ? "" : " Expected one of: " + listed(known) + ".");
  }

  private static String listed(List<String> names) {
    if (names.size() <= MOST_LISTED) {
      return String.join(", ", names);
    }
    return listed(names.subList(0, MOST_LISTED)) + " and " + (names.size() - MOST_LISTED) + " more";
  }
}
