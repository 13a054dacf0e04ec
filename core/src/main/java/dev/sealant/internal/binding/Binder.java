package dev.sealant.internal.binding;

import dev.sealant.Epoch;
import dev.sealant.Issue;
import dev.sealant.OneOf;
import dev.sealant.Open;
import dev.sealant.internal.adapter.Description;
import dev.sealant.internal.adapter.Mapping;
import dev.sealant.internal.adapter.SelfDescribed;
import dev.sealant.internal.adapter.TypeUse;
import dev.sealant.internal.annotation.Annotations;
import dev.sealant.internal.annotation.Declarations;
import dev.sealant.internal.annotation.FormatSpec;
import dev.sealant.internal.annotation.JacksonAnnotation;
import dev.sealant.internal.annotation.JacksonFacts;
import dev.sealant.internal.annotation.SealedTypes;
import dev.sealant.internal.family.Family;
import dev.sealant.internal.model.BooleanForm;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.NumberForm;
import dev.sealant.internal.reflect.Containers;
import dev.sealant.internal.reflect.ModuleContainers;
import dev.sealant.internal.reflect.Types;
import dev.sealant.internal.scalar.Scalars;
import dev.sealant.internal.scalar.TextFormats;
import java.lang.reflect.Modifier;
import java.time.Instant;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Decides who binds each type and property inside a value that the module owns. Whether it owns
 * that value is {@link Ownership}'s to say. Nothing else decides either.
 */
public final class Binder {
  private static final Binding EXCLUDED = Binding.jackson("the module's builder leaves it out");

  private final Mapping mapping;
  private final Declarations declarations;
  private final Ownership ownership;
  private final ClassBinder classes;
  private final Map<Class<?>, Family> families = new HashMap<>();
  private final Map<Class<?>, Family> openFamilies = new HashMap<>();

  public Binder(Mapping mapping, Declarations declarations) {
    this.mapping = mapping;
    this.declarations = declarations;
    this.ownership = new Ownership(mapping);
    this.classes = new ClassBinder(this, mapping, declarations);
  }

  /** The sealed union that a class is part of; null if there is none, or only Jackson reads it. */
  public @Nullable Family familyOf(Class<?> raw) {
    Family family = sealedFamily(raw);
    return family == null
            || family.obstacle() != null
            || hasOwnBinding(TypeUse.of(family.root().type()))
        ? null
        : family;
  }

  private @Nullable Family sealedFamily(Class<?> raw) {
    Class<?> top = Family.topOf(raw, declarations);
    return top == null
        ? null
        : families.computeIfAbsent(top, each -> Family.under(each, declarations));
  }

  /** A type with {@code @JsonTypeInfo}, and the subtypes that the mapper knows of it. */
  public Family openFamilyOf(Class<?> raw) {
    return openFamilies.computeIfAbsent(raw, each -> Family.open(each, declarations));
  }

  public boolean hasOwnBinding(TypeUse type) {
    return namesOwnBinding(type.raw()) || mapping.hasOwnBinding(type);
  }

  private boolean namesOwnBinding(Class<?> raw) {
    return declarations.inherited(raw).jackson().namesOwnBinding(mapping.reads(), raw);
  }

  /** Whether the module reads a type wherever it is, so that it is strict inside a bean too. */
  public boolean isOwned(TypeUse type) {
    return ownership.reads(Types.unmarked(type));
  }

  /**
   * Who binds a value of this type.
   *
   * @param inLenient whether the value around it is lenient
   * @param root whether it is the root of a validator, or what the mapper has asked the module for
   */
  public Binding ofType(TypeUse type, boolean inLenient, boolean root) {
    Class<?> raw = type.raw();
    boolean lenient = inLenient && (raw.isEnum() || !isOwned(type));
    Binding inherited = Binding.inherited(lenient);
    Annotations annotations = new Annotations(type.annotations());
    if (mapping.settings().extensions().scalarOf(raw, mapping.reads()) != null) {
      return Binding.strict("it is a scalar that is registered with the module");
    } else if (Containers.isContainer(raw)) {
      return ofContainer(type, lenient);
    } else if (annotations.get(Epoch.class) != null) {
      return Binding.strict("it has @Epoch");
    } else if (annotations.get(OneOf.class) != null) {
      return raw == String.class ? inherited : Binding.strict("it is bound to a key set");
    } else if (mapping.treeKinds(raw) != null || raw == Object.class || raw == Number.class) {
      return lenient
          ? Binding.jacksonDescribed("it is a free-form value in a lenient one")
          : inherited;
    } else if (raw == Class.class && lenient) {
      return Binding.jackson("only Jackson reads a Class");
    } else if (raw == Open.class
        || (raw == Class.class && mapping.reads())
        || (!mapping.reads()
            && (SelfDescribed.class.isAssignableFrom(raw) || Issue.class.isAssignableFrom(raw)))) {
      return Binding.inherited(false);
    } else if (Scalars.of(raw) != null) {
      return ofScalar(type, annotations.jackson().format(), lenient);
    } else if (familyOf(raw) != null) {
      return Binding.strict(
          SealedTypes.is(raw) && !raw.isEnum()
              ? "it is sealed"
              : "it is a variant of a sealed type");
    } else if (!root && !declarations.mayOpen(raw)) {
      return EXCLUDED;
    } else if (declarations.inherited(raw).jackson().hasTypeInfo()) {
      return ofOpenHierarchy(type);
    } else if (raw.isEnum()) {
      return ofEnum(type, lenient);
    } else if (mapping.isReference(raw) || ModuleContainers.likeJdks(type) != null) {
      boolean usual =
          !namesOwnBinding(raw)
              && (mapping.isReference(raw)
                  || ModuleContainers.isLibrarys(raw)
                  || !mapping.hasOwnBinding(type));
      boolean reshaped =
          declarations.inherited(raw).jackson().shape() != FormatSpec.Shape.ANY
              || declarations.inherits(raw, JacksonAnnotation.VALUE);
      return usual && !reshaped
          ? Binding.jacksonDescribed("it is a container that the mapper makes")
          : ownBinding();
    }
    Family sealed = sealedFamily(raw);
    if (sealed != null && SealedTypes.is(raw) && Modifier.isAbstract(raw.getModifiers())) {
      return sealed.obstacle() == null
          ? ownBinding()
          : Binding.jackson(Objects.requireNonNull(sealed.obstacle()));
    }
    return classes.of(type, lenient, root ? ClassBinder.Place.ROOT : ClassBinder.Place.VALUE);
  }

