package dev.sealant.generator;

import dev.sealant.generator.internal.plan.Check;
import dev.sealant.generator.internal.plan.Component;
import dev.sealant.generator.internal.plan.Declaration;
import dev.sealant.generator.internal.plan.EnumDeclaration;
import dev.sealant.generator.internal.plan.JavaType;
import dev.sealant.generator.internal.plan.Plan;
import dev.sealant.generator.internal.plan.RecordDeclaration;
import dev.sealant.generator.internal.plan.UnionDeclaration;
import dev.sealant.generator.internal.plan.ValueType;
import dev.sealant.generator.internal.source.RecordSpecs;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** What a run reports: how much it made, and where types were not enough. */
final class Summary {
  private final List<String> checks = new ArrayList<>();
  private final List<String> freeFormValues = new ArrayList<>();
  private final String counts;

  Summary(Plan plan) {
    List<Declaration> types = plan.declarations().toList();
    for (Declaration type : types) {
      addChecks(type.qualifiedName(), type.checks);
      if (type instanceof RecordDeclaration record) {
        RecordSpecs.named(record)
            .forEach((name, component) -> add(type.qualifiedName() + "." + name, component));
      }
    }
    this.counts =
        String.format(
            Locale.ROOT,
            "Records: %d. Enums: %d. Sealed interfaces: %d.",
            types.stream().filter(RecordDeclaration.class::isInstance).count(),
            types.stream().filter(EnumDeclaration.class::isInstance).count(),
            types.stream().filter(UnionDeclaration.class::isInstance).count());
  }

  private void add(String where, Component component) {
    for (ValueType use : component.type().withArguments().toList()) {
      addChecks(where, use.checks());
      // The extra keys of an object whose schema says nothing of them have no place to name.
      if (use.type() instanceof JavaType.Tree tree && !tree.place().isEmpty()) {
        freeFormValues.add(line(where + " at " + tree.place()));
      }
    }
  }

  private void addChecks(String where, List<Check> found) {
    for (Check check : found) {
      String keywords = String.join(", ", check.keywords().keySet());
      if (!keywords.equals("type")) {
        checks.add(line(where + ": " + keywords + " at " + check.place()));
      }
    }
  }

  /** A key may hold anything, and this goes to a terminal. */
  private static String line(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]", "?");
  }

  List<String> checks() {
    return List.copyOf(checks);
  }

  List<String> freeFormValues() {
    return List.copyOf(freeFormValues);
  }

  String text() {
    return counts
        + "\n"
        + section("Checked while reading, since no type can state it", checks)
        + section("Free-form, and so a JsonNode", freeFormValues);
  }

  private static String section(String title, List<String> lines) {
    return lines.isEmpty()
        ? ""
        : title + " (" + lines.size() + "):\n  " + String.join("\n  ", lines) + "\n";
  }
}
