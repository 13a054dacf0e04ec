package dev.sealant.internal.derive;

import dev.sealant.internal.access.Assembly;
import dev.sealant.internal.access.Getter;
import dev.sealant.internal.adapter.Description;
import dev.sealant.internal.adapter.Features;
import dev.sealant.internal.adapter.TypeUse;
import dev.sealant.internal.annotation.Annotations;
import dev.sealant.internal.annotation.JacksonAnnotation;
import dev.sealant.internal.annotation.JacksonFacts;
import dev.sealant.internal.doc.Doc;
import dev.sealant.internal.model.Absent;
import dev.sealant.internal.model.AnyForm;
import dev.sealant.internal.model.Field;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.ObjectForm;
import dev.sealant.internal.reflect.Constructors;
import dev.sealant.internal.reflect.Containers;
import dev.sealant.internal.reflect.Getters;
import dev.sealant.internal.reflect.Optionals;
import dev.sealant.internal.reflect.PropertyTypes;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Parameter;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Gathers the keys of one object: its fields, those it unwraps, those it ignores, and extras. */
final class ObjectFormBuilder {
  private final Deriver deriver;
  private final boolean positional;
  private final boolean reads;
  private final List<Field> fields = new ArrayList<>();
  private final List<ObjectForm.Ignored> ignored = new ArrayList<>();
  private final Set<Class<?>> unwrapping = new HashSet<>();
  private ObjectForm.@Nullable Extras extras;
  private final EnvelopeBuilder envelope;
  private boolean ignoresUnknown;
  private int slots;

  /** Where the keys of an unwrapped record go, and where the writer finds that record. */
  private record Place(String prefix, String suffix, @Nullable Getter owner) {
    String key(String name) {
      return prefix + name + suffix;
    }

    Getter of(Getter part) {
      return owner == null
          ? part
          : outer -> {
            Object inner = Objects.requireNonNull(owner).get(outer);
            return inner == null || inner == Getter.NOTHING ? Getter.NOTHING : part.get(inner);
          };
    }
  }

  ObjectFormBuilder(Deriver deriver, boolean positional) {
    this.deriver = deriver;
    this.positional = positional;
    this.envelope = new EnvelopeBuilder(deriver);
    this.reads = deriver.mapping.reads();
  }

  /** An object or an envelope; null if only the mapper can bind it. */
  @Nullable Form of(TypeUse type) {
    Assembly assembly = gather(type, new Place("", "", null));
    if (assembly == null) {
      return null;
    }
    boolean exact = deriver.isExact(type.raw());
    boolean ignoreCase =
        reads
            && ((deriver.has(Features.Feature.KEYS_IGNORE_CASE) && !exact)
                || deriver.declarations.inherited(type.raw()).jackson().ignoresCase());
    Set<String> keys = new HashSet<>();
    for (Field field : fields) {
      for (String key : field.keys()) {
        if (!keys.add(ignoreCase ? key.toLowerCase(Locale.ROOT) : key)) {
          deriver.problem("the key \"" + key + "\" is used twice.");
        }
      }
    }
    ignored.removeIf(
        key -> !keys.add(ignoreCase ? key.name().toLowerCase(Locale.ROOT) : key.name()));
    boolean closed =
        extras == null
            && !ignoresUnknown
            && (exact || deriver.has(Features.Feature.REFUSE_UNKNOWN_KEYS));
    return envelope.around(
        new ObjectForm(
            List.copyOf(fields), List.copyOf(ignored), extras, closed, ignoreCase, assembly),
        type);
  }

  private @Nullable Assembly gather(TypeUse type, Place place) {
    Description description = deriver.mapping.describe(type);
    if (description == null || !unwrapping.add(type.raw())) {
      return null;
    }
    List<Description.Property> properties = description.properties();
    Assembly[] arguments = new Assembly[properties.size()];
    for (int index : order(type.raw(), properties)) {
      Description.Property property = properties.get(index);
      TypeUse component =
          reads
              ? PropertyTypes.typeOf(
                  Objects.requireNonNull(description.creator()), index, property, type)
              : PropertyTypes.typeOf(
                  Objects.requireNonNull(property.accessor()),
                  property.javaName(),
                  property.annotations(),
                  type);
      arguments[index] = add(property, component, description, type, place);
      if (arguments[index] == null) {
        return null;
      }
    }
    unwrapping.remove(type.raw());
    if (!reads) {
      Member anyGetter = description.anyGetter();
      boolean bound =
          anyGetter == null
              || extras != null
              || keep(
                      PropertyTypes.typeOf(anyGetter, anyGetter.getName(), List.of(), type),
                      place.of(Getters.of(anyGetter)))
                  != null;
      return bound ? Assembly.NONE : null;
    }
    ignoresUnknown |= description.ignoresUnknown();
    new TreeSet<>(description.readOnly())
        .forEach(name -> ignored.add(new ObjectForm.Ignored(place.key(name), true)));
    if (!deriver.has(Features.Feature.REFUSE_IGNORED_KEYS)) {
      new TreeSet<>(description.ignored())
          .forEach(name -> ignored.add(new ObjectForm.Ignored(place.key(name), false)));
    }
    Executable creator =
        description.creator() != null ? description.creator() : Constructors.canonical(type.raw());
    deriver.mapping.open(creator);
    return new Assembly.Call(creator, List.of(arguments));
  }

