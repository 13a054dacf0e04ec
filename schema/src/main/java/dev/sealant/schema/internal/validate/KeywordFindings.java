package dev.sealant.schema.internal.validate;

import dev.sealant.Issue;
import dev.sealant.internal.json.Kind;
import dev.sealant.internal.json.Literal;
import dev.sealant.internal.message.Phrase;
import dev.sealant.internal.message.Text;
import dev.sealant.internal.model.Option;
import dev.sealant.internal.model.TextForm;
import dev.sealant.internal.report.Echo;
import dev.sealant.internal.report.Finding;
import dev.sealant.internal.report.Found;
import dev.sealant.internal.report.Messages;
import dev.sealant.internal.rule.BoundRule;
import dev.sealant.internal.rule.NotBlankRule;
import dev.sealant.internal.rule.Rule;
import dev.sealant.internal.rule.SizeRule;
import dev.sealant.internal.scalar.TextFormats;
import dev.sealant.schema.internal.ecma.EcmaPattern;
import dev.sealant.schema.internal.export.Dialect;
import dev.sealant.schema.internal.json.Json;
import dev.sealant.schema.internal.json.JsonValues;
import dev.sealant.schema.internal.model.Keywords;
import dev.sealant.schema.internal.model.Subschema;
import dev.sealant.schema.internal.regex.PortablePattern;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The finding for a keyword that a value breaks, in the words that the reader has for that fault.
 */
final class KeywordFindings {
  private static final Messages WORDS = Messages.DEFAULT;
  private static final Set<String> DESCRIBED_FORMATS =
      Set.of("time", "date-time", "duration", "uuid", "uri");

  /** The reader's text formats by their exported patterns, which are no use in a message. */
  private static final Map<String, TextForm.Format> BY_PATTERN = new HashMap<>();

  static {
    for (TextForm.Format format : TextFormats.withPattern()) {
      String portable = PortablePattern.of(Objects.requireNonNull(format.pattern())).orElseThrow();
      BY_PATTERN.put(Dialect.JSON_SCHEMA.anchored(portable), format);
    }
  }

  private KeywordFindings() {}

  /** The value is of the wrong type, or is not one of those that are listed. */
  static Finding wrongValue(Subschema schema, PlacedValue value) {
    Keywords own = schema.keywords();
    Found found = value.found();
    Set<Object> listed = schema.outline().values();
    EcmaPattern pattern = own.strings().pattern();
    TextForm.Format format = pattern == null ? null : BY_PATTERN.get(pattern.source());
    if (own.kinds().isEmpty()) {
      return notAllowed(found);
    } else if (listed != null) {
      return unknownValue(schema, options(listed), found);
    } else if (format != null) {
      return WORDS.wrongFormat(format, found);
    }
    return own.kinds().contains(found.kind())
            || (own.numbers().integer() && own.kinds().size() == 1)
        ? WORDS.notAnInteger(found)
        : WORDS.wrongType(own.kinds(), found);
  }

  /** An object or array is of the wrong type, unless the schema lists one. */
  static Finding unknownValue(Subschema schema, List<Option> options, Found found) {
    Set<Kind> kinds = schema.outline().kinds();
    boolean scalar = Set.of(Kind.STRING, Kind.NUMBER, Kind.BOOLEAN).contains(found.kind());
    return scalar || kinds.isEmpty() || kinds.contains(found.kind())
        ? WORDS.unknownValue(found, schema.label(), options)
        : WORDS.wrongType(kinds, found);
  }

  /** Values as the choices of a message. */
  static List<Option> options(Collection<?> values) {
    List<Option> options = new ArrayList<>();
    for (Object value : values) {
      String text = value instanceof String string ? string : Json.compact(value);
      boolean whole = value instanceof Number && text.matches("-?\\d{1,18}");
      Serializable key = value instanceof Boolean bool ? bool : text;
      options.add(Option.of(new Literal(whole ? Long.valueOf(text) : key), text));
    }
    return options;
  }