  /** Who binds a variant's own properties. Its tag is always the engine's. */
  public Binding ofVariant(TypeUse type, boolean lenient) {
    if (mapping.settings().scope().excluded().contains(type.raw())) {
      return EXCLUDED;
    }
    return type.raw().isEnum()
        ? ofEnum(type, false)
        : classes.of(type, lenient, ClassBinder.Place.VARIANT);
  }

  /** Whether a class is read leniently through a builder, however it is written. */
  public boolean isReadByBuilder(Class<?> raw) {
    return declarations.inherited(raw).jackson().hasBuilder() && !mustBeStrict(raw);
  }

  /** Whether only the engine can write a class, so that it must read it by the same rules. */
  boolean hasOwnWireForm(Class<?> raw) {
    return ownership.hasOwnWireForm(raw);
  }

  Binding ownBinding() {
    return Binding.jackson(
        "it has a " + (mapping.reads() ? "deserializer" : "serializer") + " of its own");
  }

  /** Whether the builder's settings leave a type no lenient binding. */
  boolean mustBeStrict(Class<?> raw) {
    return mapping.settings().scope().strict() || declarations.isIncluded(raw);
  }

  private Binding ofContainer(TypeUse type, boolean lenient) {
    Class<?> raw = type.raw();
    if (!raw.isArray() && !declarations.mayOpen(raw)) {
      return EXCLUDED;
    } else if (mapping.hasOwnBinding(type)) {
      return ownBinding();
    } else if (lenient && mapping.reads() && !raw.isArray()) {
      if (raw == EnumSet.class || raw == EnumMap.class) {
        return Binding.jacksonDescribed("Jackson leaves its null keys out");
      } else if (mapping.implementationOf(raw) != raw) {
        return Binding.jacksonDescribed("the mapper has a class of its own choice for it");
      }
    }
    return Binding.inherited(lenient);
  }

  private Binding ofScalar(TypeUse type, @Nullable FormatSpec format, boolean lenient) {
    Class<?> raw = type.raw();
    boolean patterned = format != null && TextFormats.isTime(raw) && !format.pattern().isEmpty();
    if (!patterned && !declarations.mayOpen(raw)) {
      return EXCLUDED;
    } else if (!patterned && hasOwnBinding(type.withAnnotations(List.of()))) {
      return ownBinding();
    } else if (!lenient || !raw.getPackageName().equals("java.time")) {
      return Binding.inherited(lenient);
    } else if (mapping.bindsTimeAsText(type)
        || (!mapping.reads()
            && (patterned || (format != null && format.shape() == FormatSpec.Shape.STRING)))) {
      return Binding.jacksonDescribed(
          "a time in a lenient value follows the mapper's zone and formats");
    }
    return mapping.reads()
        ? Binding.strict("the mapper has no module for times")
        : Binding.jackson("the mapper writes times as numbers");
  }

  private Binding ofEnum(TypeUse type, boolean lenient) {
    boolean asObject =
        declarations.inherited(type.raw()).jackson().shape() == FormatSpec.Shape.OBJECT;
    if (declarations.declares(type.raw(), JacksonAnnotation.CREATOR)
        && mapping.reads()
        && !namesOwnBinding(type.raw())
        && mapping.hasOwnBinding(type)) {
      return Binding.jacksonDescribed("its creator chooses the constant");
    } else if (hasOwnBinding(type)) {
      return ownBinding();
    }
    return asObject
        ? Binding.jacksonDescribed("it is written as an object")
        : lenient ? Binding.inherited(true) : Binding.strict("it is an enum");
  }

