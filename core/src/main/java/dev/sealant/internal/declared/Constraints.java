package dev.sealant.internal.declared;

import dev.sealant.Panic;
import dev.sealant.internal.adapter.Features;
import dev.sealant.internal.adapter.Settings;
import dev.sealant.internal.adapter.TypeUse;
import dev.sealant.internal.annotation.Annotations;
import dev.sealant.internal.annotation.ConstraintAnnotations;
import dev.sealant.internal.annotation.DeclaredConstraint;
import dev.sealant.internal.extension.ConstraintDefinition;
import dev.sealant.internal.message.DeclaredMessage;
import dev.sealant.internal.reflect.KotlinClasses;
import dev.sealant.internal.reflect.Optionals;
import dev.sealant.internal.reflect.SecretMembers;
import dev.sealant.internal.report.Reporting;
import dev.sealant.internal.rule.AllOfRule;
import dev.sealant.internal.rule.NullRule;
import dev.sealant.internal.rule.Rule;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Turns the constraints on a type into rules. */
public final class Constraints {
  private Constraints() {}

  public static boolean requiresNull(TypeUse type) {
    return ConstraintAnnotations.in(type.annotations()).stream()
        .anyMatch(DeclaredConstraint::requiresNull);
  }

  /** As for {@code Optional<@NotNull String>}, which may be absent but not null. */
  public static boolean forbidsNullContent(TypeUse type) {
    return Optionals.isOptional(type.raw())
        && ConstraintAnnotations.in(
                (type.raw() == Optional.class ? type.argument(0) : type).annotations())
            .stream()
            .anyMatch(DeclaredConstraint::forbidsNull);
  }

  /**
   * The rules for a value that is not null, in the order of the source.
   *
   * @param unenforced takes each constraint that cannot be checked, with the reason
   * @throws Panic if a constraint that is written on the type does not apply to it
   */
  public static List<Rule> rules(TypeUse type, Settings settings, Consumer<String> unenforced) {
    Map<Class<? extends Annotation>, ConstraintDefinition> own =
        settings.extensions().constraints();
    Map<DeclaredConstraint, List<Rule>> byIssue = new LinkedHashMap<>();
    for (DeclaredConstraint constraint :
        ConstraintAnnotations.in(type.annotations(), own.keySet())) {
      ConstraintDefinition definition = own.get(constraint.annotation().annotationType());
      if (definition != null || constraint.isBuiltIn()) {
        for (Rule rule : applied(constraint, definition, type, unenforced)) {
          byIssue.computeIfAbsent(constraint.reportedAs(), unused -> new ArrayList<>()).add(rule);
        }
      } else if (ConstraintAnnotations.needsValidator(constraint)
          && settings.enforcement().validation() == null) {
        unenforced.accept(
            "@"
                + constraint.name()
                + ", which only a validator can check. Give the module one, or register the constraint.");
      }
    }
    List<Rule> all = new ArrayList<>();
    byIssue.forEach(
        (constraint, rules) -> {
          Rule rule = rules.size() == 1 ? rules.get(0) : new AllOfRule(List.copyOf(rules));
          DeclaredMessage message =
              message(constraint, own.get(constraint.annotation().annotationType()));
          all.add(message == null ? rule : rule.saying(message));
        });
    return List.copyOf(all);
  }

  /** A registered constraint's message comes before its annotation's default one. */
  private static @Nullable DeclaredMessage message(
      DeclaredConstraint constraint, @Nullable ConstraintDefinition definition) {
    DeclaredMessage message = constraint.message();
    boolean yields = definition != null && definition.hasMessage() && !constraint.setsMessage();
    return message == null || message.template().isEmpty() || yields ? null : message;
  }

  /** How a value's faults are reported: without the value, or in a null constraint's words. */
  public static Reporting reporting(TypeUse declared, Features features) {
    TypeUse type = Optionals.isOptional(declared.raw()) ? Optionals.content(declared) : declared;
    DeclaredMessage whenNull = null;
    DeclaredMessage whenPresent = null;
    for (DeclaredConstraint constraint : ConstraintAnnotations.in(type.annotations())) {
      if (constraint.forbidsNull() || constraint.requiresNull()) {
        DeclaredMessage message = message(constraint.reportedAs(), null);
        if (message == null || message.isDefault()) {
          continue;
        }
        if (constraint.requiresNull()) {
          whenPresent = message;
        } else if (whenNull == null || constraint.name().equals("NotNull")) {
          whenNull = message;
        }
      }
    }
    return new Reporting(SecretMembers.isSecret(type, features), whenNull, whenPresent, null);
  }

  private static List<Rule> applied(
      DeclaredConstraint constraint,
      @Nullable ConstraintDefinition definition,
      TypeUse type,
      Consumer<String> unenforced) {
    if (constraint.requiresNull()) {
      boolean canBeNull =
          !type.raw().isPrimitive() && new Annotations(type.annotations()).allowsNull(true);
      return canBeNull ? List.of() : List.of(new NullRule());
    }
    String problem = " does not apply to " + type.name() + ".";
    try {
      List<Rule> rules = ifApplicable(constraint, definition, type);
      if (rules != null) {
        return rules;
      }
    } catch (IllegalArgumentException e) {
      problem = " on " + type.raw().getSimpleName() + " is not valid: " + e.getMessage();
    }
    DeclaredConstraint composed = constraint.parent();
    if (composed == null) {
      throw new Panic("@" + constraint.name() + problem);
    }
    unenforced.accept("@" + composed.name() + ", whose @" + constraint.name() + problem);
    return List.of();
  }

  private static @Nullable List<Rule> ifApplicable(
      DeclaredConstraint constraint, @Nullable ConstraintDefinition definition, TypeUse type) {
    List<Rule> rules =
        definition == null
            ? BuiltInConstraints.rules(constraint, type.raw())
            : definition.rules(constraint.annotation(), constraint.arguments(), type.raw());
    KotlinClasses.ValueClass valueClass = rules == null ? KotlinClasses.valueClass(type) : null;
    if (valueClass == null) {
      return rules;
    }
    List<Rule> inner = ifApplicable(constraint, definition, valueClass.content());
    return inner == null
        ? null
        : inner.stream().<Rule>map(rule -> new ContentRule(type.raw(), valueClass, rule)).toList();
  }
}
