package dev.sealant.internal.derive;

import dev.sealant.Default;
import dev.sealant.Panic;
import dev.sealant.internal.access.Getter;
import dev.sealant.internal.adapter.Description;
import dev.sealant.internal.adapter.Features;
import dev.sealant.internal.adapter.TypeUse;
import dev.sealant.internal.annotation.Annotations;
import dev.sealant.internal.annotation.JacksonFacts;
import dev.sealant.internal.annotation.Nullness;
import dev.sealant.internal.json.Kind;
import dev.sealant.internal.model.Absent;
import dev.sealant.internal.model.AnyForm;
import dev.sealant.internal.model.BooleanForm;
import dev.sealant.internal.model.DelegatedForm;
import dev.sealant.internal.model.Field;
import dev.sealant.internal.model.ForeignForm;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.ListForm;
import dev.sealant.internal.model.MapForm;
import dev.sealant.internal.model.NullableForm;
import dev.sealant.internal.model.NumberForm;
import dev.sealant.internal.model.RuledForm;
import dev.sealant.internal.model.TextForm;
import dev.sealant.internal.model.ValueCheck;
import dev.sealant.internal.model.WrappedForm;
import dev.sealant.internal.reflect.ClassState;
import dev.sealant.internal.reflect.Containers;
import dev.sealant.internal.reflect.KotlinClasses;
import dev.sealant.internal.reflect.Optionals;
import dev.sealant.internal.reflect.PropertyTypes;
import dev.sealant.internal.reflect.Types;
import dev.sealant.internal.rule.Bounds;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The rules for one component: whether it may be absent or null, and when it is left out. */
final class FieldBuilder {
  private static final Set<String> TREE_CONTAINERS = Set.of("ObjectNode", "ArrayNode");

  private final Deriver deriver;
  private final TypeUse owner;
  private final Description.Property property;
  private final TypeUse type;
  private final Annotations annotations;
  private final boolean optional;
  private final boolean nullable;
  private final boolean required;
  private final boolean lenient;

  /** Null when writing. */
  private final @Nullable AbsentValues absentValues;

  /** Whether this is a parameter with a default in Kotlin. */
  private final boolean hasDefault;

  FieldBuilder(
      Deriver deriver,
      TypeUse owner,
      Description.Property property,
      TypeUse declared,
      @Nullable AbsentValues absentValues,
      boolean hasDefault) {
    this.deriver = deriver;
    this.owner = owner;
    this.property = property;
    this.type =
        deriver.enforced(
            property.intake().itemNulls() == Description.Nulls.FAIL
                ? withoutNullItems(declared)
                : declared);
    this.absentValues = absentValues;
    this.hasDefault = hasDefault;
    this.lenient = deriver.lenient();
    boolean parameter = property.accessor() == null;
    this.annotations = new Annotations(type.annotations());
    this.optional = Optionals.isOptional(type.raw());
    this.nullable =
        !optional
            && !type.raw().isPrimitive()
            && annotations.allowsNull(
                lenient
                    || (deriver.mapping.settings().nullableByDefault()
                        && !deriver.isExact(owner.raw())))
            && property.intake().nulls() != Description.Nulls.FAIL
            && !(parameter && deriver.has(Features.Feature.REFUSE_NULL_ARGUMENTS));
    // An empty optional is written as no key at all, and a default is the model's own word.
    this.required =
        (lenient
                ? parameter && !hasDefault && property.intake().required()
                : annotations.jackson().required())
            || (parameter
                && deriver.has(Features.Feature.REFUSE_ABSENT_ARGUMENTS)
                && !optional
                && annotations.get(Default.class) == null);
  }

  private static TypeUse withoutNullItems(TypeUse type) {
    int last = type.arguments().size() - 1;
    return Containers.isContainer(type.raw()) && last >= 0
        ? type.withArgument(last, Types.marked(type.argument(last), List.of(Nullness.NON_NULL)))
        : type;
  }

