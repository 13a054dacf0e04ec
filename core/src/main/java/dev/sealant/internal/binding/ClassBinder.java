package dev.sealant.internal.binding;

import dev.sealant.internal.adapter.Description;
import dev.sealant.internal.adapter.Features;
import dev.sealant.internal.adapter.Mapping;
import dev.sealant.internal.adapter.TypeUse;
import dev.sealant.internal.annotation.Annotations;
import dev.sealant.internal.annotation.Declarations;
import dev.sealant.internal.annotation.FormatSpec;
import dev.sealant.internal.annotation.JacksonAnnotation;
import dev.sealant.internal.annotation.JacksonFacts;
import dev.sealant.internal.reflect.ClassState;
import dev.sealant.internal.reflect.Containers;
import dev.sealant.internal.reflect.KotlinClasses;
import dev.sealant.internal.reflect.Optionals;
import dev.sealant.internal.reflect.PropertyTypes;
import dev.sealant.internal.reflect.ValueCreators;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The {@link Binder}'s decision for a record, a bean or another class with properties. */
final class ClassBinder {
  static final String BY_SETTINGS = "the module's builder includes it, or says strict";

  /** Where a class is met. A final class is strict only as a root or as a variant. */
  enum Place {
    ROOT,
    VARIANT,
    VALUE
  }

  private final Binder binder;
  private final Mapping mapping;
  private final Declarations declarations;
  private final Map<String, Binding> surveyed = new HashMap<>();

  ClassBinder(Binder binder, Mapping mapping, Declarations declarations) {
    this.binder = binder;
    this.mapping = mapping;
    this.declarations = declarations;
  }

  Binding of(TypeUse annotated, boolean inLenient, Place place) {
    TypeUse type = annotated.withAnnotations(List.of());
    Class<?> raw = type.raw();
    Binding own = survey(type);
    if (!own.byEngine()) {
      return own;
    } else if (place == Place.VARIANT && !own.isStrict() && mapping.describe(type).readsScalars()) {
      return Binding.jacksonDescribed("it can also be made from a string, number or boolean");
    } else if (binder.mustBeStrict(raw) && (!own.isStrict() || inLenient || !raw.isRecord())) {
      return Binding.strict(BY_SETTINGS);
    } else if ((!own.isStrict() || inLenient || !raw.isRecord()) && binder.hasOwnWireForm(raw)) {
      return Binding.strict("it has @Epoch, @Stringified or a flattened union");
    } else if (!own.isStrict()) {
      return own;
    } else if (inLenient) {
      return Binding.inherited(true);
    }
    return switch (place) {
      case ROOT ->
          Binding.strict(
              binder.isOwned(type)
                  ? "it is included, or holds a type or annotation of the module's"
                  : "it is a validator's root");
      case VARIANT -> Binding.strict("it is a variant of a sealed type");
      case VALUE ->
          raw.isRecord() || KotlinClasses.isValueClass(raw)
              ? Binding.inherited(false)
              : Binding.lenient("it is a class, and not a record or a variant");
    };
  }

  /** The strictest binding that a class allows by itself. */
  private Binding survey(TypeUse type) {
    Binding known = surveyed.get(type.id());
    if (known == null) {
      surveyed.put(type.id(), Binding.jackson("it is unwrapped into itself"));
      known = surveyAnew(type);
      surveyed.put(type.id(), known);
    }
    return known;
  }

