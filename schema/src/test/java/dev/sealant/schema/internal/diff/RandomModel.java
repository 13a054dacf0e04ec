package dev.sealant.schema.internal.diff;

import dev.sealant.Layout;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The source of a random model, and documents for it. Each decision has a name and depends on the
 * seed and that name alone, so deciding one differently gives a small change of the same model.
 */
final class RandomModel {
  /** A Java type, and JSON for it down to a depth. */
  private record Type(String java, BiFunction<Random, Integer, String> json) {}

  private record Component(String java, List<String> keys, boolean optional, Type type) {}

  private static final List<Type> SCALARS =
      List.of(
          scalar("Integer", "1", "-2147483648", "2147483647"),
          scalar("Long", "0", "9223372036854775807", "-3000000000"),
          scalar("Short", "32767", "-32768"),
          scalar("@Min(1) @Max(10) Integer", "1", "10"),
          scalar("@Positive Long", "1", "3000000000"),
          scalar("Double", "1.5", "-1e300", "2"),
          scalar("BigDecimal", "0.125", "1e400", "-7"),
          scalar("@Digits(integer = 3, fraction = 2) BigDecimal", "999.99", "-0.01", "5"),
          scalar("@DecimalMin(value = \"0\", inclusive = false) Double", "0.001", "8"),
          scalar("Boolean", "true", "false"),
          scalar("@AssertTrue Boolean", "true"),
          text("String", "", " ", "A1", "a much longer text"),
          text("@Size(max = 3) String", "", "A 1", "abc"),
          text("@Size(min = 2, max = 40) String", "  ", "abcdefghijklmnopqrstuvwxyz"),
          text("@NotBlank String", "?", "a much longer text"),
          text("@Pattern(regexp = \"[a-z]+\") String", "z", "abcdefgh"),
          text("@Pattern(regexp = \"[a-c]{2}\\\\d?\") String", "ab", "cc7"),
          text("UUID", "00000000-0000-4000-8000-000000000000"),
          text("LocalDate", "2024-02-29"),
          text("Instant", "2024-01-31T12:00:00Z"),
          text("Duration", "PT5M"),
          scalar("JsonNode", "{\"k\":[1]}", "\"x\"", "1.5", "null", "[]", "true"));

  private final long seed;
  private final Set<String> changed;
  private final Map<String, Integer> decisions = new LinkedHashMap<>();
  private final Map<String, Type> declared = new HashMap<>();
  private final StringBuilder source = new StringBuilder();
  private final boolean lenient;

  RandomModel(long seed, Set<String> changed) {
    this.seed = seed;
    this.changed = changed;
    this.lenient = decide("lenient", 4) == 0;
    declareColor();
    declareUnion("Inner", List.of("Inner"));
    List<Component> part = components("Part", List.of("Inner"), false);
    source.append("record Part(").append(header(part)).append(") {}\n");
    declared.put("Part", new Type("Part", (random, depth) -> object(members(part, random, depth))));
    declareUnion("Root", List.of("Inner", "Part", "Root"));
  }

  /** The same model with one or two decisions made differently. */
  RandomModel changed(Random random) {
    List<String> names = List.copyOf(decisions.keySet());
    Set<String> picked = new TreeSet<>(List.of(pick(names, random)));
    if (random.nextInt(3) == 0) {
      picked.add(pick(names, random));
    }
    return new RandomModel(seed, picked);
  }

  boolean isLenient() {
    return lenient;
  }

  /** A class of this name, in which {@code Root} is the type of a document. */
  String source(String name) {
    return """
        import com.fasterxml.jackson.annotation.JsonAlias;
        import com.fasterxml.jackson.databind.JsonNode;
        import dev.sealant.*;
        import jakarta.validation.constraints.*;
        import java.math.BigDecimal;
        import java.time.*;
        import java.util.*;
        """
        + "public class "
        + name
        + " {\n"
        + source
        + "}\n";
  }

  /** A document that is most likely valid. Its unknown tags and keys are known to no version. */
  String document(Random random) {
    return declared.get("Root").json().apply(random, 0);
  }

