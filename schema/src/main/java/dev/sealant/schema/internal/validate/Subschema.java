package dev.sealant.schema.internal.validate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One schema of a linked document, in the words of draft-07. Its children are subschemas too, and a
 * {@code $ref} has become the first of its {@code allOf}. It never changes once it is linked.
 */
final class Subschema {
  private final String location;
  private final String name;
  private Map<String, Object> keywords = Map.of();

  Subschema(String location, String name) {
    this.location = location;
    this.name = name;
  }

  void define(Map<String, Object> linked) {
    keywords = linked;
  }

  /** Where it stands in its file. */
  String location() {
    return location;
  }

  /** What a message calls it: its title, or else the name of its definition or property. */
  String name() {
    if (keywords.get("title") instanceof String title) {
      return title;
    }
    Subschema target = child("$ref");
    return target == null ? name : target.name();
  }

  boolean has(String keyword) {
    return keywords.containsKey(keyword);
  }

  @Nullable Object get(String keyword) {
    return keywords.get(keyword);
  }

  @Nullable Subschema child(String keyword) {
    return keywords.get(keyword) instanceof Subschema child ? child : null;
  }

  List<Subschema> children(String keyword) {
    return keywords.get(keyword) instanceof List<?> list
        ? list.stream().map(Subschema.class::cast).toList()
        : List.of();
  }

  /** The subschemas under a keyword such as {@code properties}. */
  Map<String, Subschema> members(String keyword) {
    Map<String, Subschema> members = new LinkedHashMap<>();
    if (keywords.get(keyword) instanceof Map<?, ?> map) {
      map.forEach((key, child) -> members.put((String) key, (Subschema) child));
    }
    return members;
  }

  List<String> required() {
    return keywords.get("required") instanceof List<?> list
        ? list.stream().map(String::valueOf).toList()
        : List.of();
  }

  /** The schema of an array's element, if there is one. */
  @Nullable Subschema item(int index) {
    if (keywords.get("items") instanceof List<?> positions) {
      return index < positions.size() ? (Subschema) positions.get(index) : child("additionalItems");
    }
    return child("items");
  }

  /** The branches of its {@code oneOf}, or else of its {@code anyOf}. */
  List<Subschema> branches() {
    return children(has("oneOf") ? "oneOf" : "anyOf");
  }

  /** Itself, and every schema that {@code $ref} and {@code allOf} apply to the same value. */
  List<Subschema> conjuncts() {
    List<Subschema> all = new ArrayList<>(List.of(this));
    for (int i = 0; i < all.size(); i++) {
      all.get(i).children("allOf").stream().filter(each -> !all.contains(each)).forEach(all::add);
    }
    return all;
  }

  /** Whether it is {@code false}, or says so in more words. */
  boolean isNothing() {
    Subschema negated = child("not");
    return negated != null && negated.keywords.isEmpty();
  }
}