  private Binding surveyAnew(TypeUse type) {
    Class<?> raw = type.raw();
    JacksonFacts facts = declarations.inherited(raw).jackson();
    JacksonAnnotation special =
        facts.first(JacksonAnnotation.IDENTITY_INFO, JacksonAnnotation.VALUE_INSTANTIATOR);
    if (special != null || (!mapping.reads() && facts.has(JacksonAnnotation.FILTER))) {
      return Binding.jackson("it has " + (special != null ? special : JacksonAnnotation.FILTER));
    } else if (ClassState.isSpecial(raw) && !(mapping.reads() && facts.hasBuilder())) {
      return Binding.jackson(
          Modifier.isAbstract(raw.getModifiers())
              ? "it is abstract"
                  + (KotlinClasses.isKotlins(raw)
                      ? ", and not sealed on the JVM, as Kotlin's are from jvmTarget 17"
                      : "")
              : "Jackson has its own way with it");
    } else if (binder.hasOwnBinding(type)) {
      return binder.ownBinding();
    } else if (KotlinClasses.isValueClass(raw)) {
      boolean plain =
          KotlinClasses.valueClass(type) != null
              && !declarations.declares(raw, JacksonAnnotation.CREATOR)
              && !declarations.declares(raw, JacksonAnnotation.VALUE);
      return plain
          ? Binding.inherited(false)
          : Binding.jackson("Jackson's Kotlin module has its own way with it");
    }
    Member accessor = mapping.valueAccessor(type);
    if (accessor != null) {
      return ofValue(type, accessor);
    }
    Description description = mapping.describe(type);
    if (description.obstacle() != null) {
      return mapping.reads() && ValueCreators.find(raw, null) != null
          ? Binding.jacksonDescribed(Objects.requireNonNull(description.obstacle()))
          : Binding.jackson(Objects.requireNonNull(description.obstacle()));
    }
    Binding binding =
        description.builder() != null
            ? Binding.lenient("it has a builder")
            : ClassState.isBean(raw) || (mapping.reads() && description.anyMember() != null)
                ? Binding.lenient("it is a bean")
                : facts.has(JacksonAnnotation.FILTER)
                    ? Binding.lenient("it has @JsonFilter")
                    : Binding.inherited(false);
    int anyKeys = description.anyMember() == null || !mapping.reads() ? 0 : 1;
    boolean unwraps = false;
    for (int i = 0; i < description.properties().size(); i++) {
      TypeUse property = PropertyTypes.typeOf(description, i, type);
      JacksonFacts own = new Annotations(property.annotations()).jackson();
      binding = laxer(binding, needOf(description.properties().get(i), property));
      if (own.unwrapping() != null
          && binder.familyOf(Optionals.unwrapped(property).raw()) == null) {
        unwraps = true;
        anyKeys += binding.byEngine() && keepsAnyKeys(Optionals.unwrapped(property)) ? 1 : 0;
      }
      anyKeys += own.has(JacksonAnnotation.ANY_SETTER, JacksonAnnotation.ANY_GETTER) ? 1 : 0;
    }
    if (anyKeys > 1 || (anyKeys > 0 && unwraps && !binding.isStrict())) {
      return Binding.jackson("several of its parts take unknown keys");
    } else if (description.anyMember() != null && !PropertyTypes.hasPlainAnyMember(description)) {
      return Binding.jackson("it keeps unknown keys in something else than a plain map");
    }
    return facts.shape() == FormatSpec.Shape.ARRAY && !binding.isStrict()
        ? Binding.jackson("it is a bean that is written as an array")
        : binding;
  }

  private boolean keepsAnyKeys(TypeUse type) {
    Description description = mapping.describe(type);
    return description.anyMember() != null
        || description.properties().stream()
            .anyMatch(
                each ->
                    Annotations.of(each.annotations()).jackson().has(JacksonAnnotation.ANY_SETTER));
  }

  private static Binding laxer(Binding one, @Nullable Binding other) {
    return other != null
            && (other.mode().compareTo(one.mode()) > 0 || (one.described() && !other.described()))
        ? other
        : one;
  }

  /** A class that stands for the value of its {@code @JsonValue}. */
  private Binding ofValue(TypeUse type, Member accessor) {
    Binding content = binder.ofAnnotated(PropertyTypes.typeOfValue(accessor, type));
    if (content != null) {
      return content;
    } else if (mapping.reads() && ValueCreators.find(type.raw(), accessor) == null) {
      return Binding.jackson("no one creator takes its @JsonValue");
    }
    return ClassState.isBean(type.raw())
        ? Binding.lenient("it is a bean")
        : Binding.inherited(false);
  }

