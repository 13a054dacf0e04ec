package dev.sealant.internal.derive;

import dev.sealant.Default;
import dev.sealant.OneOf;
import dev.sealant.internal.adapter.TypeUse;
import dev.sealant.internal.annotation.Annotations;
import dev.sealant.internal.annotation.ConstraintAnnotations;
import dev.sealant.internal.annotation.JacksonFacts;
import dev.sealant.internal.declared.DeclaredProperty;
import dev.sealant.internal.declared.ValueChecks;
import dev.sealant.internal.json.Literal;
import dev.sealant.internal.model.KeySetForm;
import dev.sealant.internal.model.ValueCheck;
import dev.sealant.internal.reflect.Containers;
import dev.sealant.internal.reflect.PropertyMembers;
import dev.sealant.internal.rule.Rule;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The rules on values that the mapper makes, and a word about those that no result can show. */
final class ResultRules {
  private final Deriver deriver;
  private final ValueChecks checks;
  private final Set<Class<?>> surveyed = new HashSet<>();

  ResultRules(Deriver deriver, UnaryOperator<TypeUse> enforced, boolean checksConstraints) {
    this.deriver = deriver;
    this.checks = new ValueChecks(deriver.mapping.detached(), enforced, checksConstraints);
  }

  /**
   * The check for a value.
   *
   * @param byMapper whether the mapper reads all such values, and not only the coerced ones
   */
  ValueCheck of(TypeUse type, boolean byMapper) {
    if (byMapper) {
      survey(type);
    }
    return checks.of(type, deriver::unenforced);
  }

  /** The rules of the constraints on a class's own declaration. */
  List<Rule> onClass(TypeUse type) {
    return checks.onClass(type.raw(), deriver::unenforced);
  }

  /** The same check, where its faults have been told already. */
  ValueCheck again(TypeUse type) {
    return checks.of(type, unused -> {});
  }

  List<Rule> rulesOf(TypeUse type) {
    return checks.rules(deriver.enforced(type), unused -> {});
  }

  /** Whether a type, or one of its arguments, bears a constraint or a key set. */
  boolean isDeclaredOn(TypeUse declared) {
    TypeUse type = deriver.enforced(declared);
    return !ConstraintAnnotations.in(
                type.annotations(), deriver.mapping.settings().extensions().constraints().keySet())
            .isEmpty()
        || new Annotations(type.annotations()).get(OneOf.class) != null
        || type.arguments().stream().anyMatch(this::isDeclaredOn);
  }

  /** Whether a value breaks a rule of its own, leaving its parts aside. */
  static boolean breaks(@Nullable Object value, ValueCheck check) {
    if (value == null) {
      return check.nonNull();
    }
    String text = value instanceof CharSequence ? value.toString() : null;
    KeySetForm keys = check.keys();
    return check.rules().stream().anyMatch(rule -> !rule.holds(value, text))
        || (keys != null && text != null && !keys.current().literals().contains(new Literal(text)));
  }

  /** A result does not show which keys were absent, so a default in it cannot be filled in. */
  private void survey(TypeUse start) {
    Deque<TypeUse> pending = new ArrayDeque<>(List.of(start));
    Class<?> first = Containers.innermost(start).raw();
    JacksonFacts facts = new Annotations(start.annotations()).jackson();
    // Under a format alone, Jackson still hands an owned item to the module.
    boolean firstIsJacksons = first == start.raw() || facts.format() == null;
    while (!pending.isEmpty()) {
      TypeUse type = pending.remove();
      Class<?> raw = type.raw();
      pending.addAll(type.arguments());
      boolean owned = !(raw == first && firstIsJacksons) && deriver.binder.isOwned(type);
      if (!DeclaredProperty.mayHave(raw) || owned || !surveyed.add(raw)) {
        continue;
      }
      checks.onClass(raw, fault -> deriver.unenforced(raw.getSimpleName() + ": " + fault));
      if (deriver.declarations.inherited(raw).jackson().hasTypeInfo()) {
        deriver.mapping.subtypes(raw).keySet().forEach(subtype -> pending.add(TypeUse.of(subtype)));
      }
      for (DeclaredProperty property : DeclaredProperty.of(TypeUse.of(raw), deriver.declarations)) {
        String subject = raw.getSimpleName() + "." + property.name();
        boolean ruled =
            !checks
                .of(property.type(), fault -> deriver.unenforced(subject + ": " + fault))
                .isEmpty();
        if (new Annotations(property.type().annotations()).get(Default.class) != null) {
          deriver.log.unenforced(
              raw.getSimpleName(),
              "@Default on "
                  + subject
                  + ", because Jackson reads "
                  + raw.getSimpleName()
                  + " here.");
        } else if (ruled && PropertyMembers.getter(raw, property.name()) == null) {
          deriver.unenforced(
              "the rules on " + subject + ". Open its package to the module dev.sealant.");
        }
        pending.add(property.type());
      }
    }
  }
}