  static Finding wrongText(Keywords.ForStrings rules, PlacedValue value) {
    Found found = value.found();
    String pattern = rules.pattern() == null ? "" : rules.pattern().source();
    TextForm.Format known = BY_PATTERN.get(pattern);
    String format = rules.assertsFormat() ? rules.format() : null;
    if (known != null) {
      return WORDS.wrongFormat(known, found);
    } else if (format == null
        || (StringFormats.accepts(format, found.text())
            && !pattern.contains(PortablePattern.END))) {
      String shown = pattern.replace(PortablePattern.END + "$", "$");
      return NotBlankRule.isSchemaPattern(pattern)
          ? WORDS.breach(Phrase.of("notBlank"), found)
          : WORDS.breach(Phrase.of("pattern").argument("pattern", shown), found);
    } else if (format.equals("email")) {
      return WORDS.breach(Phrase.of("email"), found);
    }
    Phrase expected =
        switch (format) {
          case "date" -> Phrase.of("format.date");
          case "uri-reference" -> Phrase.of("format.uri");
          default ->
              Phrase.of("format.schema." + (DESCRIBED_FORMATS.contains(format) ? format : "other"));
        };
    return WORDS.wrongFormat(expected.part("format", Echo.quoted(format)), found, Text.EMPTY);
  }

  static Finding bound(Keywords.Limit limit, PlacedValue value) {
    Rule rule = new BoundRule(limit.value(), limit.lower(), limit.inclusive());
    return WORDS.breach(rule.breach(limit.value(), null), value.found());
  }

  static Finding noMultiple(BigDecimal step, PlacedValue value) {
    return WORDS.breach(Phrase.of("number.multiple").argument("factor", step), value.found());
  }

  static Finding size(Keywords.Count count, PlacedValue value) {
    SizeRule.Counted counted = new SizeRule.Counted(value.kind(), JsonValues.size(value.json()));
    return WORDS.breach(
        new SizeRule(count.min(), count.max()).breach(counted, null), value.found());
  }

  /** A tuple of the wrong length lacks a position, or has one too many. */
  static Issue arraySize(Keywords.ForArrays rules, PlacedValue array) {
    int size = JsonValues.size(array.json());
    int min = rules.size().min();
    int max = rules.size().max();
    if (size < min && size < rules.prefix().size()) {
      String name = rules.prefix().get(size).label();
      return array.lacks(size, WORDS.missingPosition(name, min, size), array);
    } else if (size > max && max > 0 && max == rules.prefix().size()) {
      return Objects.requireNonNull(array.child(max)).issue(WORDS.extraPosition(max));
    }
    return array.issue(size(rules.size(), array));
  }

  static Finding contained(Keywords.Count wanted, int found) {
    Phrase phrase =
        found > wanted.max()
            ? Phrase.of("schema.contains.max").argument("max", wanted.max())
            : wanted.min() == 1
                ? Phrase.of("schema.contains")
                : Phrase.of("schema.contains.min").argument("min", wanted.min());
    return Finding.of(Issue.Code.CONSTRAINT, phrase.part("count", Integer.toString(found)));
  }

  static Issue negation(Subschema schema, PlacedValue value) {
    String key = presence(schema);
    Subschema negated = Objects.requireNonNull(schema.keywords().inPlace().not());
    if (key != null && value.kind() == Kind.OBJECT) {
      return value.lacks(key, WORDS.missingField(key), value);
    }
    return value.issue(
        negated.keywords().kinds().equals(Set.of(Kind.NULL))
            ? WORDS.wrongType(Kind.allButNull(), value.found())
            : notAllowed(value.found()));
  }

  /** The key whose presence is all that a schema asks for: one of a field's spellings. */
  static @Nullable String presence(Subschema schema) {
    Keywords own = schema.keywords();
    Subschema negated = own.inPlace().not();
    if (negated != null && negated.keywords().objects().propertyNames() != null) {
      return schema.text("title");
    }
    boolean alone =
        own.kinds().equals(Kind.all())
            && own.objects().properties().isEmpty()
            && own.inPlace().always().isEmpty();
    return alone && own.objects().required().size() == 1 ? own.objects().required().get(0) : null;
  }

  static Finding notAllowed(Found found) {
    return WORDS.breach(Phrase.of("schema.not"), found);
  }

  static Finding ambiguous(List<String> variants) {
    String names = Echo.escaped(String.join(", ", new LinkedHashSet<>(variants)), 200);
    return Finding.of(
        Issue.Code.NO_MATCH,
        Phrase.of("variant.several").argument("count", variants.size()).part("variants", names));
  }
}