  /** The field, in slot 0. */
  Field field() {
    List<String> unenforced = new ArrayList<>();
    Field field = deriver.log.collecting(unenforced, this::undocumented);
    return field.withDoc(field.doc().withUnenforced(unenforced));
  }

  private Field undocumented() {
    Form present = deriver.guarded(owner.name() + "." + property.javaName(), this::present);
    if (deriver.mapping.reads()) {
      return read(present);
    } else if (lenient) {
      return described(present);
    }
    Field field = written(present);
    return property.binding().writesNull()
            || annotations.jackson().onlyKnownToJackson(false) != null
        ? writtenByMapper(field)
        : field;
  }

  /** Has the mapper's own writer of the property write each value that is not left out. */
  private Field writtenByMapper(Field field) {
    Predicate<Object> omitted = field.absent() instanceof Absent.Omitted rule ? rule.when() : null;
    boolean writesNull = property.binding().writesNull();
    return field.withBinding(
        field.slot(),
        holder -> {
          Object value = field.getter().get(holder);
          boolean asItIs =
              value == null
                  ? !writesNull
                  : value == Getter.NOTHING || (omitted != null && omitted.test(value));
          return asItIs ? value : new ForeignForm.PropertyOf(holder);
        });
  }

  private Form present() {
    if (annotations.namesVariant()) {
      throw new Panic(
          "@Tag and @Unknown are for variants and enum constants. A key is renamed by @JsonProperty.");
    }
    return deriver.values.present(type, property);
  }

  /** The form with null in it, where null stands for nothing. */
  private Form orNull(Form present) {
    if (optional) {
      // For PATCH, an optional tree or optional takes null as a value, to tell it from absence.
      return takesNull(present) || deriver.isExact(owner.raw())
          ? present
          : deriver.values.nullable(type, present, Optionals.empty(type.raw()));
    }
    return deriver.values.orNull(type, present, nullable, property.binding());
  }

  /** The same, under what the mapper was told to do with a null. */
  private Form orNullAsTold(Form present, @Nullable Absent absent) {
    Description.Nulls nulls = property.intake().nulls();
    if (nulls == Description.Nulls.AS_EMPTY) {
      return deriver.delegated.mappingNull(present, type, property.binding(), true, nullable);
    } else if (nulls == Description.Nulls.SKIP
        && absent instanceof Absent.Value kept
        && (property.accessor() != null || hasDefault)) {
      return new NullableForm(present, kept.value());
    }
    return nulls == Description.Nulls.FAIL
        ? deriver.delegated.refusingNull(present)
        : orNull(present);
  }

  private static boolean takesNull(Form present) {
    return present instanceof WrappedForm wrapped
        && ((wrapped.inner() instanceof AnyForm any && any.kinds().contains(Kind.NULL))
            || wrapped.inner() instanceof NullableForm);
  }

  private Field read(Form present) {
    Default given = annotations.get(Default.class);
    Object implied = implied(present);
    boolean special =
        property.intake().injected()
            || property.intake().nulls() == Description.Nulls.AS_EMPTY
            || property.intake().nulls() == Description.Nulls.FAIL
            || (!optional && deriver.mapping.isReference(type.raw()));
    Absent absent = null;
    if (given != null) {
      absent = new Absent.Json(parse(given.value()));
    } else if (hasDefault) {
      absent = Objects.requireNonNull(absentValues).ofDefault(property, type);
    } else if (property.accessor() != null) {
      absent = Objects.requireNonNull(absentValues).ofSetter(property, type);
    } else if (lenient || special) {
      boolean plain =
          !special && !optional && !type.raw().isPrimitive() && !DelegatedForms.isMappers(present);
      absent =
          Objects.requireNonNull(absentValues)
              .ofParameter(property, type, plain, nullable || optional);
    } else if (optional || nullable) {
      absent = new Absent.Value(optional ? Optionals.empty(type.raw()) : null);
    } else if (implied != null) {
      absent = new Absent.Json(implied);
    }
    if (required && given != null) {
      deriver.problem(property.javaName() + " is required, so its @Default would never be used.");
    }
    boolean writeOnly = annotations.jackson().writeOnly(deriver.mapping.features());
    return field(
        deriver.values.reporting(type).around(orNullAsTold(present, absent)),
        required ? null : absent,
        writeOnly ? Field.Role.WRITE_ONLY : Field.Role.DATA,
        Getter.SELF);
  }

