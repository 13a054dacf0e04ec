package dev.sealant.internal.declared;

import dev.sealant.OneOf;
import dev.sealant.Panic;
import dev.sealant.internal.access.Getter;
import dev.sealant.internal.adapter.Configuration;
import dev.sealant.internal.adapter.Features;
import dev.sealant.internal.adapter.TypeUse;
import dev.sealant.internal.annotation.Annotations;
import dev.sealant.internal.annotation.ConstraintAnnotations;
import dev.sealant.internal.annotation.Declarations;
import dev.sealant.internal.message.DeclaredMessage;
import dev.sealant.internal.model.KeySetForm;
import dev.sealant.internal.model.ValueCheck;
import dev.sealant.internal.reflect.Containers;
import dev.sealant.internal.reflect.ModuleContainers;
import dev.sealant.internal.reflect.Optionals;
import dev.sealant.internal.reflect.PropertyMembers;
import dev.sealant.internal.reflect.Types;
import dev.sealant.internal.report.Reporting;
import dev.sealant.internal.rule.NullRule;
import dev.sealant.internal.rule.Rule;
import java.lang.annotation.Annotation;
import java.lang.reflect.Array;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Finds the rules to check on a value that the mapper has made. A class's rules are found when the
 * first of its values is met, which may be long after the derivation and on any thread.
 */
public final class ValueChecks {
  /** One property of a class that has a rule on it or below it. */
  private record Property(@Nullable Object step, Getter getter, ValueCheck check) {}

  private final Configuration configuration;
  private final Declarations declarations;
  private final UnaryOperator<TypeUse> enforced;
  private final boolean checksConstraints;
  private final Map<Class<?>, Boolean> holdsRules = new HashMap<>();
  private final ConcurrentMap<String, List<Property>> properties = new ConcurrentHashMap<>();

  /** The operator takes away the annotations that are not to be checked. */
  public ValueChecks(
      Configuration configuration, UnaryOperator<TypeUse> enforced, boolean checksConstraints) {
    this.checksConstraints = checksConstraints;
    this.configuration = configuration;
    this.declarations = new Declarations(configuration);
    this.enforced = enforced;
  }

  /**
   * The check for a use of a type.
   *
   * @param faults takes each rule that cannot be checked, with the reason
   */
  public ValueCheck of(TypeUse declared, Consumer<String> faults) {
    return of(declared, new Annotations(declared.annotations()).jackson().ignoredKeys(), faults);
  }

  /** The keys that a property has the mapper ignore are ignored in its items too. */
  private synchronized ValueCheck of(
      TypeUse declared, List<String> ignored, Consumer<String> faults) {
    TypeUse type = enforced.apply(declared);
    Annotations annotations = new Annotations(type.annotations());
    boolean nonNull = !annotations.allowsNull(true);
    if (Optionals.isOptional(type.raw())) {
      ValueCheck content = of(Optionals.content(type), ignored, faults);
      return content.isEmpty()
          ? content
          : ValueCheck.of(
              (value, parts) ->
                  Optional.ofNullable(Optionals.get(value))
                      .ifPresent(held -> parts.part(null, held, content)));
    } else if (configuration.isReference(type.raw())) {
      return ofReference(type, faults);
    }
    TypeUse container =
        type.raw().isArray() || type.raw() == Iterable.class
            ? type
            : ModuleContainers.likeJdks(type);
    OneOf oneOf = annotations.get(OneOf.class);
    KeySetForm keys = null;
    try {
      keys =
          oneOf == null || container != null
              ? null
              : KeySetForms.of(oneOf.value(), type.raw(), configuration.settings());
    } catch (Panic e) {
      faults.accept(Objects.requireNonNull(e.getMessage()));
    }
    ValueCheck.Parts parts =
        container != null
            ? items(container, ignored, faults)
            : mayHoldRules(type) ? byClass(type, ignored) : null;
    return new ValueCheck(
        nonNull,
        rules(type, faults),
        keys,
        parts,
        reporting(type).secret(),
        reporting(type).whenNull());
  }

  /** The rules of the constraints on a class and on its supertypes, which are an application's. */
  public List<Rule> onClass(Class<?> raw, Consumer<String> faults) {
    List<Annotation> declared = new ArrayList<>();
    Deque<Class<?>> pending =
        new ArrayDeque<>(DeclaredProperty.mayHave(raw) ? List.of(raw) : List.of());
    while (!pending.isEmpty()) {
      Class<?> each = pending.remove();
      Collections.addAll(declared, each.getDeclaredAnnotations());
      pending.addAll(Declarations.parents(each));
    }
    if (checksConstraints
        && configuration.settings().enforcement().validation() == null
        && declared.stream().anyMatch(ConstraintAnnotations::isGroupSequence)) {
      faults.accept("the groups in its @GroupSequence, which only a validator checks.");
    }
    declared.removeIf(ConstraintAnnotations::isConstraint);
    return declaredRules(enforced.apply(TypeUse.of(raw).withAnnotations(declared)), faults);
  }

  private static Reporting reporting(TypeUse type) {
    return Constraints.reporting(type, Features.NONE);
  }

  /** A result is not read, so {@code @Null} has no form to stand for it, and is a rule here. */
  public List<Rule> rules(TypeUse type, Consumer<String> faults) {
    List<Rule> rules = new ArrayList<>(declaredRules(type, faults));
    if (rules.isEmpty() && Constraints.requiresNull(type) && checksConstraints) {
      DeclaredMessage message = reporting(type).whenPresent();
      rules.add(message == null ? new NullRule() : new NullRule().saying(message));
    }
    return rules;
  }

  private List<Rule> declaredRules(TypeUse type, Consumer<String> faults) {
    try {
      return Constraints.rules(type, configuration.settings(), faults);
    } catch (Panic e) {
      return applicableRules(type, faults);
    }
  }

