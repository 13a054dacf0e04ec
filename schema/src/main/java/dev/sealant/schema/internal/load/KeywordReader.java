package dev.sealant.schema.internal.load;

import dev.sealant.internal.json.Kind;
import dev.sealant.internal.report.Echo;
import dev.sealant.internal.report.Pointers;
import dev.sealant.schema.internal.ecma.EcmaPattern;
import dev.sealant.schema.internal.json.Json;
import dev.sealant.schema.internal.json.JsonValues;
import dev.sealant.schema.internal.model.Alternatives;
import dev.sealant.schema.internal.model.Keywords;
import dev.sealant.schema.internal.model.Keywords.Count;
import dev.sealant.schema.internal.model.Keywords.InPlace;
import dev.sealant.schema.internal.model.Keywords.Limit;
import dev.sealant.schema.internal.model.Subschema;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.PatternSyntaxException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the keywords of one schema, checks their form, and gives every draft one spelling. */
final class KeywordReader {
  private static final int LARGEST_EXPONENT = 1000;
  private static final List<String> TYPES =
      List.of("object", "array", "string", "number", "boolean", "null", "integer");

  private final SchemaLoader loader;
  private final SchemaLocation place;
  private final Map<String, SchemaLocation> scope;
  private final Map<String, Object> json;

  KeywordReader(SchemaLoader loader, SchemaLocation place, Map<String, SchemaLocation> scope) {
    this.loader = loader;
    this.place = place;
    this.scope = scope;
    Map<String, Object> object = Json.asObject(place.json());
    this.json =
        object != null
            ? place.dialect().keywords(object)
            : Boolean.TRUE.equals(place.json()) ? Json.object() : Json.object("type", List.of());
  }

  Keywords read() {
    boolean nullable = Boolean.TRUE.equals(json.get("nullable"));
    if (nullable && Stream.of("$ref", "allOf", "anyOf", "oneOf").anyMatch(json::containsKey)) {
      // Adding null to the type would do nothing here, as the parts would still refuse it.
      Map<String, Object> rest = new LinkedHashMap<>(json);
      rest.keySet().removeAll(Set.of("nullable", "$id"));
      List<Subschema> either =
          List.of(child("/nullable/0", rest), child("/nullable/1", Json.object("type", "null")));
      List<Alternatives> unions = List.of(new Alternatives(either, false));
      json.clear();
      InPlace union = new InPlace(null, List.of(), unions, null, null, null, null, null);
      return new Keywords(Kind.all(), null, numbers(false), strings(), arrays(), objects(), union);
    }
    List<?> types =
        !json.containsKey("type")
            ? TYPES
            : json.get("type") instanceof List<?> list ? list : Arrays.asList(json.get("type"));
    Set<Kind> kinds = nullable ? EnumSet.of(Kind.NULL) : EnumSet.noneOf(Kind.class);
    for (Object type : types) {
      if (!(type instanceof String name) || !TYPES.contains(name)) {
        boolean unmarked = place.pointer().isEmpty() && !json.containsKey("$schema");
        String hint = unmarked ? " The file has no \"$schema\": is it a document?" : "";
        throw place.fault(Echo.escaped(Json.compact(type), 80) + " is no type." + hint);
      }
      kinds.add(name.equals("integer") ? Kind.NUMBER : Kind.valueOf(name.toUpperCase(Locale.ROOT)));
    }
    return new Keywords(
        kinds,
        values(),
        numbers(types.contains("integer") && !types.contains("number")),
        strings(),
        arrays(),
        objects(),
        inPlace());
  }

  private @Nullable Set<Object> values() {
    Set<Object> values = null;
    if (json.containsKey("enum")) {
      List<?> listed = get("enum", List.class, "an array");
      values = new LinkedHashSet<>((List<?>) JsonValues.canonical(listed));
    }
    if (json.containsKey("const")) {
      Object only = JsonValues.canonical(json.get("const"));
      return values == null || values.contains(only) ? Set.of(only) : Set.of();
    }
    return values;
  }