  private @Nullable Object parse(String json) {
    try {
      return deriver.mapping.parse(json);
    } catch (IllegalArgumentException e) {
      deriver.problem(
          "the @Default of "
              + property.javaName()
              + " is not JSON text: "
              + json
              + ". A string needs its quotes.");
      return null;
    }
  }

  /** A key that the reader skips, for a component that has a default all the same. */
  Field defaultOnly() {
    Field field = field();
    Form skipped =
        new DelegatedForm(
            AnyForm.of(Kind.all(), AnyForm.Carrier.NONE),
            field.form(),
            DelegatedForm.When.ALWAYS,
            ValueCheck.NONE);
    return field(skipped, field.absent(), Field.Role.READ_ONLY, Getter.SELF);
  }

  /** What Jackson writes for a property of a lenient value. */
  private Field described(Form present) {
    Description.Inclusion inclusion = property.inclusion();
    boolean reference = optional || deriver.mapping.isReference(type.raw());
    boolean omitsNull = inclusion.omitsNull() && !reference;
    boolean mayLack =
        inclusion.omitsEmpty()
            || inclusion.equalTo() != null
            || inclusion.byModule()
            || optional
            || (inclusion.omitsNull() && (nullable || reference));
    return field(
        omitsNull ? present : orNull(present),
        mayLack ? new Absent.Omitted(omitsNull, null) : null,
        annotations.jackson().readOnly(deriver.mapping.features())
            ? Field.Role.READ_ONLY
            : Field.Role.DATA,
        Getter.SELF);
  }

  /** Whether the owner is a strict bean or builder, whose reader lets a key be absent. */
  private boolean isSetOneByOne() {
    return ClassState.isBean(owner.raw())
        || (deriver.declarations.inherited(owner.raw()).jackson().hasBuilder()
            && !deriver.binder.isReadByBuilder(owner.raw()));
  }

  private Field written(Form present) {
    Getter getter =
        KotlinClasses.getter(
            Objects.requireNonNull(property.accessor()), property.javaName(), type);
    Description.Inclusion inclusion = property.inclusion();
    boolean derived =
        owner.raw().isRecord() && PropertyTypes.named(owner.raw(), property.javaName()) == null;
    Field.Role role =
        derived || annotations.jackson().readOnly(deriver.mapping.features())
            ? Field.Role.READ_ONLY
            : Field.Role.DATA;
    Predicate<Object> omitted =
        inclusion.omitsEmpty()
            ? FieldBuilder::isEmpty
            : inclusion.equalTo() == null ? null : inclusion.equalTo()::equals;
    boolean mayBeUnset = !type.raw().isPrimitive() && annotations.allowsNull(true);
    if (required
        || annotations.get(Default.class) != null
        || (optional && declaredInclusion() == JacksonFacts.Include.ALWAYS)) {
      return field(orNull(present), null, role, getter);
    } else if (optional) {
      Object empty = Optionals.empty(type.raw());
      Predicate<Object> when = omitted == null ? empty::equals : omitted.or(empty::equals);
      return field(present, new Absent.Omitted(true, when, orNull(present)), role, getter);
    } else if (mayBeUnset
        && isSetOneByOne()
        && !nullable
        && !ClassState.startsSet(owner.raw(), getter)) {
      // A null that nothing allows would not be read back, while an absent key reads as null.
      return field(present, new Absent.Omitted(true, omitted), role, getter);
    } else if (mayBeUnset && role == Field.Role.READ_ONLY && !nullable) {
      // No reader has checked this value, so it may be null.
      Absent absent =
          inclusion.omitsNull() || omitted != null
              ? new Absent.Omitted(inclusion.omitsNull(), omitted)
              : null;
      return field(
          inclusion.omitsNull() ? present : deriver.values.nullable(type, present, null),
          absent,
          role,
          getter);
    } else if (nullable) {
      Absent absent =
          inclusion.omitsNull() || omitted != null
              ? new Absent.Omitted(inclusion.omitsNull(), omitted, orNull(present))
              : null;
      return field(inclusion.omitsNull() ? present : orNull(present), absent, role, getter);
    } else if (omitted != null
        && (implied(present) != null
            || declaredInclusion() == JacksonFacts.Include.CUSTOM
            || role == Field.Role.READ_ONLY)) {
      return field(present, new Absent.Omitted(inclusion.omitsNull(), omitted), role, getter);
    }
    // A null here breaks the model, but is written as the mapper would write it.
    return field(
        present,
        null,
        role,
        inclusion.omitsNull()
            ? value -> Objects.requireNonNullElse(getter.get(value), Getter.NOTHING)
            : getter);
  }

