package dev.sealant.internal.binding;

import dev.sealant.Exact;
import dev.sealant.Issue;
import dev.sealant.Open;
import dev.sealant.Panic;
import dev.sealant.Satisfies;
import dev.sealant.Tagged;
import dev.sealant.internal.adapter.Configuration;
import dev.sealant.internal.adapter.Settings;
import dev.sealant.internal.adapter.TypeUse;
import dev.sealant.internal.annotation.Annotations;
import dev.sealant.internal.annotation.Declarations;
import dev.sealant.internal.annotation.FormatSpec;
import dev.sealant.internal.annotation.JacksonAnnotation;
import dev.sealant.internal.annotation.JacksonFacts;
import dev.sealant.internal.annotation.SealedTypes;
import dev.sealant.internal.family.Family;
import dev.sealant.internal.model.SelfDescribed;
import dev.sealant.internal.reflect.Containers;
import dev.sealant.internal.reflect.Optionals;
import dev.sealant.internal.reflect.PropertyTypes;
import dev.sealant.internal.reflect.Types;
import java.lang.annotation.Annotation;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.time.Month;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Says which types a module takes from its mapper. All others behave as they do without it. */
public final class Ownership {
  private final Declarations declarations;
  private final Set<String> seen = new HashSet<>();

  public Ownership(Configuration configuration) {
    this.declarations = new Declarations(configuration);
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
    if (!OptIn.admits(type, declarations.configuration)) {
      return false;
    }
    // The mapper would overflow the stack on an endless type, which we report as a declaration.
    return (type.raw().isRecord() && Types.isEndless(type))
        || (inUnion(type.raw())
            ? takesInUnion(type.raw(), stock)
            : (stock && !ownItems && reads(type)));
  }

  /** Whether the module's serializer takes the place of the mapper's. */
  public boolean takesWriting(TypeUse type, boolean stock, boolean enumsByOrdinal) {
    if (inUnion(type.raw())) {
      return takesInUnion(type.raw(), stock) && OptIn.admits(type, declarations.configuration);
    }
    // An enum that we read is never read by ordinal, so it must not be written by one.
    return stock && ((type.raw().isEnum() && enumsByOrdinal && reads(type)) || writes(type));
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
    return (type.raw() == Open.class || (type.raw().isEnum() && !inUnion(type.raw())))
        && owns(type);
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

  private boolean isFree(Class<?> raw) {
    return declarations.inScope(raw) && !declarations.inherited(raw).jackson().hasTypeInfo();
  }

  private @Nullable Family familyOf(Class<?> raw) {
    Class<?> top = Family.topOf(raw, declarations);
    return top == null ? null : Family.under(top, declarations);
  }

  private boolean owns(TypeUse type) {
    seen.clear();
    return OptIn.admits(type, declarations.configuration) && holds(type);
  }

  private boolean holds(TypeUse type) {
    Class<?> raw = type.raw();
    if (raw == Open.class || type.annotations().stream().anyMatch(Annotations::isOurs)) {
      return true;
    } else if (Containers.isContainer(raw) || Optionals.isOptional(raw)) {
      return type.arguments().stream().anyMatch(this::holds);
    } else if (raw.isPrimitive() || Types.isEndless(type) || !seen.add(type.id())) {
      return false;
    } else if (familyOf(raw) != null) {
      return true;
    } else if (!isFree(raw)) {
      return false;
    } else if (declarations.configuration.settings().scope().included().contains(raw)
        || declarations.own(raw).get(Tagged.class) != null
        || declarations.own(raw).get(Exact.class) != null
        || declarations.own(raw).get(Satisfies.class) != null
        || declarations.isStrayVariant(raw)) {
      return true;
    }
    return raw.isEnum()
        ? declarations.hasMarkedConstant(raw)
        : raw.isRecord() && componentsHold(type);
  }

  private boolean componentsHold(TypeUse record) {
    for (RecordComponent component : record.raw().getRecordComponents()) {
      if (holds(PropertyTypes.typeOf(component, record, List.of()))) {
        return true;
      }
    }
    return false;
  }
}