  private Keywords.ForNumbers numbers(boolean integer) {
    List<Limit> limits = new ArrayList<>();
    for (boolean lower : List.of(true, false)) {
      String exclusive = lower ? "exclusiveMinimum" : "exclusiveMaximum";
      BigDecimal closed = number(lower ? "minimum" : "maximum");
      // Draft 4 and OpenAPI 3.0 mark a bound as exclusive with a boolean beside it.
      BigDecimal open = json.get(exclusive) instanceof Boolean ? null : number(exclusive);
      if (closed != null) {
        limits.add(new Limit(closed, lower, !Boolean.TRUE.equals(json.get(exclusive))));
      }
      if (open != null) {
        limits.add(new Limit(open, lower, false));
      }
    }
    BigDecimal step = number("multipleOf");
    expect(step == null || step.signum() > 0, "multipleOf", "a number above 0");
    return new Keywords.ForNumbers(integer, List.copyOf(limits), step);
  }

  private Keywords.ForStrings strings() {
    String pattern = get("pattern", String.class, "a string");
    return new Keywords.ForStrings(
        count("Length", 0),
        pattern == null ? null : pattern(pattern),
        get("format", String.class, "a string"),
        json.containsKey("format") && (loader.assertsFormats() || place.dialect().assertsFormats()),
        json.get("$comment") instanceof String comment
                && comment.contains("the JSON inside the string")
            ? schema("contentSchema")
            : null);
  }

  private Keywords.ForArrays arrays() {
    boolean oldTuple = json.get("items") instanceof List && !json.containsKey("prefixItems");
    return new Keywords.ForArrays(
        count("Items", 0),
        schemas(oldTuple ? "items" : "prefixItems"),
        schema(oldTuple ? "additionalItems" : "items"),
        schema("unevaluatedItems"),
        schema("contains"),
        count("Contains", 1),
        json.containsKey("contains") && place.dialect().draft() >= 2020,
        Boolean.TRUE.equals(get("uniqueItems", Boolean.class, "true or false")));
  }

  private Keywords.ForObjects objects() {
    Map<EcmaPattern, Subschema> patterns = new LinkedHashMap<>();
    members("patternProperties").forEach((source, each) -> patterns.put(pattern(source), each));
    Map<String, Object> merged = Json.object();
    Map<String, Subschema> dependents = new LinkedHashMap<>();
    for (String keyword : List.of("dependencies", "dependentRequired", "dependentSchemas")) {
      for (Map.Entry<String, Object> entry : object(keyword).entrySet()) {
        Object value = entry.getValue();
        Object own = value instanceof List ? Json.object("required", value) : value;
        Object all =
            merged.compute(
                entry.getKey(),
                (key, old) -> old == null ? own : Json.object("allOf", Arrays.asList(old, own)));
        dependents.put(entry.getKey(), child("/" + keyword + Pointers.step(entry.getKey()), all));
      }
    }
    List<?> required = get("required", List.class, "an array of strings");
    required = required == null ? List.of() : required;
    expect(required.stream().allMatch(String.class::isInstance), "required", "an array of strings");
    return new Keywords.ForObjects(
        count("Properties", 0),
        members("properties"),
        patterns,
        schema("additionalProperties"),
        schema("unevaluatedProperties"),
        schema("propertyNames"),
        required.stream().map(String.class::cast).distinct().toList(),
        dependents);
  }

  private InPlace inPlace() {
    List<Subschema> all = new ArrayList<>();
    for (String keyword : List.of("$ref", "$dynamicRef", "$recursiveRef")) {
      String reference = get(keyword, String.class, "a string");
      if (reference != null) {
        all.add(target(reference, !keyword.equals("$ref")));
      }
    }
    Subschema ref = all.isEmpty() ? null : all.remove(0);
    all.addAll(schemas("allOf"));
    Subschema condition = schema("if");
    List<Alternatives> unions =
        Stream.of("oneOf", "anyOf")
            .filter(json::containsKey)
            .map(keyword -> new Alternatives(schemas(keyword), keyword.equals("oneOf")))
            .toList();
    Keywords.Discriminator discriminator = discriminator();
    return new InPlace(
        ref,
        List.copyOf(all),
        unions.isEmpty() && discriminator != null ? children(discriminator) : unions,
        schema("not"),
        condition,
        condition == null ? null : schema("then"),
        condition == null ? null : schema("else"),
        discriminator);
  }

