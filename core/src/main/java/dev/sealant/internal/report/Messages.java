package dev.sealant.internal.report;

import static dev.sealant.Issue.Code.CONSTRAINT;
import static dev.sealant.Issue.Code.DUPLICATE_FIELD;
import static dev.sealant.Issue.Code.MISSING_FIELD;
import static dev.sealant.Issue.Code.MISSING_TAG;
import static dev.sealant.Issue.Code.NO_MATCH;
import static dev.sealant.Issue.Code.REJECTED;
import static dev.sealant.Issue.Code.UNKNOWN_FIELD;
import static dev.sealant.Issue.Code.UNKNOWN_TAG;
import static dev.sealant.Issue.Code.UNKNOWN_VALUE;
import static dev.sealant.Issue.Code.WRONG_TYPE;

import dev.sealant.Issue;
import dev.sealant.internal.model.Kind;
import dev.sealant.internal.model.Literal;
import dev.sealant.internal.model.NumberForm;
import dev.sealant.internal.model.Option;
import dev.sealant.internal.model.Rule;
import dev.sealant.internal.model.TextForm;
import java.io.Serializable;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The wording of every issue in a well-formed document: what was found, what was expected and,
 * where that is clear, what to do.
 *
 * @param echoLength the most code points of a value that are shown
 * @param listedChoices the most choices that are listed
 * @param showValues whether values from the input are shown at all
 */