  private Binding ofOpenHierarchy(TypeUse type) {
    String obstacle = openFamilyOf(type.raw()).obstacle();
    if (namesOwnBinding(type.raw())
        || type.raw().isEnum()
        || (obstacle == null && mapping.hasOwnBinding(type))) {
      return ownBinding();
    } else if (obstacle != null) {
      return Binding.jackson(obstacle);
    } else if (openFamilyOf(type.raw()).root().tags().stream()
        .anyMatch(tag -> tag.text().matches("true|false|-?[0-9.]+"))) {
      return Binding.jacksonDescribed(
          "Jackson also takes its subtypes' names as numbers or booleans");
    }
    return mustBeStrict(type.raw())
        ? Binding.strict(ClassBinder.BY_SETTINGS)
        : Binding.lenient("it has @JsonTypeInfo, and subtypes that the mapper knows");
  }

  /** Why a property's own annotations send it to Jackson; null if its type alone decides. */
  public @Nullable Binding ofProperty(Description.Property property, TypeUse type) {
    Binding byAnnotations = ofAnnotated(type);
    if (byAnnotations != null) {
      return byAnnotations;
    } else if (property.customized()) {
      return ownBinding();
    } else if (property.intake().injected()) {
      return Binding.jackson("the mapper may inject its value");
    }
    Description.Nulls items = property.intake().itemNulls();
    boolean replacesNulls = items == Description.Nulls.SKIP || items == Description.Nulls.AS_EMPTY;
    return replacesNulls && Containers.isContainer(type.raw())
        ? Binding.jacksonDescribed("the mapper skips or replaces its null items")
        : null;
  }

  /** The same, for any use of a type that bears Jackson's annotations. */
  public @Nullable Binding ofAnnotated(TypeUse type) {
    JacksonFacts facts = new Annotations(type.annotations()).jackson();
    boolean reads = mapping.reads();
    // A number with a serializer of its own is mostly written as text, which only Jackson reads.
    Form scalar = Scalars.of(Containers.innermost(type).raw());
    if (facts.namesOwnBinding(reads, void.class)
        || ((scalar instanceof NumberForm || scalar instanceof BooleanForm)
            && facts.namesOwnBinding(false, void.class))) {
      return Binding.jackson("it names a (de)serializer, converter or class of its own");
    }
    JacksonAnnotation reshaping =
        facts.first(
            JacksonAnnotation.TYPE_INFO,
            JacksonAnnotation.IGNORE_PROPERTIES,
            JacksonAnnotation.INCLUDE_PROPERTIES,
            JacksonAnnotation.IDENTITY_INFO,
            JacksonAnnotation.IDENTITY_REFERENCE,
            JacksonAnnotation.FILTER,
            JacksonAnnotation.DESERIALIZE_AS,
            JacksonAnnotation.SERIALIZE_AS);
    FormatSpec format = facts.format();
    String unknown = facts.onlyKnownToJackson(reads);
    if (unknown != null) {
      return Binding.jackson("only Jackson knows what its " + unknown + " asks for");
    } else if (reshaping != null) {
      return Binding.jackson("it has " + reshaping);
    } else if (format != null && onlyJacksonHas(format, type)) {
      return Binding.jackson("only Jackson knows what its @JsonFormat asks for");
    } else if (!reads && (facts.has(JacksonAnnotation.RAW_VALUE) || facts.filtersItems())) {
      return Binding.jackson("it is written raw, or without some of its items");
    }
    return null;
  }

  private boolean onlyJacksonHas(FormatSpec format, TypeUse property) {
    if (format.hasFeatures() || format.lenient()) {
      return true;
    }
    Class<?> raw = Containers.innermost(property).raw();
    FormatSpec.Shape shape = format.shape();
    boolean asText = shape == FormatSpec.Shape.ANY || shape == FormatSpec.Shape.STRING;
    Form scalar = Scalars.of(raw);
    if (new Annotations(Containers.innermost(property).annotations()).get(Epoch.class) != null
        || new Annotations(property.annotations()).get(Epoch.class) != null) {
      return !format.pattern().isEmpty();
    } else if (raw == Instant.class && shape == FormatSpec.Shape.NUMBER && !format.wholeNumber()) {
      // With a module for times, the unit depends on that module's settings.
      return !mapping.lacksModuleFor(TypeUse.of(raw));
    } else if (TextFormats.isTime(raw)) {
      return !asText
          || (format.pattern().isEmpty() && format.timeZone() != null && raw != Instant.class);
    } else if (raw.isRecord() && shape == FormatSpec.Shape.ARRAY) {
      return familyOf(raw) != null;
    }
    return !format.pattern().isEmpty()
        || !(shape == FormatSpec.Shape.ANY || (asText && (raw.isEnum() || scalar != null)));
  }
}
