package dev.sealant.schema.internal.diff;

import dev.sealant.internal.report.Echo;
import dev.sealant.schema.internal.json.Json;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns a schema document, in either draft, into a term: it follows references and checks them. */
final class SchemaReader {
  /** Each level takes several large stack frames, and an export nests only as its generics do. */
  private static final int DEEPEST = 64;

  private static final int TALLEST = 400;
  private static final Pattern DRAFTS =
      Pattern.compile("https?://json-schema\\.org/(draft-07|draft/2020-12)/schema#?");

  private final Object document;
  private final boolean draft7;
  private final Map<String, Term.Ref> references = new LinkedHashMap<>();
  private final Deque<Runnable> unresolved = new ArrayDeque<>();
  private final IdentityHashMap<Term, Integer> heights = new IdentityHashMap<>();
  private final Budget budget = new Budget(20_000_000);

  private SchemaReader(Object document, boolean draft7) {
    this.document = document;
    this.draft7 = draft7;
  }

  /** Throws an {@code IllegalArgumentException} that says what it can't understand, and where. */
  static Term read(String json) {
    Map<String, Object> root = Json.asObject(Json.parse(json));
    if (root == null || !(root.get("$schema") instanceof String draft)) {
      throw new IllegalArgumentException(
          "This is not a JSON Schema that Sealant exported: it has no \"$schema\".");
    }
    if (!DRAFTS.matcher(draft).matches()) {
      throw fault("#/$schema", "only draft-07 and 2020-12 can be compared");
    }
    SchemaReader reader = new SchemaReader(root, draft.contains("draft-07"));
    try {
      return reader.readAll();
    } catch (Budget.Spent e) {
      throw fault("#", "it is too large");
    }
  }

  private Term readAll() {
    Term term = reference("#", "#");
    while (!unresolved.isEmpty()) {
      unresolved.remove().run();
    }
    references.forEach((place, ref) -> height(ref, 0, place));
    return term;
  }

  Term schema(@Nullable Object json, String place, int depth) {
    budget.spend(Budget.KEPT);
    Map<String, Object> keywords = Json.asObject(json);
    if (json instanceof Boolean all) {
      return all ? Term.TRUE : Term.FALSE;
    } else if (keywords == null) {
      throw fault(place, "a schema is an object, true or false");
    } else if (depth > DEEPEST) {
      throw fault(place, "it is nested more than " + DEEPEST + " deep");
    }
    return new Keywords(this, keywords, place, depth).term();
  }

  boolean isDraft7() {
    return draft7;
  }

  Budget budget() {
    return budget;
  }

  Term reference(String uri, String from) {
    if (!uri.equals("#") && !uri.startsWith("#/")) {
      throw fault(from, "only a \"$ref\" into the same file, starting with \"#/\", is followed");
    }
    Term.Ref known = references.get(uri);
    if (known != null) {
      return known;
    }
    Object target = document;
    String name = null;
    for (String step : steps(uri, from)) {
      name = step.replace("~1", "/").replace("~0", "~");
      target = child(target, name);
      if (target == null) {
        throw fault(from, Echo.quoted(uri) + " points at nothing");
      }
    }
    Term.Ref ref = new Term.Ref(name, Term.FALSE);
    references.put(uri, ref);
    Object found = target;
    unresolved.add(() -> ref.resolve(schema(found, uri, 0)));
    return ref;
  }

  private static List<String> steps(String uri, String from) {
    try {
      String pointer = URLDecoder.decode(uri.replace("+", "%2B"), StandardCharsets.UTF_8);
      return Arrays.stream(pointer.split("/", -1)).skip(1).toList();
    } catch (IllegalArgumentException e) {
      throw fault(from, Echo.quoted(uri) + " has a broken % escape");
    }
  }

  private static @Nullable Object child(Object parent, String name) {
    if (parent instanceof List<?> list && name.matches("\\d{1,9}")) {
      int index = Integer.parseInt(name);
      return index < list.size() ? list.get(index) : null;
    }
    return parent instanceof Map<?, ?> members ? members.get(name) : null;
  }

  /** Refuses a term that comes back to itself, or goes on and on, without entering the value. */
  private int height(Term term, int depth, String place) {
    budget.spend(1);
    Integer height = heights.get(term);
    if (height == null && depth <= TALLEST) {
      heights.put(term, -1);
      int tallest = 0;
      for (Term part : Terms.parts(term)) {
        tallest = Math.max(tallest, height(part, depth + 1, place));
      }
      height = tallest + 1;
      heights.put(term, height);
    }
    if (height == null || height > TALLEST) {
      throw fault(place, "its \"$ref\"s and combinations are nested too deep");
    } else if (height < 0) {
      throw fault(place, "its \"$ref\"s form a cycle with no object or array in between");
    }
    return height;
  }

  static IllegalArgumentException fault(String place, String why) {
    return new IllegalArgumentException(
        "The schema can't be compared at " + Echo.escaped(place, 200) + ": " + why + ".");
  }
}