public record Messages(int echoLength, int listedChoices, boolean showValues)
    implements Serializable {
  static final int DEFAULT_ECHO_LENGTH = 60;
  public static final Messages DEFAULT = new Messages(DEFAULT_ECHO_LENGTH, 20, true);

  public Finding wrongType(Set<Kind> expected, Found found) {
    List<String> names = EnumSet.copyOf(expected).stream().map(Messages::name).toList();
    return wrongType(
        names,
        or(names.stream().map(Messages::withArticle).toList()),
        found,
        Cures.of(expected, found));
  }

  public Finding notAnInteger(Found found) {
    return wrongType(List.of("integer"), "an integer", found, Cures.of(Set.of(Kind.NUMBER), found));
  }

  public Finding wrongFormat(TextForm.Format format, Found found) {
    return wrongType(List.of("string"), format.description(), found, Cures.of(format, found));
  }

  /** The mapper could not read a value as this class. */
  public Finding notReadableAs(@Nullable Class<?> type) {
    String name = type == null ? "value" : type.getSimpleName();
    return Finding.of(WRONG_TYPE, "this is not a valid " + name + ".");
  }

  private Finding wrongType(List<String> names, String expected, Found found, String cure) {
    return new Finding(
        WRONG_TYPE,
        "expected " + expected + ", found " + describe(found) + "." + cure,
        names,
        null);
  }

  public Finding missingField(String name) {
    return new Finding(
        MISSING_FIELD, "the required key " + key(name) + " is missing.", List.of(name), null);
  }

  public Finding misspeltField(String name, String found) {
    String message =
        "the required key "
            + key(name)
            + " is missing, but "
            + key(found)
            + " is there."
            + didYouMean(key(name));
    return new Finding(MISSING_FIELD, message, List.of(name), name);
  }

  public Finding missingPosition(String name, int required, int found) {
    String message =
        key(name)
            + " is missing: expected "
            + count(required, "element")
            + ", found "
            + found
            + ".";
    return new Finding(MISSING_FIELD, message, List.of(name), null);
  }

  public Finding unknownField(String name, List<String> known) {
    String near = Suggestions.nearest(name, known);
    String message =
        key(name)
            + " is not a known key."
            + (near == null ? "" : didYouMean(key(near)))
            + (known.isEmpty() ? " No keys are expected here." : choices(known));
    return new Finding(UNKNOWN_FIELD, message, known, near);
  }

  public Finding extraPosition(int most) {
    return Finding.of(
        UNKNOWN_FIELD, "expected no more than " + count(most, "element") + ". Remove the rest.");
  }

  public Finding severalWrapperKeys() {
    return Finding.of(WRONG_TYPE, "expected an object with one key, the tag, found more keys.");
  }

  public Finding nullFor(Class<?> type) {
    return Finding.of(WRONG_TYPE, "expected a value for " + type.getSimpleName() + ", found null.");
  }

  /** A map's key does not spell the integer or boolean that it stands for. */
  public Finding wrongKey(String name, Set<Kind> expected) {
    String kind = expected.contains(Kind.NUMBER) ? "integer" : "boolean";
    return new Finding(
        WRONG_TYPE,
        "expected a key that spells " + withArticle(kind) + ", found " + key(name) + ".",
        List.of(kind),
        null);
  }

  public Finding nullTag(List<Option> tags) {
    return new Finding(MISSING_TAG, "the tag is null." + choices(keys(tags)), keys(tags), null);
  }

  public Finding duplicateKey(String name) {
    return Finding.of(
        DUPLICATE_FIELD, "the key " + key(name) + " is given more than once. Keep one.");
  }

  public Finding duplicateElement() {
    return Finding.of(DUPLICATE_FIELD, "this element is already in the set. Keep one.");
  }

  /** The tag is absent from under its key, perhaps because the key is misspelt. */
  public Finding missingTag(String tagKey, @Nullable String misspelt, List<Option> tags) {
    String message =
        "the tag "
            + key(tagKey)
            + " is missing"
            + (misspelt == null
                ? "."
                : ", but " + key(misspelt) + " is there." + didYouMean(key(tagKey)));
    List<String> keys = keys(tags);
    return new Finding(
        MISSING_TAG, message + choices(keys), keys, misspelt == null ? null : tagKey);
  }

  /** The tag is absent from a layout that has no key for it. */
  public Finding missingTag(List<Option> tags) {
    return new Finding(MISSING_TAG, "the tag is missing." + choices(keys(tags)), keys(tags), null);
  }

  public Finding unknownTag(Found found, String label, List<Option> tags) {
    return unknown(UNKNOWN_TAG, found, label, tags);
  }

  /** The tag belongs to the union, but not to the part of it that is being read. */
  public Finding tagNotAllowed(Found found, List<Option> tags) {
    return new Finding(
        UNKNOWN_TAG,
        subject(found) + " is not allowed here." + choices(keys(tags)),
        keys(tags),
        null);
  }

  /** A variant with content was sent as a bare tag, or one without content in a wrapper. */
  public Finding wrongWrapper(String tag, boolean hasContent) {
    String right =
        hasContent
            ? " has content. Send it as {" + key(tag) + ": ...}."
            : " has no content. Send it as the bare string.";
    return new Finding(
        WRONG_TYPE, key(tag) + right, List.of(hasContent ? "object" : "string"), null);
  }

  public Finding unknownValue(Found found, String label, List<Option> options) {
    return unknown(UNKNOWN_VALUE, found, label, options);
  }

  private Finding unknown(Issue.Code code, Found found, String label, List<Option> options) {
    if (found.text().isEmpty() && found.kind() != Kind.STRING) {
      String message =
          "expected a known "
              + Echo.escaped(label, DEFAULT_ECHO_LENGTH)
              + ", found "
              + describe(found)
              + ".";
      return new Finding(WRONG_TYPE, message + choices(keys(options)), keys(options), null);
    }
    Literal near = nearest(found, options);
    String message =
        subject(found) + " is not a known " + Echo.escaped(label, DEFAULT_ECHO_LENGTH) + ".";
    if (near != null && showValues) {
      message +=
          didYouMean(near.kind() == Kind.STRING ? key(near.text()) : near.text())
              + Cures.of(near, found);
    }
    List<String> keys = keys(options);
    return new Finding(
        code, message + choices(keys), keys, near == null || !showValues ? null : near.text());
  }

  private static @Nullable Literal nearest(Found found, List<Option> options) {
    Literal best = null;
    int least = Suggestions.FAR;
    for (Option option : options) {
      for (Literal key : option.keys()) {
        boolean words = key.kind() == Kind.STRING && found.kind() == Kind.STRING;
        int distance =
            words
                ? Suggestions.distance(found.text(), key.text())
                : found.text().equals(key.text()) ? 0 : Suggestions.FAR;
        if (distance < least) {
          least = distance;
          best = key;
        }
      }
    }
    return best;
  }

  /** No variant of an untagged union takes this kind of value. */
  public Finding noVariantOfKind(Set<Kind> expected, Found found) {
    Finding finding = wrongType(expected, found);
    return new Finding(NO_MATCH, finding.message(), finding.expected(), null);
  }

  /** Several variants take this kind of value, none fits, and none is closer than the others. */
  public Finding noVariantFits(Found found, List<String> variants, List<Option> literals) {
    Literal near = showValues ? nearest(found, literals) : null;
    String message =
        describe(found) + " fits no variant." + (near == null ? "" : didYouMean(key(near.text())));
    return new Finding(
        NO_MATCH, message + choices(variants), variants, near == null ? null : near.text());
  }

  public Finding outOfRange(NumberForm form, Found found) {
    String what = form.integral() ? "an integer" : "a number";
    return Finding.of(
        CONSTRAINT,
        "expected "
            + what
            + " from "
            + form.min()
            + " to "
            + form.max()
            + ", found "
            + value(found)
            + ".");
  }

  /** The mapper found a number too large for this class. */
  public Finding outOfRange(Class<?> type) {
    return Finding.of(CONSTRAINT, "this number is out of range for " + type.getSimpleName() + ".");
  }

  /** The mapper found no tag, or an unknown one, in a union that it reads itself. */
  public Finding foreignTag(@Nullable String tag, Class<?> union) {
    return tag == null
        ? Finding.of(MISSING_TAG, "the tag is missing.")
        : Finding.of(
            UNKNOWN_TAG, subject(Found.of(tag)) + " is not a known " + union.getSimpleName() + ".");
  }

  public Finding notFinite() {
    return Finding.of(CONSTRAINT, "expected a finite number.");
  }

  /**
   * A value breaks a rule.
   *
   * @param size the value's size, if the rule is about that
   */
  public Finding breach(Rule rule, Found found, int size) {
    String own = rule.message();
    if (own != null) {
      return Finding.of(CONSTRAINT, own);
    }
    String actual = rule instanceof Rule.Size ? Integer.toString(size) : value(found);
    return Finding.of(
        CONSTRAINT, "expected " + Expectations.of(rule, found.kind()) + ", found " + actual + ".");
  }

  /** A constructor threw. Only an argument's fault is the sender's business. */
  public Finding rejected(Throwable cause) {
    String own =
        cause instanceof IllegalArgumentException && showValues ? cause.getMessage() : null;
    return Finding.of(
        REJECTED,
        own == null || own.isBlank()
            ? "this value was rejected."
            : Echo.escaped(own, 4 * DEFAULT_ECHO_LENGTH));
  }

  private String subject(Found found) {
    return showValues ? value(found) : "this " + name(found.kind());
  }

  private String value(Found found) {
    return switch (found.kind()) {
      case OBJECT, ARRAY, NULL -> describe(found);
      case STRING -> showValues ? Echo.quoted(found.text(), echoLength) : "another string";
      case NUMBER, BOOLEAN ->
          showValues ? Echo.escaped(found.text(), echoLength) : "another " + name(found.kind());
    };
  }

  private String describe(Found found) {
    return switch (found.kind()) {
      case OBJECT, ARRAY, NULL -> withArticle(name(found.kind()));
      case STRING, NUMBER, BOOLEAN ->
          showValues
              ? "the " + name(found.kind()) + " " + value(found)
              : withArticle(name(found.kind()));
    };
  }

  private String key(String name) {
    return Echo.quoted(name, echoLength);
  }

  private String choices(List<String> choices) {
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

  private static List<String> keys(List<Option> options) {
    String[] keys = new String[options.size()];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = options.get(i).key().text();
    }
    return List.of(keys);
  }

  private static String didYouMean(String shown) {
    return " Did you mean " + shown + "?";
  }

  static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  private static String name(Kind kind) {
    return kind.name().toLowerCase(Locale.ROOT);
  }

  private static String withArticle(String kind) {
    return kind.equals("null") ? kind : ("aio".indexOf(kind.charAt(0)) >= 0 ? "an " : "a ") + kind;
  }

  private static String or(List<String> items) {
    int last = items.size() - 1;
    return last == 0
        ? items.get(0)
        : String.join(", ", items.subList(0, last)) + " or " + items.get(last);
  }
}