  private List<Rule> applicableRules(TypeUse type, Consumer<String> faults) {
    List<Rule> rules = new ArrayList<>();
    // One by one, so that a constraint that does not apply leaves the others in force.
    for (Annotation annotation : type.annotations()) {
      try {
        rules.addAll(
            Constraints.rules(
                type.withAnnotations(List.of(annotation)), configuration.settings(), faults));
      } catch (Panic e) {
        faults.accept(Objects.requireNonNull(e.getMessage()));
      }
    }
    return rules;
  }

  private ValueCheck ofReference(TypeUse type, Consumer<String> faults) {
    ValueCheck content = of(ModuleContainers.content(type), faults);
    if (content.isEmpty()) {
      return content;
    } else if (!ModuleContainers.canOpen(type.raw())) {
      faults.accept("the rules on the content of " + type.name() + ", which has no get().");
      return ValueCheck.NONE;
    }
    return ValueCheck.of(
        (value, parts) -> {
          Object held = ModuleContainers.held(value);
          if (held != Getter.NOTHING) {
            parts.part(null, held, content);
          }
        });
  }

  private ValueCheck.@Nullable Parts items(
      TypeUse container, List<String> ignored, Consumer<String> faults) {
    ValueCheck item = of(Containers.item(container), ignored, faults);
    ValueCheck key =
        container.raw() == Map.class ? of(container.argument(0), faults) : ValueCheck.NONE;
    if (item.isEmpty() && key.isEmpty()) {
      return null;
    }
    return (value, parts) -> {
      Object plain = container.raw() == Map.class ? ModuleContainers.asJdks(value) : value;
      if (plain instanceof Map<?, ?> map) {
        map.forEach(
            (name, each) -> {
              String step = key.secret() ? null : String.valueOf(name);
              parts.part(step, name, key);
              parts.part(step, each, item);
            });
      } else if (plain instanceof Iterable<?> all) {
        int index = 0;
        for (Object each : all) {
          parts.part(index++, each, item);
        }
      } else {
        for (int i = 0; i < Array.getLength(plain); i++) {
          parts.part(i, Array.get(plain, i), item);
        }
      }
    };
  }

  private ValueCheck.Parts byClass(TypeUse declared, List<String> ignored) {
    TypeUse type = declared.withAnnotations(List.of());
    ConcurrentMap<Class<?>, List<Property>> byClass = new ConcurrentHashMap<>();
    return new ValueCheck.Parts() {
      @Override
      public void visit(Object value, ValueCheck.PartVisitor parts) {
        List<Property> known = byClass.get(value.getClass());
        if (known == null) {
          known =
              propertiesOf(type, value.getClass()).stream()
                  .filter(each -> !(each.step() instanceof String key && ignored.contains(key)))
                  .toList();
          byClass.put(value.getClass(), known);
        }
        known.forEach(each -> parts.part(each.step(), each.getter().get(value), each.check()));
      }

      @Override
      public boolean byClass() {
        return true;
      }
    };
  }

  private synchronized List<Property> propertiesOf(TypeUse declared, Class<?> actual) {
    TypeUse special =
        declared.raw().isAssignableFrom(actual) ? Types.specialize(declared, actual) : null;
    TypeUse type = special == null ? TypeUse.of(actual) : special;
    List<Property> found = properties.get(type.id());
    if (found == null) {
      found = new ArrayList<>();
      List<Rule> onClass = onClass(actual, unused -> {});
      if (!onClass.isEmpty()) {
        found.add(
            new Property(
                null, Getter.SELF, new ValueCheck(false, onClass, null, null, false, null)));
      }
      for (DeclaredProperty each : DeclaredProperty.of(type, declarations)) {
        ValueCheck check = of(each.type(), unused -> {});
        Getter getter = PropertyMembers.getter(actual, each.name());
        if (getter != null && !check.isEmpty()) {
          found.add(new Property(each.stepIn(actual), getter, check));
        }
      }
      properties.put(type.id(), found);
    }
    return found;
  }

  /**
   * Whether a value of this class, or of a subclass, can lead to a rule. Most foreign ones cannot.
   */
  private boolean mayHoldRules(TypeUse type) {
    if (type.arguments().stream().anyMatch(each -> hasRule(each) || mayHoldRules(each))) {
      return DeclaredProperty.mayHave(type.raw());
    }
    Set<Class<?>> seen = new HashSet<>();
    Deque<TypeUse> pending = new ArrayDeque<>(List.of(type.withAnnotations(List.of())));
    boolean found = false;
    while (!found && !pending.isEmpty()) {
      TypeUse each = pending.remove();
      Class<?> raw = each.raw();
      pending.addAll(each.arguments());
      found = hasRule(each) || holdsRules.getOrDefault(raw, false);
      if (!found
          && DeclaredProperty.mayHave(raw)
          && !holdsRules.containsKey(raw)
          && seen.add(raw)) {
        found =
            Modifier.isAbstract(raw.getModifiers())
                || !onClass(raw, unused -> {}).isEmpty()
                || raw.isSealed()
                || declarations.inherited(raw).jackson().hasTypeInfo();
        DeclaredProperty.of(TypeUse.of(raw), declarations)
            .forEach(property -> pending.add(property.type()));
      }
    }
    for (Class<?> each : found ? Set.<Class<?>>of(type.raw()) : seen) {
      holdsRules.put(each, found);
    }
    return found;
  }

  private boolean hasRule(TypeUse declared) {
    TypeUse type = enforced.apply(declared);
    Annotations annotations = new Annotations(type.annotations());
    return !annotations.allowsNull(true)
        || annotations.get(OneOf.class) != null
        || !rules(type, unused -> {}).isEmpty();
  }
}