  /** Adds a property, and returns its argument to the creator; null if only the mapper can. */
  private @Nullable Assembly add(
      Description.Property property,
      TypeUse type,
      Description description,
      TypeUse owner,
      Place place) {
    Annotations annotations = new Annotations(type.annotations());
    Getter getter =
        place.of(property.accessor() == null ? Getter.SELF : Getters.of(property.accessor()));
    JacksonFacts facts = annotations.jackson();
    if (facts.has(
            JacksonAnnotation.INJECT,
            JacksonAnnotation.MANAGED_REFERENCE,
            JacksonAnnotation.BACK_REFERENCE,
            JacksonAnnotation.TYPE_ID,
            JacksonAnnotation.MERGE)
        || facts.handlesNulls()
        || (!reads && facts.hasNullSerializer())) {
      return null;
    } else if (facts.has(JacksonAnnotation.ANY_SETTER, JacksonAnnotation.ANY_GETTER)) {
      return keep(type, getter);
    }
    boolean readOnly = facts.readOnly(deriver.mapping.features());
    boolean inView = inView(annotations, owner.raw());
    boolean hidden =
        facts.has(JacksonAnnotation.IGNORE)
            || deriver
                .declarations
                .inherited(type.raw())
                .jackson()
                .has(JacksonAnnotation.IGNORE_TYPE)
            || !inView;
    if (hidden || (reads && (readOnly || description.ignored().contains(property.name())))) {
      if (reads && !inView && deriver.has(Features.Feature.REFUSE_KEYS_OUT_OF_VIEW)) {
        // No value fits, so the key is refused even where unknown keys are skipped.
        fields.add(
            new Field(
                place.key(property.name()),
                List.of(),
                AnyForm.of(Set.of(), AnyForm.Carrier.NONE),
                new Absent.Value(null),
                Field.Role.DATA,
                Doc.NONE,
                Field.NO_SLOT,
                Getter.SELF));
      } else if (reads
          && (readOnly || !inView || !deriver.has(Features.Feature.REFUSE_IGNORED_KEYS))) {
        ignored.add(new ObjectForm.Ignored(place.key(property.name()), readOnly));
      }
      return new Assembly.Constant(
          Optionals.isOptional(type.raw()) ? Optionals.empty(type.raw()) : null);
    } else if (facts.hasExternalTag() || (facts.unwrapping() != null && envelope.isUnion(type))) {
      return !(positional && facts.hasExternalTag())
              && envelope.add(
                  property, type, place.prefix(), place.suffix(), fields.size(), slots, getter)
          ? new Assembly.Slot(slots++)
          : null;
    } else if (facts.unwrapping() != null) {
      return unwrap(type, annotations, getter, place);
    }
    Field field = new FieldBuilder(deriver, owner, property, type).field();
    List<String> aliases = new ArrayList<>();
    for (String alias : field.aliases()) {
      aliases.add(place.key(alias));
    }
    fields.add(
        field
            .withKeys(place.key(field.name()), aliases)
            .withBinding(slots, place.of(field.getter())));
    return new Assembly.Slot(slots++);
  }

  private @Nullable Assembly keep(TypeUse type, Getter getter) {
    if (!Map.class.isAssignableFrom(type.raw())
        || !Containers.isContainer(type.raw())
        || extras != null) {
      return null;
    }
    Getter contents = ContainerContents.of(type, deriver.mapping);
    Getter written =
        contents == null
            ? getter
            : owner -> getter.get(owner) instanceof Map<?, ?> map ? contents.get(map) : null;
    extras = new ObjectForm.Extras(new ContainerForms(deriver).map(type), slots, written);
    return new Assembly.Slot(slots++);
  }

  private @Nullable Assembly unwrap(
      TypeUse type, Annotations annotations, Getter getter, Place place) {
    if (!type.raw().isRecord()
        || annotations.allowsNull(false)
        || !deriver.records.isOurs(type)
        || deriver.mapping.valueAccessor(type) != null) {
      return null;
    }
    JacksonFacts.Unwrapping around = Objects.requireNonNull(annotations.jackson().unwrapping());
    return gather(
        type,
        new Place(place.prefix() + around.prefix(), around.suffix() + place.suffix(), getter));
  }

  private boolean inView(Annotations annotations, Class<?> owner) {
    Class<?> active = deriver.mapping.features().view();
    if (active == null) {
      return true;
    }
    List<Class<?>> own = annotations.jackson().views();
    List<Class<?>> views =
        own != null ? own : deriver.declarations.inherited(owner).jackson().views();
    return views == null
        ? deriver.has(Features.Feature.VIEWS_INCLUDE_UNMARKED)
        : views.stream().anyMatch(view -> view.isAssignableFrom(active));
  }

  /** The properties' indexes, in an order that both directions share where position matters. */
  private List<Integer> order(Class<?> owner, List<Description.Property> properties) {
    List<Integer> indexes = new ArrayList<>();
    for (int i = 0; i < properties.size(); i++) {
      indexes.add(i);
    }
    if (positional && !reads) {
      List<String> declared = declaredNames(owner);
      indexes.sort(Comparator.comparing(index -> rank(declared, properties.get(index))));
    }
    JacksonFacts.Order order = deriver.declarations.inherited(owner).jackson().order();
    if (order != null && (reads || positional)) {
      if (order.alphabetic()) {
        indexes.sort(Comparator.comparing(index -> properties.get(index).name()));
      }
      indexes.sort(Comparator.comparing(index -> rank(order.first(), properties.get(index))));
    }
    return indexes;
  }

  private static List<String> declaredNames(Class<?> owner) {
    Constructor<?> named = Constructors.named(owner);
    return owner.isRecord()
        ? Arrays.stream(owner.getRecordComponents()).map(RecordComponent::getName).toList()
        : named == null
            ? List.of()
            : Arrays.stream(named.getParameters()).map(Parameter::getName).toList();
  }

  private static int rank(List<String> names, Description.Property property) {
    int rank =
        names.contains(property.javaName())
            ? names.indexOf(property.javaName())
            : names.indexOf(property.name());
    return rank < 0 ? names.size() : rank;
  }
}
