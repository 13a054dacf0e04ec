package dev.sealant.jackson.suite;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Well-formed JSON text, which can be given other key orders without a digit or a repeat lost. */
final class Document {
  private static final Pattern TOKEN =
      Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"|[\\[\\]{}]|[^\\s,:\\[\\]{}]+");

  private final String text;
  private boolean repeatsKey;

  Document(String text) {
    this.text = text;
    reordered(members -> {});
  }

  /** Whether an object has a key twice, which no tree can hold. */
  boolean repeatsKey() {
    return repeatsKey;
  }

  /** The text with its keys reversed, sorted and shuffled. */
  Set<String> otherOrders() {
    Random random = new Random(text.hashCode());
    return new LinkedHashSet<>(
        List.of(
            reordered(Collections::reverse),
            reordered(Collections::sort),
            reordered(members -> Collections.shuffle(members, random))));
  }

  private String reordered(Consumer<List<String>> order) {
    Iterator<String> tokens = TOKEN.matcher(text).results().map(match -> match.group()).iterator();
    return value(tokens.next(), tokens, order);
  }

  private String value(String first, Iterator<String> tokens, Consumer<List<String>> order) {
    List<String> parts = new ArrayList<>();
    if (first.equals("[")) {
      for (String token = tokens.next(); !token.equals("]"); token = tokens.next()) {
        parts.add(value(token, tokens, order));
      }
      return "[" + String.join(",", parts) + "]";
    } else if (first.equals("{")) {
      Set<String> keys = new HashSet<>();
      for (String key = tokens.next(); !key.equals("}"); key = tokens.next()) {
        repeatsKey |= !keys.add(key);
        parts.add(key + ":" + value(tokens.next(), tokens, order));
      }
      order.accept(parts);
      return "{" + String.join(",", parts) + "}";
    }
    return first;
  }
}