  private Field field(Form form, @Nullable Absent absent, Field.Role role, Getter getter) {
    List<String> aliases = new ArrayList<>(new LinkedHashSet<>(property.aliases()));
    String key = property.name();
    if (deriver.isExact(owner.raw())) {
      String stated = annotations.jackson().key();
      key = stated.isEmpty() ? property.javaName() : stated;
    }
    aliases.remove(key);
    return new Field(
        key,
        aliases,
        form,
        absent,
        role,
        deriver.docs.of(annotations, owner.raw(), property.javaName()),
        0,
        getter);
  }

  private JacksonFacts.Include declaredInclusion() {
    JacksonFacts.Include own = annotations.jackson().include();
    return own == JacksonFacts.Include.UNSTATED
        ? deriver.declarations.inherited(owner.raw()).jackson().include()
        : own;
  }

  /** The JSON that {@code @JsonInclude} leaves out of a non-null component, so absence means it. */
  private @Nullable Object implied(Form present) {
    JacksonFacts.Include inclusion = declaredInclusion();
    boolean byDefault = inclusion == JacksonFacts.Include.NON_DEFAULT;
    if (!byDefault && inclusion != JacksonFacts.Include.NON_EMPTY) {
      return null;
    }
    Form form = present;
    if (form instanceof RuledForm ruled) {
      Bounds bounds = new Bounds(ruled.rules());
      form = bounds.onlySizes() && bounds.minSize() == 0 ? ruled.inner() : form;
    }
    if (form instanceof WrappedForm filtered && Containers.isContainer(type.raw())) {
      form = filtered.inner();
    }
    if (form instanceof ListForm || form instanceof MapForm) {
      return form instanceof ListForm ? List.of() : Map.of();
    } else if (form instanceof TextForm text
        && (text.format() == null || text.format().type() == byte[].class)) {
      return "";
    } else if (byDefault && form instanceof NumberForm number && number.max() != null) {
      return 0;
    }
    return (byDefault && form instanceof BooleanForm) ? false : null;
  }

  static boolean isEmpty(Object value) {
    if (Optionals.isOptional(value.getClass())) {
      return Optionals.get(value) == null;
    } else if (value instanceof CharSequence text) {
      return text.length() == 0;
    } else if (value instanceof Collection<?> items) {
      return items.isEmpty();
    } else if (value instanceof Iterable<?> members
        && TREE_CONTAINERS.contains(value.getClass().getSimpleName())) {
      return !members.iterator().hasNext();
    }
    return value instanceof Map<?, ?> map
        ? map.isEmpty()
        : (value.getClass().isArray() && Array.getLength(value) == 0);
  }
}
