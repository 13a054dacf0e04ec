package dev.sealant.internal.binding;

import dev.sealant.Exact;
import dev.sealant.Issue;
import dev.sealant.Open;
import dev.sealant.Panic;
import dev.sealant.Satisfies;
import dev.sealant.Tagged;
import dev.sealant.internal.adapter.Configuration;
import dev.sealant.internal.adapter.SelfDescribed;
import dev.sealant.internal.adapter.Settings;
import dev.sealant.internal.adapter.TypeUse;
import dev.sealant.internal.annotation.Annotations;
import dev.sealant.internal.annotation.Declarations;
import dev.sealant.internal.annotation.FormatSpec;
import dev.sealant.internal.annotation.JacksonAnnotation;
import dev.sealant.internal.annotation.JacksonFacts;
import dev.sealant.internal.annotation.SealedTypes;
import dev.sealant.internal.extension.Extensions;
import dev.sealant.internal.family.Family;
import dev.sealant.internal.reflect.ClassState;
import dev.sealant.internal.reflect.Containers;
import dev.sealant.internal.reflect.Getters;
import dev.sealant.internal.reflect.Optionals;
import dev.sealant.internal.reflect.PropertyMembers;
import dev.sealant.internal.reflect.PropertyTypes;
import dev.sealant.internal.reflect.Types;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.time.Month;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Says which types a module takes from its mapper. All others behave as they do without it. */
public final class Ownership {
  private final Declarations declarations;
  private final Map<String, Boolean> known;

  public Ownership(Configuration configuration) {
    this(configuration, new HashMap<>());
  }

  /** The map keeps the answers for one mapper, so that asking about each type takes linear time. */
  public Ownership(Configuration configuration, Map<String, Boolean> known) {
    this.declarations = new Declarations(configuration);
    this.known = known;
  }

