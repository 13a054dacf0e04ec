package dev.sealant.schema.internal.diff;

import dev.sealant.internal.json.Kind;
import dev.sealant.internal.report.Echo;
import dev.sealant.internal.report.Pointers;
import dev.sealant.schema.internal.diff.regex.Automaton;
import dev.sealant.schema.internal.json.Json;
import dev.sealant.schema.internal.regex.CorrectedPatterns;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the keywords of one schema object. One that it doesn't know is an error, never skipped. */
final class Keywords {
  /** The comment by which an export says that the reader checks more than the schema can. */
  static final String ALSO_CHECKED = "Also checked: ";

  /** The comment by which an export says that it knows nothing of a value. */
  static final String FOREIGN = "Read by the mapper: ";

  private static final int LARGEST_EXPONENT = 1000;
  private static final Set<String> WITHOUT_EFFECT =
      Set.of(
          ("$schema $defs definitions title description default examples deprecated readOnly"
                  + " writeOnly contentMediaType discriminator then else")
              .split(" "));

  private final SchemaReader reader;
  private final Map<String, Object> keywords;
  private final String place;
  private final int depth;
  private final List<Term> terms = new ArrayList<>();
  private final Map<String, Term> patterns = new HashMap<>();
  private String keyword = "";

  Keywords(SchemaReader reader, Map<String, Object> keywords, String place, int depth) {
    this.reader = reader;
    this.keywords = keywords;
    this.place = place;
    this.depth = depth;
  }

  Term term() {
    boolean refAlone = reader.isDraft7() && keywords.containsKey("$ref");
    for (Map.Entry<String, Object> entry : keywords.entrySet()) {
      keyword = entry.getKey();
      boolean skipped =
          WITHOUT_EFFECT.contains(keyword)
              || keyword.startsWith("x-")
              || (keyword.equals("$id") && place.equals("#"))
              || (refAlone && !keyword.startsWith("$"));
      if (!skipped) {
        read(entry.getValue());
      }
    }
    return Terms.all(terms);
  }

  private void read(Object json) {
    switch (keyword) {
      case "$ref" -> terms.add(reader.reference(text(json), here()));
      case "$comment" -> comment(text(json));
      case "type" -> type(json instanceof List<?> names ? names : Arrays.asList(json));
      case "const" -> terms.add(Terms.equalTo(value(json)));
      case "enum" -> choices(list(json));
      case "allOf" -> terms.addAll(schemas(json));
      case "anyOf" -> terms.add(new Term.Any(schemas(json)));
      case "oneOf" -> terms.add(Terms.exactlyOne(schemas(json)));
      case "not" -> terms.add(Terms.not(schema(json, "")));
      case "if" -> terms.add(new Term.If(schema(json, ""), beside("then"), beside("else")));
      case "minimum" -> terms.add(new Term.Bound(number(json), true, true));
      case "maximum" -> terms.add(new Term.Bound(number(json), false, true));
      case "exclusiveMinimum" -> terms.add(new Term.Bound(number(json), true, false));
      case "exclusiveMaximum" -> terms.add(new Term.Bound(number(json), false, false));
      case "multipleOf" -> {
        expect(number(json).signum() > 0, "a number above 0");
        terms.add(new Term.Multiple(number(json)));
      }
      case "minLength", "maxLength" -> size(Kind.STRING, json);
      case "minItems", "maxItems" -> size(Kind.ARRAY, json);
      case "minProperties", "maxProperties" -> size(Kind.OBJECT, json);
      case "pattern" -> terms.add(pattern(CorrectedPatterns.current(text(json))));
      case "format", "contentEncoding" -> terms.add(new Term.Format(text(json)));
      case "prefixItems", "items", "additionalItems" -> items(json);
      case "uniqueItems" -> {
        expect(json instanceof Boolean, "true or false");
        terms.add(json.equals(true) ? new Term.Unique() : Term.TRUE);
      }
      case "required" -> terms.addAll(required(json));
      case "properties" -> {
        terms.add(new Term.Listed());
        object(json).forEach((key, each) -> terms.add(new Term.At(key, inner(each, key))));
      }
      case "patternProperties" ->
          object(json)
              .forEach((key, each) -> terms.add(new Term.Members(pattern(key), inner(each, key))));
      case "additionalProperties" -> terms.add(new Term.Members(otherKeys(), inner(json, "")));
      case "propertyNames" -> terms.add(new Term.Names(inner(json, "")));
      case "dependencies", "dependentRequired", "dependentSchemas" ->
          object(json).forEach(this::dependency);
      default -> throw SchemaReader.fault(here(), "Sealant never exports this keyword");
    }
  }

  private void comment(String text) {
    for (String note : text.split("; (?=" + FOREIGN + "|" + ALSO_CHECKED + ")", -1)) {
      if (note.startsWith(FOREIGN)) {
        // The same name may stand for another bean or deserializer in another version.
        terms.add(new Term.Opaque(note, reader.budget()));
      } else if (note.startsWith(ALSO_CHECKED)) {
        terms.add(new Term.Opaque(note, ALSO_CHECKED));
      }
    }
  }

