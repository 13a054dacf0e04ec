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
import static dev.sealant.internal.report.Phrases.didYouMean;
import static dev.sealant.internal.report.Phrases.keys;

import dev.sealant.Checked;
import dev.sealant.Issue;
import dev.sealant.internal.json.Kind;
import dev.sealant.internal.json.Literal;
import dev.sealant.internal.message.DeclaredMessage;
import dev.sealant.internal.message.Phrase;
import dev.sealant.internal.message.Text;
import dev.sealant.internal.message.Wording;
import dev.sealant.internal.model.NumberForm;
import dev.sealant.internal.model.Option;
import dev.sealant.internal.model.TextForm;
import dev.sealant.internal.rule.Rule;
import java.io.Serializable;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The finding for each fault in a well-formed document: what was found, what was expected and,
 * where that is clear, what to do. The words are in {@code dev/sealant/messages.properties}.
 */
public record Messages(Phrases phrases, Wording wording) implements Serializable {
  public static final Messages DEFAULT = new Messages(Phrases.DEFAULT);

  private static final int LONGEST_ARGUMENT = 200;

  /** In Sealant's English. */
  public Messages(Phrases phrases) {
    this(phrases, Wording.ENGLISH);
  }

  /** A finding in the module's words, and without values if the module hides them. */
  public Finding worded(Finding finding) {
    Finding shown = phrases.showValues() ? finding : finding.withoutValues();
    return wording.isStandard() ? shown : shown.in(wording);
  }

  /** The same for each issue of an outcome. */
  public <T> Checked<T> worded(Checked<T> checked) {
    if (checked.isValid() || (phrases.showValues() && wording.isStandard())) {
      return checked;
    }
    return new Checked.Invalid<>(
        checked.issues().stream()
            .map(
                issue ->
                    worded(Finding.of(issue))
                        .at(issue.pointer(), Position.of(issue.line(), issue.column())))
            .toList());
  }

  private Finding finding(Issue.Code code, Phrase phrase) {
    return worded(Finding.of(code, phrase));
  }

  public Finding wrongType(Set<Kind> expected, Found found) {
    return wrongKind(WRONG_TYPE, "type", expected, found);
  }

  private Finding wrongKind(Issue.Code code, String rule, Set<Kind> expected, Found found) {
    List<String> names = EnumSet.copyOf(expected).stream().map(Phrases::name).toList();
    Phrase phrase = mismatch(rule, Phrases.anyOf(names), found, Cures.of(expected, found));
    return finding(code, phrase).expecting(names);
  }

  public Finding notAnInteger(Found found) {
    Text cure = Cures.of(Set.of(Kind.NUMBER), found);
    return finding(WRONG_TYPE, mismatch("type.integer", Phrases.kind("integer"), found, cure))
        .expecting(List.of("integer"));
  }

  public Finding wrongFormat(TextForm.Format format, Found found) {
    return wrongFormat(format.description(), found, Cures.of(format, found));
  }

  /** A string is not in the format that this describes. */
  public Finding wrongFormat(Text description, Found found, Text cure) {
    return finding(WRONG_TYPE, mismatch("type.format", description, found, cure))
        .expecting(List.of("string"));
  }

  /** A value is no scalar of a type that the application has registered, with this message. */
  public Finding wrongScalar(Phrase message, Found found) {
    return finding(WRONG_TYPE, message.part("found", phrases.describe(found)));
  }

  private Phrase mismatch(String rule, Text expected, Found found, Text cure) {
    return Phrase.of(rule)
        .part("expected", expected)
        .part("found", phrases.describe(found))
        .hints(cure);
  }

  public Finding missingField(String name) {
    return finding(MISSING_FIELD, phrases.aboutKey("required", name)).expecting(List.of(name));
  }

  public Finding misspeltField(String name, String found) {
    Phrase phrase =
        phrases
            .aboutKey("required", name)
            .variant("required.misspelt")
            .part("found", phrases.key(found))
            .hints(didYouMean(phrases.key(name)));
    return finding(MISSING_FIELD, phrase).expecting(List.of(name)).suggestingKey(name);
  }

  public Finding missingPosition(String name, int required, int found) {
    Phrase phrase =
        phrases
            .aboutKey("required.position", name)
            .argument("min", required)
            .part("size", Integer.toString(found));
    return finding(MISSING_FIELD, phrase).expecting(List.of(name));
  }