  /** Whether a class is directly under a sealed type that the module may read. */
  public static boolean isVariant(Class<?> type, Settings settings) {
    for (Class<?> parent : Declarations.parents(type)) {
      if (SealedTypes.is(parent) && !parent.isEnum() && settings.scope().allows(parent)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a class is a variant with values of its own, or a sealed class that has some too. */
  public static boolean isConcreteVariant(Class<?> type, Settings settings) {
    boolean variant =
        SealedTypes.is(type)
            ? !Modifier.isAbstract(type.getModifiers())
                && !Declarations.isJdks(type)
                && settings.scope().allows(type)
            : Modifier.isFinal(type.getModifiers()) && isVariant(type, settings);
    return variant && OptIn.admits(type, settings.scope());
  }

  /** Whether a class is a sealed type or a variant. It may still be one that only Jackson reads. */
  public boolean inUnion(Class<?> type) {
    return Family.topOf(type, declarations) != null;
  }

  /**
   * Whether the module's deserializer takes the place of the mapper's.
   *
   * @param stock whether the mapper's is its own, and not one that it was given
   * @param ownItems whether the mapper was given one for a container's items
   */
  public boolean takesReading(TypeUse type, boolean stock, boolean ownItems) {
    if (extensions().isScalar(type.raw())) {
      return true;
    } else if (!OptIn.admits(type, declarations.configuration)) {
      return false;
    }
    // The mapper would overflow the stack on an endless type, which we report as a declaration.
    return (type.raw().isRecord() && Types.isEndless(type))
        || (inUnion(type.raw())
            ? takesInUnion(type.raw(), stock)
            : (stock && !ownItems && (reads(type) || isAnnotatedClass(type.raw()))));
  }

  /** Whether the module's serializer takes the place of the mapper's. */
  public boolean takesWriting(TypeUse type, boolean stock) {
    if (extensions().writtenAs(type.raw()) != null) {
      return true;
    } else if (inUnion(type.raw())) {
      return takesInUnion(type.raw(), stock) && OptIn.admits(type, declarations.configuration);
    }
    // An enum that we read is never read by ordinal, so it must not be written by one.
    return stock && ((type.raw().isEnum() && reads(type)) || writes(type));
  }

  /** A variant needs its tag even if it has a (de)serializer of its own. */
  private static boolean takesInUnion(Class<?> type, boolean stock) {
    return stock || !Modifier.isAbstract(type.getModifiers());
  }

  /** Whether the module reads this type. */
  public boolean reads(TypeUse type) {
    Class<?> raw = type.raw();
    // Jackson has a number for a month, and would go on writing it.
    return (raw.isEnum()
            && raw != Month.class
            && isFree(raw)
            && OptIn.admits(type, declarations.configuration))
        || owns(type);
  }

  /** Whether the module writes this type. Jackson's own containers do, with our items in them. */
  public boolean writes(TypeUse type) {
    Class<?> raw = type.raw();
    return SelfDescribed.class.isAssignableFrom(raw)
        || Issue.class.isAssignableFrom(raw)
        || (!Containers.isContainer(raw) && owns(type));
  }

  /** Whether the module writes map keys of this type, which the mapper would spell otherwise. */
  public boolean writesKey(TypeUse type) {
    return extensions().writtenAs(type.raw()) != null
        || ((type.raw() == Open.class || (type.raw().isEnum() && !inUnion(type.raw())))
            && owns(type));
  }

  private Extensions extensions() {
    return declarations.configuration.settings().extensions();
  }

  /** A constraint that is registered with the module is as much its own as its annotations are. */
  private boolean isOurs(Annotation annotation) {
    return Annotations.isOurs(annotation) || extensions().isConstraint(annotation);
  }

  /** Whether a bean's property asks for something about this type that only Jackson does. */
  public boolean isOverridden(TypeUse type, List<Annotation> onProperty) {
    JacksonFacts facts = Annotations.of(onProperty).jackson();
    if (facts.has(JacksonAnnotation.TYPE_INFO)) {
      return true;
    }
    // Jackson shows a container's annotations to its items too, though some are not about them.
    boolean holder = Containers.isContainer(type.raw()) || Optionals.isOptional(type.raw());
    FormatSpec format = facts.format();
    boolean adjusted =
        facts.has(
                JacksonAnnotation.IGNORE_PROPERTIES,
                JacksonAnnotation.INCLUDE_PROPERTIES,
                JacksonAnnotation.UNWRAPPED,
                JacksonAnnotation.IDENTITY_INFO,
                JacksonAnnotation.FILTER)
            || (holder && facts.has(JacksonAnnotation.MERGE))
            || (format != null
                && (holder
                    || type.raw().isEnum()
                    || format.shape() != FormatSpec.Shape.ANY
                    || format.ignoresCase()));
    if (!adjusted
        || type.raw() == Open.class
        || extensions().isScalar(type.raw())
        || (type.raw().isEnum() && declarations.hasMarkedConstant(type.raw()))) {
      return false;
    }
    Family family = type.raw().isEnum() ? null : familyOf(type.raw());
    if (family != null && family.root().jacksons() == null) {
      throw new Panic(
          type.name()
              + " is read by its tag, so a property of that type cannot reshape it. Annotate the variants.");
    }
    return true;
  }

  /**
   * A class with an annotation of Sealant's is the module's, but the record that holds it is not.
   */
  private boolean isAnnotatedClass(Class<?> raw) {
    return !raw.isRecord() && propertyTypes(raw).stream().anyMatch(this::isAnnotated);
  }

  /** Whether a property is spelt, or flattened, in a way that only the engine knows. */
  boolean hasOwnWireForm(Class<?> raw) {
    for (TypeUse type : propertyTypes(raw)) {
      Family family =
          new Annotations(type.annotations()).jackson().unwrapping() == null
              ? null
              : familyOf(Optionals.unwrapped(type).raw());
      if (ModuleNeed.respells(type) || (family != null && family.root().jacksons() == null)) {
        return true;
      }
    }
    return false;
  }

  /** The type of each field, getter, setter and parameter of a class that the module may bind. */
  private List<TypeUse> propertyTypes(Class<?> raw) {
    if (raw.isEnum() || ClassState.isSpecial(raw) || !isFree(raw) || hasIdentity(raw)) {
      return List.of();
    }
    List<TypeUse> types = new ArrayList<>();
    for (List<Member> members : PropertyMembers.all(raw).values()) {
      members.forEach(
          member ->
              types.add(
                  Types.marked(
                      Types.of(Getters.typeOf(member)),
                      List.of(((AnnotatedElement) member).getAnnotations()))));
    }
    for (Constructor<?> constructor : raw.getDeclaredConstructors()) {
      for (Parameter parameter : constructor.getParameters()) {
        types.add(
            TypeUse.of(parameter.getType()).withAnnotations(List.of(parameter.getAnnotations())));
      }
    }
    return types;
  }

  private boolean isAnnotated(TypeUse type) {
    return type.annotations().stream().anyMatch(this::isOurs)
        || type.arguments().stream().anyMatch(this::isAnnotated);
  }

  private boolean hasIdentity(Class<?> raw) {
    return declarations.inherited(raw).jackson().has(JacksonAnnotation.IDENTITY_INFO);
  }

  private boolean isFree(Class<?> raw) {
    return declarations.inScope(raw) && !declarations.inherited(raw).jackson().hasTypeInfo();
  }

  private @Nullable Family familyOf(Class<?> raw) {
    Class<?> top = Family.topOf(raw, declarations);
    Family family = top == null ? null : Family.under(top, declarations);
    return family == null || family.obstacle() != null ? null : family;
  }

  /** A type on the way from the one that was asked about to one that is the module's. */
  private record Step(TypeUse type, @Nullable Step from) {}

  /** A search through components and items, which keeps its own queue since a model may be deep. */
  private boolean owns(TypeUse type) {
    if (!OptIn.admits(type, declarations.configuration)) {
      return false;
    }
    Set<String> seen = new HashSet<>();
    Deque<Step> pending = new ArrayDeque<>(List.of(new Step(type, null)));
    while (!pending.isEmpty()) {
      Step step = pending.remove();
      TypeUse each = step.type();
      boolean marked = each.annotations().stream().anyMatch(this::isOurs);
      if (!marked && (each.raw().isPrimitive() || Types.isEndless(each) || !seen.add(each.id()))) {
        continue;
      }
      Boolean answer = marked ? Boolean.TRUE : known.get(each.id());
      if (answer != null ? answer : isOwnedItself(each.raw())) {
        for (Step above = marked ? step.from() : step; above != null; above = above.from()) {
          known.put(above.type().id(), true);
        }
        return true;
      } else if (answer == null) {
        partsOf(each).forEach(part -> pending.add(new Step(part, step)));
      }
    }
    seen.forEach(id -> known.put(id, false));
    return false;
  }

  private boolean isOwnedItself(Class<?> raw) {
    if (Containers.isContainer(raw) || Optionals.isOptional(raw)) {
      return false;
    } else if (raw == Open.class || extensions().isScalar(raw) || familyOf(raw) != null) {
      return true;
    } else if (!isFree(raw)) {
      return declarations.isIncluded(raw) && Family.open(raw, declarations).obstacle() == null;
    }
    return (declarations.isIncluded(raw) && !hasIdentity(raw))
        || declarations.own(raw).get(Tagged.class) != null
        || declarations.own(raw).get(Exact.class) != null
        || declarations.own(raw).get(Satisfies.class) != null
        || declarations.isStrayVariant(raw)
        || (!raw.isRecord() && hasOwnWireForm(raw))
        || (raw.isEnum() && declarations.hasMarkedConstant(raw));
  }

  private List<TypeUse> partsOf(TypeUse type) {
    if (Containers.isContainer(type.raw()) || Optionals.isOptional(type.raw())) {
      return type.arguments();
    }
    return type.raw().isRecord() && isFree(type.raw())
        ? Arrays.stream(type.raw().getRecordComponents())
            .map(each -> PropertyTypes.typeOf(each, type, List.of()))
            .toList()
        : List.of();
  }
}