  private int decide(String name, int options) {
    Random random = new Random(new Random(seed * 31 + name.hashCode()).nextLong());
    int choice = random.nextInt(options);
    int other = (choice + 1 + random.nextInt(options - 1)) % options;
    decisions.put(name, changed.contains(name) ? other : choice);
    return decisions.get(name);
  }

  private void declareColor() {
    List<String> constants = new ArrayList<>(List.of("RED"));
    List<String> keys = new ArrayList<>(List.of("RED"));
    for (String name : List.of("GREEN", "BLUE")) {
      int form = decide("color." + name, 3);
      if (form > 0) {
        constants.add((form == 2 ? "@Tag(aliases = \"" + name + "ISH\") " : "") + name);
        keys.addAll(form == 2 ? List.of(name, name + "ISH") : List.of(name));
      }
    }
    source.append("enum Color {").append(String.join(", ", constants)).append("}\n");
    declared.put("Color", text("Color", keys.toArray(String[]::new)));
  }

  private void declareUnion(String name, List<String> reachable) {
    List<Layout> layouts =
        Arrays.stream(Layout.values()).filter(each -> each != Layout.DETACHED).toList();
    Layout layout = layouts.get(decide(name + ".layout", layouts.size()));
    boolean untagged = layout == Layout.UNTAGGED;
    String key = decide(name + ".key", 6) == 0 ? "kind" : "type";
    source.append(
        "@Tagged(key = \"%s\", layout = Layout.%s) sealed interface %s {}\n"
            .formatted(key, layout, name));
    List<BiFunction<Random, Integer, String>> variants = new ArrayList<>();
    for (String tag : List.of("a", "b", "c")) {
      String id = name + tag.toUpperCase(Locale.ROOT);
      if (!tag.equals("a") && decide(id, 3) == 0) {
        continue;
      }
      // The first variant holds no union, so that every document can end.
      List<Component> body =
          components(id, tag.equals("a") ? List.of() : reachable, layout == Layout.TUPLE);
      boolean alias = !untagged && decide(id + ".alias", 4) == 0;
      String tagged =
          untagged
              ? ""
              : "@Tag(value = \""
                  + tag
                  + "\""
                  + (alias ? ", aliases = \"old-" + tag + "\") " : ") ");
      source.append("%srecord %s(%s) implements %s {}\n".formatted(tagged, id, header(body), name));
      variants.add(
          (random, depth) ->
              wire(
                  layout,
                  key,
                  alias && random.nextBoolean() ? "old-" + tag : tag,
                  body,
                  random,
                  depth));
    }
    if (!untagged && decide(name + ".unknown", 3) == 0) {
      source.append(
          "@Unknown record %sOther(JsonNode json) implements %s {}\n".formatted(name, name));
      variants.add((random, depth) -> wire(layout, key, "zzz", List.of(), random, depth));
    }
    declared.put(
        name,
        new Type(
            name,
            (random, depth) ->
                (depth > 3 ? variants.get(0) : pick(variants, random)).apply(random, depth + 1)));
  }

  private String wire(
      Layout layout, String key, String tag, List<Component> body, Random random, int depth) {
    String pair = quoted(key) + ":" + quoted(tag);
    List<String> members = members(body, random, depth);
    return switch (layout) {
      case INTERNAL -> object(Stream.concat(Stream.of(pair), members.stream()).toList());
      case ADJACENT ->
          object(body.isEmpty() ? List.of(pair) : List.of(pair, "\"value\":" + object(members)));
      case EXTERNAL ->
          body.isEmpty() ? quoted(tag) : "{" + quoted(tag) + ":" + object(members) + "}";
      case TUPLE ->
          array(
              Stream.concat(
                  Stream.of(quoted(tag)),
                  body.stream().map(it -> it.type().json().apply(random, depth))));
      case UNTAGGED, DETACHED -> object(members);
    };
  }