  public Finding unknownField(String name, List<String> known) {
    String near = Suggestions.nearest(name, known);
    Phrase phrase =
        phrases
            .aboutKey("unknown.key", name)
            .hints(
                near == null ? Text.EMPTY : didYouMean(phrases.key(near)),
                known.isEmpty() ? Phrase.of("hint.noKeys") : phrases.choices(known));
    return finding(UNKNOWN_FIELD, phrase).expecting(known).suggestingKey(near);
  }

  /** For the key of a property that is ignored or out of view, where the mapper refuses those. */
  public Finding keyNotAllowed() {
    return finding(UNKNOWN_FIELD, Phrase.of("unknown.key.hidden"));
  }

  public Finding extraPosition(int most) {
    return finding(UNKNOWN_FIELD, Phrase.of("unknown.position").argument("max", most));
  }

  public Finding severalWrapperKeys() {
    return finding(WRONG_TYPE, Phrase.of("tag.severalKeys"));
  }

  public Finding nullFor(Class<?> type) {
    return finding(WRONG_TYPE, Phrase.of("type.null").argument("type", type.getSimpleName()));
  }

  /** The mapper has made null of a value that may not be null. */
  public Finding readAsNull() {
    return finding(WRONG_TYPE, Phrase.of("type.readAsNull"));
  }

  /** A map's key does not spell the integer or boolean that it stands for. */
  public Finding wrongKey(String name, Set<Kind> expected) {
    String kind = expected.contains(Kind.NUMBER) ? "integer" : "boolean";
    Phrase phrase = phrases.aboutKey("type.key", name).part("expected", Phrases.kind(kind));
    return finding(WRONG_TYPE, phrase).expecting(List.of(kind));
  }

  public Finding nullTag(List<Option> tags) {
    return listing(MISSING_TAG, Phrase.of("tag.null"), Text.EMPTY, keys(tags));
  }

  public Finding duplicateKey(String name) {
    return finding(DUPLICATE_FIELD, phrases.aboutKey("duplicate.key", name));
  }

  public Finding duplicateElement() {
    return finding(DUPLICATE_FIELD, Phrase.of("duplicate.element"));
  }

  /** The tag is absent from under its key, perhaps because the key is misspelt. */
  public Finding missingTag(String tagKey, @Nullable String misspelt, List<Option> tags) {
    Phrase phrase = phrases.aboutKey("tag.missing", tagKey);
    if (misspelt == null) {
      return listing(MISSING_TAG, phrase, Text.EMPTY, keys(tags));
    }
    return listing(
            MISSING_TAG,
            phrase.variant("tag.missing.misspelt").part("found", phrases.key(misspelt)),
            didYouMean(phrases.key(tagKey)),
            keys(tags))
        .suggestingKey(tagKey);
  }

  /** The tag is absent from a layout that has no key for it. */
  public Finding missingTag(List<Option> tags) {
    return listing(MISSING_TAG, Phrase.of("tag.absent"), Text.EMPTY, keys(tags));
  }

  /** No tag has come with a document whose union has it outside the JSON. */
  public Finding missingDetachedTag(List<Option> tags) {
    return listing(
        MISSING_TAG,
        Phrase.of("tag.absent").variant("tag.absent.detached"),
        Text.EMPTY,
        keys(tags));
  }

  /** A message that ends with a hint, and then the choices. */
  private Finding listing(Issue.Code code, Phrase phrase, Text hint, List<String> choices) {
    return finding(code, phrase.hints(hint, phrases.choices(choices))).expecting(choices);
  }

  public Finding unknownTag(Found found, String label, List<Option> tags) {
    return unknown(UNKNOWN_TAG, "tag.unknown", found, label, tags);
  }

  /** The tag belongs to the union, but not to the part of it that is being read. */
  public Finding tagNotAllowed(Found found, List<Option> tags) {
    Phrase phrase = Phrase.of("tag.notAllowed").part("found", phrases.subject(found));
    return listing(UNKNOWN_TAG, phrase, Text.EMPTY, keys(tags));
  }

  /** A variant with content was sent as a bare tag, or one without content in a wrapper. */
  public Finding wrongWrapper(String tag, boolean hasContent) {
    Phrase phrase =
        Phrase.of(hasContent ? "tag.needsContent" : "tag.hasNoContent")
            .part("tag", phrases.key(tag));
    return finding(WRONG_TYPE, phrase).expecting(List.of(hasContent ? "object" : "string"));
  }

