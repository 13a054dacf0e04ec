package dev.sealant.internal.derive;

import dev.sealant.Panic;
import dev.sealant.internal.adapter.TypeUse;
import dev.sealant.internal.annotation.Annotations;
import dev.sealant.internal.annotation.ConstraintAnnotations;
import dev.sealant.internal.annotation.DeclaredConstraint;
import dev.sealant.internal.message.DeclaredMessage;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.RuledForm;
import dev.sealant.internal.reflect.Optionals;
import dev.sealant.internal.rule.AllOfRule;
import dev.sealant.internal.rule.NullRule;
import dev.sealant.internal.rule.Rule;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Turns the constraints on a type into rules. */
final class Constraints {
  private Constraints() {}

  static boolean requiresNull(TypeUse type) {
    return ConstraintAnnotations.in(type.annotations()).stream()
        .anyMatch(DeclaredConstraint::requiresNull);
  }

  /** As for {@code Optional<@NotNull String>}, which may be absent but not null. */
  static boolean forbidsNullContent(TypeUse type) {
    return Optionals.isOptional(type.raw())
        && ConstraintAnnotations.in(
                (type.raw() == Optional.class ? type.argument(0) : type).annotations())
            .stream()
            .anyMatch(DeclaredConstraint::forbidsNull);
  }

  /** The form under the constraints on its type. */
  static Form apply(Form form, TypeUse type) {
    List<Rule> rules = rules(type);
    return rules.isEmpty() ? form : new RuledForm(form, rules);
  }

  /** The rules for a value that is not null, in the order of the source. */
  static List<Rule> rules(TypeUse type) {
    Map<DeclaredConstraint, List<Rule>> byIssue = new LinkedHashMap<>();
    for (DeclaredConstraint constraint : ConstraintAnnotations.in(type.annotations())) {
      List<Rule> rules = constraint.isBuiltIn() ? builtIn(constraint, type) : List.of();
      if (!rules.isEmpty()) {
        byIssue.computeIfAbsent(constraint.reportedAs(), unused -> new ArrayList<>()).addAll(rules);
      }
    }
    List<Rule> all = new ArrayList<>();
    byIssue.forEach(
        (constraint, rules) -> {
          Rule rule = rules.size() == 1 ? rules.get(0) : new AllOfRule(List.copyOf(rules));
          DeclaredMessage message = constraint.message();
          all.add(message == null ? rule : rule.saying(message));
        });
    return List.copyOf(all);
  }

  private static List<Rule> builtIn(DeclaredConstraint constraint, TypeUse type) {
    if (constraint.requiresNull()) {
      boolean canBeNull =
          !type.raw().isPrimitive() && new Annotations(type.annotations()).allowsNull(true);
      return canBeNull ? List.of() : List.of(new NullRule());
    }
    String problem = " does not apply to " + type.name() + ".";
    try {
      List<Rule> rules = BuiltInConstraints.rules(constraint, type.raw());
      if (rules != null) {
        return rules;
      }
    } catch (IllegalArgumentException e) {
      problem = " on " + type.raw().getSimpleName() + " is not valid: " + e.getMessage();
    }
    if (constraint.parent() == null) {
      throw new Panic("@" + constraint.name() + problem);
    }
    return List.of();
  }
}