  /** What a property asks of the class around it; null if nothing. */
  private @Nullable Binding needOf(Description.Property property, TypeUse type) {
    Annotations annotations = new Annotations(type.annotations());
    JacksonFacts facts = annotations.jackson();
    String subject = "its property " + property.javaName();
    JacksonAnnotation link =
        facts.first(JacksonAnnotation.MANAGED_REFERENCE, JacksonAnnotation.BACK_REFERENCE);
    JacksonAnnotation loose =
        facts.first(JacksonAnnotation.INJECT, JacksonAnnotation.TYPE_ID, JacksonAnnotation.MERGE);
    Member accessor = property.accessor();
    if (facts.hasExternalTag()) {
      boolean known =
          facts.externalTypeInfo() != null
              && !property.customized()
              && !Containers.isContainer(type.raw())
              && !facts.namesOwnBinding(mapping.reads(), void.class);
      // Only the engine knows the tags that Sealant's annotations give.
      return !known
          ? Binding.jackson(subject + " has an external tag in a mode that only Jackson has")
          : new ModuleNeed(mapping).toWrite(Optionals.unwrapped(type))
              ? null
              : Binding.lenient(subject + " has its tag outside it");
    } else if (link != null) {
      return mapping.reads()
          ? Binding.jacksonDescribed(subject + " has " + link)
          : Binding.lenient(subject + " has " + link);
    } else if (facts.has(JacksonAnnotation.ANY_SETTER, JacksonAnnotation.ANY_GETTER)) {
      return Map.class.isAssignableFrom(type.raw()) && Containers.isContainer(type.raw())
          ? null
          : Binding.jackson(subject + " keeps unknown keys in something else than a plain map");
    } else if (facts.unwrapping() != null) {
      return needOfUnwrapped(subject, type, annotations);
    } else if (mapping.reads() && ClassState.isBean(type.raw()) && isInner(type.raw())) {
      return Binding.jackson(subject + " is of an inner class");
    } else if (mapping.reads() && accessor != null && hasIdentity(type)) {
      return Binding.jacksonDescribed(subject + " may refer to an object that comes later");
    } else if (KotlinClasses.isValueClass(type.raw())
        && (mapping.reads()
            ? accessor != null
            : !survey(type.withAnnotations(List.of())).byEngine()
                || binder.ofProperty(property, type) != null)) {
      return Binding.jacksonDescribed(subject + " is of a value class");
    } else if (mapping.reads() && accessor != null && facts.has(JacksonAnnotation.MERGE)) {
      return Binding.jacksonDescribed(subject + " is merged into its initial value");
    } else if (loose != null) {
      return Binding.lenient(subject + " has " + loose);
    } else if (facts.handlesNulls()) {
      return Binding.lenient(subject + " has @JsonSetter for nulls");
    } else if (!mapping.reads() && (facts.hasNullSerializer() || property.inclusion().byModule())) {
      return Binding.jacksonDescribed(subject + " has its own way to write nothing");
    }
    return mapping.reads() && accessor != null
        ? Binding.lenient(subject + " is set after it is made")
        : null;
  }

  private @Nullable Binding needOfUnwrapped(String subject, TypeUse type, Annotations annotations) {
    TypeUse part = Optionals.unwrapped(type).withAnnotations(List.of());
    if (binder.familyOf(part.raw()) != null) {
      return null;
    } else if (declarations.inherited(part.raw()).jackson().hasTypeInfo()
        || !survey(part).byEngine()
        || KotlinClasses.isValueClass(part.raw())
        || mapping.valueAccessor(part) != null) {
      return Binding.jackson(subject + " unwraps a value that only Jackson binds");
    }
    boolean strict =
        type.raw().isRecord() && !annotations.allowsNull(false) && survey(part).isStrict();
    if (!strict && mapping.features().has(Features.Feature.EMPTY_UNWRAPPED_IS_NULL)) {
      return Binding.jacksonDescribed(subject + " is null where none of its keys is there");
    }
    return strict
        ? null
        : Binding.lenient(subject + " unwraps a bean, or a value that may be absent");
  }

  private static boolean isInner(Class<?> type) {
    return type.isMemberClass() && !Modifier.isStatic(type.getModifiers());
  }

  private boolean hasIdentity(TypeUse type) {
    return new Annotations(type.annotations()).jackson().has(JacksonAnnotation.IDENTITY_INFO)
        || declarations
            .inherited(Containers.innermost(type).raw())
            .jackson()
            .has(JacksonAnnotation.IDENTITY_INFO);
  }
}
