package dev.sealant.models;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** Documents that differ from a valid one in one place. */
final class Mutations {
  static final JsonMapper TREES =
      JsonMapper.builder()
          .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
          .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
          .build();

  private static final List<String> VALUES =
      List.of(
          "null",
          "true",
          "0",
          "-1",
          "7",
          "300",
          "7.5",
          "99999999999999999999",
          "\"\"",
          "\" \"",
          "\"7\"",
          "\"0\"",
          "\"true\"",
          "\"S\"",
          "\"long enough\"",
          "[]",
          "[7]",
          "[7,7,7,7]",
          "[\"aa\",\"aa\"]",
          "[null]",
          "{}");

  private Mutations() {}

  /** The document, then it with each value replaced, each key left out and each key repeated. */
  static List<String> of(String json) {
    return of(tree(json));
  }

  static boolean repeatsKey(String json) {
    return tree(json).toString().length() < json.length();
  }

  static JsonNode tree(String json) {
    try {
      return TREES.readTree(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<String> of(JsonNode node) {
    List<String> all = new ArrayList<>(List.of(node.toString()));
    all.addAll(VALUES);
    List<String> keys = new ArrayList<>();
    node.fieldNames().forEachRemaining(name -> keys.add("\"" + name + "\":"));
    List<JsonNode> children = new ArrayList<>();
    node.forEach(children::add);
    for (int i = 0; i < children.size(); i++) {
      String key = node.isObject() ? keys.get(i) : "";
      List<String> members =
          new ArrayList<>(List.of("", key + children.get(i) + "," + key + children.get(i)));
      of(children.get(i)).stream().skip(1).forEach(value -> members.add(key + value));
      for (String member : members) {
        StringJoiner text =
            node.isObject() ? new StringJoiner(",", "{", "}") : new StringJoiner(",", "[", "]");
        for (int j = 0; j < children.size(); j++) {
          String own = j == i ? member : (node.isObject() ? keys.get(j) : "") + children.get(j);
          if (!own.isEmpty()) {
            text.add(own);
          }
        }
        all.add(text.toString());
      }
    }
    return all;
  }

  /** The document with the keys of each object in reverse order. */
  static String reversed(JsonNode node) {
    List<String> parts = new ArrayList<>();
    if (node.isObject()) {
      node.properties()
          .forEach(each -> parts.add(0, "\"" + each.getKey() + "\":" + reversed(each.getValue())));
      return "{" + String.join(",", parts) + "}";
    }
    node.forEach(each -> parts.add(reversed(each)));
    return node.isArray() ? "[" + String.join(",", parts) + "]" : node.toString();
  }
}