  public Finding unknownValue(Found found, String label, List<Option> options) {
    return unknown(UNKNOWN_VALUE, "unknown.value", found, label, options);
  }

  private Finding unknown(
      Issue.Code code, String rule, Found found, String label, List<Option> options) {
    List<String> keys = keys(options);
    if (found.text().isEmpty() && found.kind() != Kind.STRING) {
      Phrase phrase = named("type.choice", label).part("found", phrases.describe(found));
      return listing(WRONG_TYPE, phrase, Text.EMPTY, keys);
    }
    Phrase phrase = named(rule, label).part("found", phrases.subject(found));
    Literal near = phrases.showValues() ? Suggestions.nearest(found, options) : null;
    if (near == null) {
      return listing(code, phrase, Text.EMPTY, keys);
    }
    String shown = near.kind() == Kind.STRING ? phrases.key(near.text()) : near.text();
    Phrase hinted =
        phrase.hints(
            Text.revealing(didYouMean(shown), Text.EMPTY),
            Text.revealing(Cures.of(near, found), Text.EMPTY),
            phrases.choices(keys));
    return finding(code, hinted).expecting(keys).suggestingValue(near.text());
  }

  private static Phrase named(String rule, String label) {
    return Phrase.of(rule)
        .argument("name", label)
        .part("name", Echo.escaped(label, DEFAULT_ECHO_LENGTH));
  }

  /** No variant of an untagged union takes this kind of value. */
  public Finding noVariantOfKind(Set<Kind> expected, Found found) {
    return wrongKind(NO_MATCH, "variant.type", expected, found);
  }

  /** Several variants take this kind of value, none fits, and none is closer than the others. */
  public Finding noVariantFits(Found found, List<String> variants, List<Option> literals) {
    Literal near = phrases.showValues() ? Suggestions.nearest(found, literals) : null;
    Text hint =
        near == null
            ? Text.EMPTY
            : Text.revealing(didYouMean(phrases.key(near.text())), Text.EMPTY);
    Phrase phrase = Phrase.of("variant.none").part("found", phrases.describe(found));
    return listing(NO_MATCH, phrase, hint, variants)
        .suggestingValue(near == null ? null : near.text());
  }

  public Finding outOfRange(NumberForm form, Found found) {
    Phrase phrase =
        Phrase.of("number.range")
            .argument("min", Objects.requireNonNull(form.min()))
            .argument("max", Objects.requireNonNull(form.max()))
            // With an exponent: the range of a double has 309 digits.
            .part("min", String.valueOf(form.min()))
            .part("max", String.valueOf(form.max()))
            .part("expected", Phrases.kind(form.integral() ? "integer" : "number"));
    return breach(phrase, found);
  }

  public Finding notFinite() {
    return finding(CONSTRAINT, Phrase.of("number.finite"));
  }

  /** A value breaks a rule. The value and its text are as {@link Rule#holds} takes them. */
  public Finding breach(Rule rule, Object value, @Nullable String text) {
    Found found = Found.of(value, text);
    return saying(breach(rule.breach(value, text), found), rule.message(), found);
  }

  /** A value breaks the constraint that this phrase words. */
  public Finding breach(Phrase phrase, Found found) {
    Phrase shown = phrase.part("found", phrases.value(found));
    for (Map.Entry<String, Object> argument : phrase.arguments().entrySet()) {
      if (argument.getValue() instanceof String text) {
        shown = shown.part(argument.getKey(), Echo.escaped(text, LONGEST_ARGUMENT));
      }
    }
    return finding(CONSTRAINT, shown);
  }

  /** A finding about a value, in the words of the model's own message if there is one. */
  public Finding saying(Finding finding, @Nullable DeclaredMessage message, Found found) {
    return message == null ? finding : worded(finding.saying(message, phrases.unquoted(found)));
  }

  /** A constructor threw. Only an argument's fault is the sender's business. */
  public Finding rejected(Throwable cause) {
    String own = cause instanceof IllegalArgumentException ? cause.getMessage() : null;
    Text none = Phrase.of("reason.none");
    Text reason =
        own == null || own.isBlank()
            ? none
            : Text.revealing(Text.plain(Echo.escaped(own, 4 * DEFAULT_ECHO_LENGTH)), none);
    return finding(REJECTED, Phrase.of("rejected").part("reason", reason));
  }
}