  private List<Component> components(String owner, List<String> reachable, boolean positional) {
    List<Component> components = new ArrayList<>();
    for (String name : List.of("x", "y", "z")) {
      String id = owner + "." + name;
      if (decide(id, 5) < 2) {
        continue;
      }
      Type type = type(id, reachable);
      int naming = positional ? 2 : decide(id + ".name", 8);
      List<String> keys =
          naming == 0
              ? List.of(name + "2")
              : naming == 1 ? List.of(name + "2", name) : List.of(name);
      boolean optional = decide(id + ".optional", 3) == 0;
      String alias = keys.size() > 1 ? "@JsonAlias(\"" + name + "\") " : "";
      String java = optional ? "Optional<" + type.java() + ">" : type.java();
      components.add(new Component(alias + java + " " + keys.get(0), keys, optional, type));
    }
    return components;
  }

  private Type type(String id, List<String> reachable) {
    Type element = element(id, reachable);
    BiFunction<Random, Integer, String> one = element.json();
    return switch (decide(id + ".container", 14)) {
      case 0 ->
          new Type(
              "List<" + element.java() + ">",
              (random, depth) -> repeated(one, random.nextInt(4), random, depth));
      case 1 ->
          new Type(
              "Set<" + element.java() + ">",
              (random, depth) -> repeated(one, random.nextInt(3), random, depth));
      case 2 ->
          new Type(
              "@Size(min = 1, max = 2) List<" + element.java() + ">",
              (random, depth) -> repeated(one, 1 + random.nextInt(2), random, depth));
      case 3 -> map(text("String", "k", "7", "RED"), element);
      case 4 -> map(declared.get("Color"), element);
      case 5 -> map(text("Integer", "-1", "2147483647"), element);
      default -> element;
    };
  }

  private Type element(String id, List<String> reachable) {
    int sort = decide(id + ".sort", 10);
    if (sort < 3 && !reachable.isEmpty()) {
      String name = reachable.get(sort % reachable.size());
      return new Type(name, (random, depth) -> declared.get(name).json().apply(random, depth));
    } else if (sort == 3) {
      return declared.get("Color");
    }
    return sort == 4
        ? text("Open<Color>", "RED", "zzz")
        : SCALARS.get(decide(id + ".scalar", SCALARS.size()));
  }

  private List<String> members(List<Component> components, Random random, int depth) {
    List<String> members = new ArrayList<>();
    for (Component each : components) {
      int presence = each.optional() ? random.nextInt(4) : 2;
      if (presence > 0) {
        String value = presence == 1 ? "null" : each.type().json().apply(random, depth);
        members.add(quoted(pick(each.keys(), random)) + ":" + value);
      }
    }
    if (lenient && random.nextInt(4) == 0) {
      members.add("\"zzz\":[]");
    }
    return members;
  }

  private static Type map(Type key, Type value) {
    return new Type(
        "Map<" + key.java() + ", " + value.java() + ">",
        (random, depth) ->
            random.nextInt(4) == 0
                ? "{}"
                : "{"
                    + key.json().apply(random, depth)
                    + ":"
                    + value.json().apply(random, depth)
                    + "}");
  }

  private static String repeated(
      BiFunction<Random, Integer, String> one, int count, Random random, int depth) {
    return array(IntStream.range(0, count).mapToObj(unused -> one.apply(random, depth)));
  }

  private static String header(List<Component> components) {
    return components.stream().map(Component::java).collect(Collectors.joining(", "));
  }

  private static Type scalar(String java, String... json) {
    return new Type(java, (random, depth) -> pick(List.of(json), random));
  }

  private static Type text(String java, String... texts) {
    return scalar(java, Stream.of(texts).map(RandomModel::quoted).toArray(String[]::new));
  }

  private static String quoted(String text) {
    return '"' + text + '"';
  }

  private static String object(List<String> members) {
    return "{" + String.join(",", members) + "}";
  }

  private static String array(Stream<String> elements) {
    return elements.collect(Collectors.joining(",", "[", "]"));
  }

  private static <T> T pick(List<T> options, Random random) {
    return options.get(random.nextInt(options.size()));
  }
}
