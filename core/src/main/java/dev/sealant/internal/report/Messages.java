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
import static dev.sealant.internal.report.Phrases.DEFAULT_ECHO_LENGTH;
import static dev.sealant.internal.report.Phrases.count;
import static dev.sealant.internal.report.Phrases.didYouMean;
import static dev.sealant.internal.report.Phrases.keys;
import static dev.sealant.internal.report.Phrases.or;
import static dev.sealant.internal.report.Phrases.withArticle;

import dev.sealant.Issue;
import dev.sealant.internal.json.Kind;
import dev.sealant.internal.json.Literal;
import dev.sealant.internal.model.NumberForm;
import dev.sealant.internal.model.Option;
import dev.sealant.internal.model.TextForm;
import dev.sealant.internal.rule.Rule;
import java.io.Serializable;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The wording of every issue in a well-formed document: what was found, what was expected and,
 * where that is clear, what to do.
 */
public record Messages(Phrases phrases) implements Serializable {
  public static final Messages DEFAULT = new Messages(Phrases.DEFAULT);

  public Finding wrongType(Set<Kind> expected, Found found) {
    List<String> names = EnumSet.copyOf(expected).stream().map(Phrases::name).toList();
    return wrongType(
        names,
        or(names.stream().map(Phrases::withArticle).toList()),
        found,
        Cures.of(expected, found));
  }

  public Finding notAnInteger(Found found) {
    return wrongType(List.of("integer"), "an integer", found, Cures.of(Set.of(Kind.NUMBER), found));
  }

  public Finding wrongFormat(TextForm.Format format, Found found) {
    return wrongType(List.of("string"), format.description(), found, Cures.of(format, found));
  }

  private Finding wrongType(List<String> names, String expected, Found found, String cure) {
    return new Finding(
        WRONG_TYPE,
        "expected " + expected + ", found " + phrases.describe(found) + "." + cure,
        names,
        null);
  }

  public Finding missingField(String name) {
    return new Finding(
        MISSING_FIELD,
        "the required key " + phrases.key(name) + " is missing.",
        List.of(name),
        null);
  }

  public Finding misspeltField(String name, String found) {
    String message =
        "the required key "
            + phrases.key(name)
            + " is missing, but "
            + phrases.key(found)
            + " is there."
            + didYouMean(phrases.key(name));
    return new Finding(MISSING_FIELD, message, List.of(name), name);
  }

  public Finding missingPosition(String name, int required, int found) {
    String message =
        phrases.key(name)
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
        phrases.key(name)
            + " is not a known key."
            + (near == null ? "" : didYouMean(phrases.key(near)))
            + (known.isEmpty() ? " No keys are expected here." : phrases.choices(known));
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
        "expected a key that spells " + withArticle(kind) + ", found " + phrases.key(name) + ".",
        List.of(kind),
        null);
  }

  public Finding nullTag(List<Option> tags) {
    return new Finding(
        MISSING_TAG, "the tag is null." + phrases.choices(keys(tags)), keys(tags), null);
  }

  public Finding duplicateKey(String name) {
    return Finding.of(
        DUPLICATE_FIELD, "the key " + phrases.key(name) + " is given more than once. Keep one.");
  }

  public Finding duplicateElement() {
    return Finding.of(DUPLICATE_FIELD, "this element is already in the set. Keep one.");
  }

  /** The tag is absent from under its key, perhaps because the key is misspelt. */
  public Finding missingTag(String tagKey, @Nullable String misspelt, List<Option> tags) {
    String message =
        "the tag "
            + phrases.key(tagKey)
            + " is missing"
            + (misspelt == null
                ? "."
                : ", but "
                    + phrases.key(misspelt)
                    + " is there."
                    + didYouMean(phrases.key(tagKey)));
    List<String> keys = keys(tags);
    return new Finding(
        MISSING_TAG, message + phrases.choices(keys), keys, misspelt == null ? null : tagKey);
  }

  /** The tag is absent from a layout that has no key for it. */
  public Finding missingTag(List<Option> tags) {
    return new Finding(
        MISSING_TAG, "the tag is missing." + phrases.choices(keys(tags)), keys(tags), null);
  }

  public Finding unknownTag(Found found, String label, List<Option> tags) {
    return unknown(UNKNOWN_TAG, found, label, tags);
  }

  /** The tag belongs to the union, but not to the part of it that is being read. */
  public Finding tagNotAllowed(Found found, List<Option> tags) {
    return new Finding(
        UNKNOWN_TAG,
        phrases.subject(found) + " is not allowed here." + phrases.choices(keys(tags)),
        keys(tags),
        null);
  }

  /** A variant with content was sent as a bare tag, or one without content in a wrapper. */
  public Finding wrongWrapper(String tag, boolean hasContent) {
    String right =
        hasContent
            ? " has content. Send it as {" + phrases.key(tag) + ": ...}."
            : " has no content. Send it as the bare string.";
    return new Finding(
        WRONG_TYPE, phrases.key(tag) + right, List.of(hasContent ? "object" : "string"), null);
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
              + phrases.describe(found)
              + ".";
      return new Finding(WRONG_TYPE, message + phrases.choices(keys(options)), keys(options), null);
    }
    Literal near = Suggestions.nearest(found, options);
    String message =
        phrases.subject(found)
            + " is not a known "
            + Echo.escaped(label, DEFAULT_ECHO_LENGTH)
            + ".";
    if (near != null && phrases.showValues()) {
      message +=
          didYouMean(near.kind() == Kind.STRING ? phrases.key(near.text()) : near.text())
              + Cures.of(near, found);
    }
    List<String> keys = keys(options);
    return new Finding(
        code,
        message + phrases.choices(keys),
        keys,
        near == null || !phrases.showValues() ? null : near.text());
  }

  /** No variant of an untagged union takes this kind of value. */
  public Finding noVariantOfKind(Set<Kind> expected, Found found) {
    Finding finding = wrongType(expected, found);
    return new Finding(NO_MATCH, finding.message(), finding.expected(), null);
  }

  /** Several variants take this kind of value, none fits, and none is closer than the others. */
  public Finding noVariantFits(Found found, List<String> variants, List<Option> literals) {
    Literal near = phrases.showValues() ? Suggestions.nearest(found, literals) : null;
    String message =
        phrases.describe(found)
            + " fits no variant."
            + (near == null ? "" : didYouMean(phrases.key(near.text())));
    return new Finding(
        NO_MATCH, message + phrases.choices(variants), variants, near == null ? null : near.text());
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
            + phrases.value(found)
            + ".");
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
    String actual = rule instanceof Rule.Size ? Integer.toString(size) : phrases.value(found);
    return Finding.of(
        CONSTRAINT, "expected " + Expectations.of(rule, found.kind()) + ", found " + actual + ".");
  }

  /** A constructor threw. Only an argument's fault is the sender's business. */
  public Finding rejected(Throwable cause) {
    String own =
        cause instanceof IllegalArgumentException && phrases.showValues()
            ? cause.getMessage()
            : null;
    return Finding.of(
        REJECTED,
        own == null || own.isBlank()
            ? "this value was rejected."
            : Echo.escaped(own, 4 * DEFAULT_ECHO_LENGTH));
  }
}
