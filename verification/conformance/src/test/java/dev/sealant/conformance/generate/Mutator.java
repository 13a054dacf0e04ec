package dev.sealant.conformance.generate;

import static dev.sealant.conformance.generate.Samples.pick;

import dev.sealant.internal.json.Kind;
import dev.sealant.schema.internal.json.Json;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;

/** Makes one small change somewhere in a document, with keys and literals that its model knows. */
public final class Mutator {
  private final Random random;
  private final List<String> keys;
  private final List<Object> literals;

  public Mutator(Collection<String> keys, Collection<Object> literals, Random random) {
    this.random = random;
    this.keys = Stream.concat(keys.stream(), Stream.of("stray")).toList();
    this.literals = Stream.concat(literals.stream(), Stream.of("stray")).toList();
  }

  /** The changed document. Its maps and lists are changed in place. */
  public Object mutate(Object document) {
    List<Object> root = new ArrayList<>(Collections.singletonList(document));
    List<Runnable> changes = new ArrayList<>();
    changes.add(() -> root.set(0, changed(document)));
    collect(document, changes);
    pick(changes, random).run();
    return root.get(0);
  }

  @SuppressWarnings("unchecked") // A plain array is a list of objects.
  private void collect(Object value, List<Runnable> changes) {
    Map<String, Object> members = Json.asObject(value);
    if (members != null) {
      changes.add(() -> changeKeys(members));
      members.forEach(
          (key, member) -> {
            changes.add(() -> members.put(key, changed(member)));
            collect(member, changes);
          });
    } else if (value instanceof List<?> list) {
      List<Object> elements = (List<Object>) list;
      changes.add(() -> changeLength(elements));
      for (int i = 0; i < elements.size(); i++) {
        int index = i;
        changes.add(() -> elements.set(index, changed(elements.get(index))));
        collect(elements.get(index), changes);
      }
    }
  }

  private void changeKeys(Map<String, Object> members) {
    if (members.isEmpty()) {
      members.put(pick(keys, random), anything());
      return;
    }
    String key = pick(List.copyOf(members.keySet()), random);
    switch (random.nextInt(7)) {
      case 0, 1 -> members.remove(key);
      case 2 -> members.put(edited(key), members.remove(key));
      case 3 -> members.put(pick(keys, random), copy(members.get(key)));
      case 4 -> members.put(pick(Samples.NUMBERS, random).toString(), copy(members.get(key)));
      case 5 -> members.put(pick(Samples.STRINGS, random), copy(members.get(key)));
      default -> members.put(pick(keys, random), anything());
    }
  }

  private void changeLength(List<Object> elements) {
    switch (elements.isEmpty() ? 0 : random.nextInt(4)) {
      case 0 -> elements.add(anything());
      case 1 -> elements.add(copy(pick(elements, random)));
      case 2 -> elements.remove(elements.size() - 1);
      default -> Collections.reverse(elements);
    }
  }

  private Object changed(Object value) {
    int choice = random.nextInt(10);
    if (value instanceof String text && choice < 5) {
      return choice < 3 ? edited(text) : pick(Samples.STRINGS, random);
    } else if (value instanceof Number && choice < 6) {
      return choice < 1 ? value.toString() : pick(Samples.NUMBERS, random);
    } else if (choice == 6) {
      return new ArrayList<>(Collections.singletonList(value));
    }
    return choice == 7 ? pick(literals, random) : anything();
  }

  private String edited(String text) {
    return switch (random.nextInt(7)) {
      case 0 -> text.toUpperCase(Locale.ROOT);
      case 1 -> text.toLowerCase(Locale.ROOT);
      case 2 -> text + "\n";
      case 3 -> " " + text;
      case 4 -> text + "x";
      // These two are k and s to a fold that goes beyond ASCII.
      case 5 -> text.replaceAll("[kK]", "\u212a").replaceAll("[sS]", "\u017f");
      default -> text.replaceFirst("(?s).$", "");
    };
  }

  private Object anything() {
    return Samples.ofKind(pick(List.of(Kind.values()), random), random);
  }

  private static Object copy(Object value) {
    return Json.parse(Json.compact(value));
  }
}