  private void type(List<?> names) {
    Set<Kind> kinds = EnumSet.noneOf(Kind.class);
    for (Object name : names) {
      kinds.add(
          switch (text(name)) {
            case "object" -> Kind.OBJECT;
            case "array" -> Kind.ARRAY;
            case "string" -> Kind.STRING;
            case "number", "integer" -> Kind.NUMBER;
            case "boolean" -> Kind.BOOLEAN;
            case "null" -> Kind.NULL;
            default -> throw SchemaReader.fault(here(), Echo.quoted(text(name)) + " is no type");
          });
    }
    terms.add(new Term.Kinds(kinds));
    if (names.contains("integer") && !names.contains("number")) {
      terms.add(new Term.Multiple(BigDecimal.ONE));
    }
  }

  private void choices(List<?> values) {
    List<Object> scalars = new ArrayList<>();
    List<Term> options = new ArrayList<>();
    for (Object each : values) {
      if (each instanceof Map || each instanceof List) {
        options.add(Terms.equalTo(value(each)));
      } else {
        scalars.add(value(each));
      }
    }
    options.add(Terms.among(scalars));
    terms.add(options.size() == 1 ? options.get(0) : new Term.Any(options));
  }

  private void size(Kind kind, Object json) {
    BigDecimal count = number(json);
    expect(count.signum() >= 0 && count.scale() <= 0, "a whole number, 0 or more");
    long limit = count.min(BigDecimal.valueOf(1L << 40)).longValue();
    terms.add(new Term.Size(kind, limit, keyword.startsWith("min")));
  }

  private void items(Object json) {
    String prefixKeyword = reader.isDraft7() ? "items" : "prefixItems";
    String restKeyword = reader.isDraft7() ? "additionalItems" : "items";
    expect(keyword.equals(prefixKeyword) || keyword.equals(restKeyword), "a keyword of this draft");
    List<?> prefix = keywords.get(prefixKeyword) instanceof List<?> list ? list : null;
    if (keyword.equals("items") && (prefix == null || !reader.isDraft7())) {
      terms.add(new Term.Rest(prefix == null ? 0 : prefix.size(), inner(json, "")));
    } else if (keyword.equals(prefixKeyword)) {
      List<?> each = list(json);
      for (int i = 0; i < each.size(); i++) {
        terms.add(new Term.At(i, inner(each.get(i), Integer.toString(i))));
      }
    } else if (prefix != null) {
      terms.add(new Term.Rest(prefix.size(), inner(json, "")));
    }
  }

  private Term otherKeys() {
    List<Term> listed = new ArrayList<>();
    listed.add(Terms.among(object(keywords.getOrDefault("properties", Map.of())).keySet()));
    for (String key : object(keywords.getOrDefault("patternProperties", Map.of())).keySet()) {
      listed.add(pattern(key));
    }
    return Terms.not(new Term.Any(listed));
  }

  private void dependency(String key, Object json) {
    Term then = json instanceof List ? Terms.all(required(json)) : schema(json, key);
    Term has = new Term.Has(key);
    Term asked = new Term.If(has, then, Term.TRUE);
    terms.add(new Term.If(Terms.of(Kind.OBJECT), asked, Term.TRUE));
  }

  private List<Term> required(Object json) {
    return list(json).stream().<Term>map(key -> new Term.Has(text(key))).toList();
  }

  private Term pattern(String source) {
    return patterns.computeIfAbsent(
        source,
        unused -> {
          Automaton automaton = Automaton.of(source);
          reader.budget().spend(automaton == null ? source.length() : automaton.size());
          return automaton == null ? new Term.Unreadable(source) : new Term.Matches(automaton);
        });
  }

  private Term beside(String other) {
    return reader.schema(keywords.getOrDefault(other, true), place + "/" + other, depth + 1);
  }

  private List<Term> schemas(Object json) {
    List<Term> each = new ArrayList<>();
    for (Object element : list(json)) {
      each.add(schema(element, Integer.toString(each.size())));
    }
    return each;
  }

  private Term schema(@Nullable Object json, String step) {
    return reader.schema(json, here() + (step.isEmpty() ? "" : Pointers.step(step)), depth + 1);
  }

  /** The schema of a part of the value. As a reference it is cheap to hash, however large it is. */
  private Term inner(@Nullable Object json, String step) {
    Term term = schema(json, step);
    return term.equals(Term.FALSE) ? term : new Term.Ref(null, term);
  }

  private Object value(@Nullable Object json) {
    return Objects.requireNonNull(
        Values.mapScalars(
            json,
            each -> each instanceof BigDecimal ? number(each) : each == null ? Kind.NULL : each));
  }

  private BigDecimal number(@Nullable Object json) {
    if (json instanceof BigDecimal number && Math.abs((long) number.scale()) <= LARGEST_EXPONENT) {
      return number.stripTrailingZeros();
    }
    throw unexpected("a number with an exponent within " + LARGEST_EXPONENT);
  }

  private String text(@Nullable Object json) {
    if (json instanceof String text) {
      return text;
    }
    throw unexpected("a string");
  }

  private List<?> list(@Nullable Object json) {
    if (json instanceof List<?> list) {
      return list;
    }
    throw unexpected("an array");
  }

  private Map<String, Object> object(@Nullable Object json) {
    Map<String, Object> members = Json.asObject(json);
    if (members == null) {
      throw unexpected("an object");
    }
    return members;
  }

  private void expect(boolean holds, String what) {
    if (!holds) {
      throw unexpected(what);
    }
  }

  private IllegalArgumentException unexpected(String what) {
    return SchemaReader.fault(here(), "expected " + what);
  }

  private String here() {
    return place + Pointers.step(keyword);
  }
}
