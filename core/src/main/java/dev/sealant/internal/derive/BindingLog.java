package dev.sealant.internal.derive;

import dev.sealant.Explanation;
import dev.sealant.internal.adapter.TypeUse;
import dev.sealant.internal.annotation.Declarations;
import dev.sealant.internal.binding.Binding;
import dev.sealant.internal.report.ExplanationTable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Keeps who binds each type of one model, and the declared rules that cannot be enforced. */
final class BindingLog {
  private final Map<String, Explanation.Entry> entries = new LinkedHashMap<>();
  private final Map<String, Set<String>> unenforced = new LinkedHashMap<>();

  /** The rules that were found unenforced since the current field or definition was begun. */
  private List<String> current = new ArrayList<>();

  /** Notes a type of the model's own, or any that goes to Jackson. */
  void type(TypeUse type, Binding binding) {
    if (!binding.described() || !(Declarations.isJdks(type.raw()) || type.raw().isArray())) {
      put(type.name(), type.raw(), binding);
    }
  }

  /** Notes a variant's own binding, which says more than that of its type. */
  void variant(TypeUse type, Binding binding) {
    entries
        .values()
        .removeIf(
            entry ->
                !binding.isStrict()
                    && entry.type() == type.raw()
                    && entry.name().equals(type.name()));
    put(type.name(), type.raw(), binding);
  }

  void put(String name, Class<?> type, Binding binding) {
    entries.putIfAbsent(
        name + " " + type.getName() + " " + binding.mode(),
        new ExplanationTable.Row(name, type, binding.mode(), binding.reason(), List.of()));
  }

  /** The subject is the name of a type, or that and a property's. */
  void unenforced(String subject, String rule) {
    unenforced.computeIfAbsent(subject, unused -> new LinkedHashSet<>()).add(rule);
    if (!current.contains(rule)) {
      current.add(rule);
    }
  }

  /** Runs a step, and puts the rules that it finds unenforced into a list. */
  <T> T collecting(List<String> rules, Supplier<T> step) {
    List<String> outer = current;
    current = rules;
    try {
      return step.get();
    } finally {
      current = outer;
    }
  }

  /** Warns of each rule that is not enforced. */
  void warn(String root) {
    unenforced.forEach(
        (subject, rules) ->
            rules.forEach(
                rule ->
                    System.getLogger("dev.sealant")
                        .log(
                            System.Logger.Level.WARNING,
                            () -> "Not enforced in " + root + ", at " + subject + ": " + rule)));
  }

  Explanation explanation() {
    Map<String, List<String>> rules = new HashMap<>();
    Set<String> names =
        entries.values().stream().map(Explanation.Entry::name).collect(Collectors.toSet());
    String first = entries.values().stream().map(Explanation.Entry::name).findFirst().orElse("");
    unenforced.forEach(
        (subject, found) -> {
          String owner = subject.replaceFirst("\\.[^.]*$", "");
          String name = names.contains(subject) ? subject : names.contains(owner) ? owner : first;
          String prefix = name.equals(subject) ? "" : subject + ": ";
          found.forEach(
              rule -> rules.computeIfAbsent(name, unused -> new ArrayList<>()).add(prefix + rule));
        });
    return new ExplanationTable(
        entries.values().stream()
            .<Explanation.Entry>map(
                entry ->
                    new ExplanationTable.Row(
                        entry.name(),
                        entry.type(),
                        entry.binding(),
                        entry.reason(),
                        rules.getOrDefault(entry.name(), List.of())))
            .toList());
  }
}