  /** Those that the mapping names, and those that go by their own name, if the tag may be that. */
  private List<Alternatives> children(Keywords.Discriminator discriminator) {
    if (Inheritance.isChild(place)) {
      return List.of();
    }
    Object tags =
        object("properties").get(discriminator.key()) instanceof Map<?, ?> tag
            ? tag.get("enum")
            : null;
    List<Subschema> children = new ArrayList<>(discriminator.mapping().values());
    for (SchemaLocation each : Inheritance.descendants(place)) {
      Subschema child = loader.linker().subschema(each, scope);
      if (!(tags instanceof List<?> listed) || listed.contains(child.name())) {
        children.add(child);
      }
    }
    return children.isEmpty() ? List.of() : List.of(Inheritance.union(place, children));
  }

  /** A dynamic reference that lands on a dynamic anchor goes on to the outermost of that name. */
  private Subschema target(String reference, boolean dynamic) {
    SchemaLocation found = loader.find(place, reference);
    String name = place.fragment(reference);
    if (dynamic
        && found.file().dynamicAnchors.getOrDefault(found.base(), Map.of()).containsKey(name)) {
      found = scope.getOrDefault(name, found);
    }
    return loader.linker().subschema(found, scope);
  }

  private Keywords.@Nullable Discriminator discriminator() {
    if (!(json.get("discriminator") instanceof Map<?, ?> own
        && own.get("propertyName") instanceof String key)) {
      return null;
    }
    Map<String, Subschema> mapping = new LinkedHashMap<>();
    JsonValues.parts(own.get("mapping"))
        .forEach(
            (tag, value) -> {
              SchemaLocation named = place.file().definitions.get(String.valueOf(value));
              mapping.put(
                  tag.toString(),
                  named != null
                      ? loader.linker().subschema(named, scope)
                      : target(String.valueOf(value), false));
            });
    return new Keywords.Discriminator(key, mapping);
  }

  private Subschema child(String step, @Nullable Object child) {
    return loader.linker().subschema(place.child(step, child), scope);
  }

  private @Nullable Subschema schema(String keyword) {
    expect(!(json.get(keyword) instanceof List), keyword, "one schema");
    return json.containsKey(keyword) ? child("/" + keyword, json.get(keyword)) : null;
  }

  private List<Subschema> schemas(String keyword) {
    List<?> list = get(keyword, List.class, "an array of one or more schemas");
    if (list == null) {
      return List.of();
    }
    expect(!list.isEmpty() || keyword.equals("items"), keyword, "an array of one or more schemas");
    return IntStream.range(0, list.size())
        .mapToObj(i -> child("/" + keyword + "/" + i, list.get(i)))
        .toList();
  }

  private Map<String, Subschema> members(String keyword) {
    Map<String, Subschema> members = new LinkedHashMap<>();
    object(keyword)
        .forEach((key, each) -> members.put(key, child("/" + keyword + Pointers.step(key), each)));
    return members;
  }

  private Map<String, Object> object(String keyword) {
    return Objects.requireNonNullElse(
        Json.asObject(get(keyword, Map.class, "an object")), Map.of());
  }

  private EcmaPattern pattern(String source) {
    try {
      return new EcmaPattern(source);
    } catch (PatternSyntaxException e) {
      String why = Echo.escaped(e.getDescription(), 200);
      throw place.fault(Echo.quoted(source, 200) + " is not a pattern: " + why + ".");
    }
  }

  private Count count(String unit, int least) {
    return new Count(size("min" + unit, least), size("max" + unit, Count.MANY));
  }

  private int size(String keyword, int absent) {
    BigDecimal size = number(keyword);
    if (size == null) {
      return absent;
    }
    expect(
        size.signum() >= 0 && size.stripTrailingZeros().scale() <= 0, keyword, "0, 1, 2 or more");
    return size.min(BigDecimal.valueOf(Count.MANY)).intValue();
  }

  private @Nullable BigDecimal number(String keyword) {
    BigDecimal number = get(keyword, BigDecimal.class, "a number");
    boolean modest = number == null || Math.abs((long) number.scale()) <= LARGEST_EXPONENT;
    expect(modest, keyword, "a number with an exponent within " + LARGEST_EXPONENT);
    return number;
  }

  private <T> @Nullable T get(String keyword, Class<T> type, String what) {
    expect(!json.containsKey(keyword) || type.isInstance(json.get(keyword)), keyword, what);
    return type.cast(json.get(keyword));
  }

  private void expect(boolean holds, String keyword, String what) {
    if (!holds) {
      throw place.fault(keyword + " must be " + what + ".");
    }
  }
}
