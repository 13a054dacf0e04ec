package dev.sealant.internal.derive;

import dev.sealant.Default;
import dev.sealant.Panic;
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
import dev.sealant.internal.model.ValueCheck;
import dev.sealant.internal.reflect.Constructors;
import dev.sealant.internal.reflect.Containers;
import dev.sealant.internal.reflect.Getters;
import dev.sealant.internal.reflect.KotlinClasses;
import dev.sealant.internal.reflect.Optionals;
import dev.sealant.internal.reflect.PropertyMembers;
import dev.sealant.internal.reflect.PropertyTypes;
import dev.sealant.internal.report.BrokenRules;
import dev.sealant.internal.report.Reporting;
import dev.sealant.internal.rule.Rule;
import java.lang.reflect.Constructor;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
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
  private final Set<String> refused = new LinkedHashSet<>();
  private final List<ValueCheck.Parts> resultRules = new ArrayList<>();
  private @Nullable String hiddenKey;
  private ObjectForm.@Nullable Extras extras;
  private final EnvelopeBuilder envelope;
  private boolean ignoresUnknown;

  /** Whether a key that comes twice may be added to itself by Jackson, and not replaced. */
  private boolean accumulates;

  private int slots;

  /**
   * Whether a secret union is flattened into the object, whose keys cannot be told from its own.
   */
  private boolean hasSecretPart;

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

  /** Keeps a key from the class: a tag that Jackson would not show it. */
  ObjectFormBuilder hiding(@Nullable String key) {
    hiddenKey = key;
    return this;
  }

  /** The rules that can be checked only on the finished value. */
  ValueCheck resultCheck() {
    List<ValueCheck.Parts> all = List.copyOf(resultRules);
    return all.isEmpty()
        ? ValueCheck.NONE
        : ValueCheck.of((value, parts) -> all.forEach(each -> each.visit(value, parts)));
  }

  /** An object or an envelope. */
  Form of(TypeUse type) {
    Assembly assembly = gather(type, new Place("", "", null));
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
    refused.removeIf(key -> !keys.add(ignoreCase ? key.toLowerCase(Locale.ROOT) : key));
    ignored.removeIf(
        key -> !keys.add(ignoreCase ? key.name().toLowerCase(Locale.ROOT) : key.name()));
    boolean closed =
        extras == null
            && !ignoresUnknown
            && (exact
                || deriver.has(Features.Feature.REFUSE_UNKNOWN_KEYS)
                || (deriver.asksMapper() && !deriver.has(Features.Feature.PARTIAL)));
    if (!closed || deriver.asksMapper()) {
      refused.forEach(key -> fields.add(refusing(key)));
    }
    Form object =
        envelope.around(
            new ObjectForm(
                List.copyOf(fields),
                List.copyOf(ignored),
                extras,
                closed,
                ignoreCase,
                assembly,
                deriver.lenient() && !accumulates),
            type);
    return hasSecretPart ? Reporting.SECRET.around(object) : object;
  }

  private Assembly gather(TypeUse type, Place place) {
    Description description = deriver.mapping.describe(type);
    AbsentValues absent = reads ? new AbsentValues(deriver, type, description) : null;
    List<Description.Property> properties = description.properties();
    Assembly[] values = new Assembly[properties.size()];
    for (int index : order(type.raw(), properties)) {
      values[index] = add(index, description, type, place, absent);
    }
    Member any = description.anyMember();
    TypeUse declaring =
        description.builder() == null ? type : Objects.requireNonNull(description.builder()).type();
    Assembly others =
        any == null || extras != null
            ? null
            : keep(
                PropertyTypes.typeOfAny(any, declaring),
                reads ? Getter.SELF : place.of(Getters.of(any)));
    if (absent == null) {
      return Assembly.NONE;
    }
    ignoresUnknown |= description.ignoresUnknown();
    new TreeSet<>(description.readOnly())
        .forEach(name -> ignored.add(new ObjectForm.Ignored(place.key(name), true)));
    for (String name : new TreeSet<>(description.ignored())) {
      passOver(place.key(name), false, deriver.has(Features.Feature.REFUSE_IGNORED_KEYS));
    }
    ValueCheck.Parts rules = absent.resultRules(place::key);
    if (rules != null) {
      Getter part = place.of(Getter.SELF);
      resultRules.add(
          (value, parts) -> {
            Object own = part.get(value);
            if (own != null && own != Getter.NOTHING) {
              rules.visit(own, parts);
            }
          });
    }
    return Assemblies.of(
        type.raw(), description, List.of(values), others, place::key, deriver.mapping);
  }

  /** Adds a property, and returns what the creator or its setter is given. */
  private Assembly add(
      int index,
      Description description,
      TypeUse owner,
      Place place,
      @Nullable AbsentValues absent) {
    Description.Property property = description.properties().get(index);
    TypeUse type = PropertyTypes.typeOf(description, index, owner);
    Annotations annotations = new Annotations(type.annotations());
    Member accessor = property.accessor();
    Getter getter = place.of(reads || accessor == null ? Getter.SELF : Getters.of(accessor));
    JacksonFacts facts = annotations.jackson();
    if (facts.has(JacksonAnnotation.ANY_SETTER, JacksonAnnotation.ANY_GETTER)) {
      return keep(type, getter);
    }
    accumulates |=
        reads
            && Containers.isContainer(type.raw())
            && accessor instanceof Method method
            && (method.getParameterCount() == 0 || description.builder() != null);
    boolean hasDefault =
        reads
            && accessor == null
            && KotlinClasses.hasDefault(Objects.requireNonNull(description.creator()), index);
    FieldBuilder builder = new FieldBuilder(deriver, owner, property, type, absent, hasDefault);
    boolean readOnly = facts.readOnly(deriver.mapping.features());
    boolean inView = inView(annotations, owner.raw());
    boolean hidden =
        facts.has(JacksonAnnotation.IGNORE, JacksonAnnotation.BACK_REFERENCE)
            || deriver
                .declarations
                .inherited(type.raw())
                .jackson()
                .has(JacksonAnnotation.IGNORE_TYPE)
            || !inView
            || property.name().equals(hiddenKey);
    if (hidden || (reads && (readOnly || description.ignored().contains(property.name())))) {
      if (reads && annotations.get(Default.class) != null && inView && !positional) {
        return put(builder.defaultOnly(), place);
      } else if (reads && annotations.get(Default.class) != null && inView) {
        deriver.unenforced(
            "@Default on " + property.javaName() + ", which has no position in the array.");
      }
      if (reads) {
        Features.Feature refusal =
            inView
                ? Features.Feature.REFUSE_IGNORED_KEYS
                : Features.Feature.REFUSE_KEYS_OUT_OF_VIEW;
        passOver(
            place.key(property.name()),
            readOnly,
            deriver.has(refusal) && !property.name().equals(hiddenKey));
      }
      return new Assembly.Constant(
          hasDefault || accessor != null
              ? Assembly.UNSET
              : Optionals.isOptional(type.raw()) ? Optionals.empty(type.raw()) : null);
    } else if (facts.hasExternalTag() || (facts.unwrapping() != null && envelope.isUnion(type))) {
      hasSecretPart |= deriver.values.reporting(type).secret();
      if (!envelope.add(
          property, type, place.prefix(), place.suffix(), fields.size(), slots, getter)) {
        throw new Panic("only Jackson can read the external tag of " + property.javaName() + ".");
      }
      return new Assembly.Slot(slots++);
    } else if (facts.unwrapping() != null) {
      return unwrap(
          type,
          annotations,
          reads ? place.of(value -> part(owner, property, value)) : getter,
          place);
    }
    return put(builder.field(), place);
  }

  private static @Nullable Object part(TypeUse owner, Description.Property property, Object value) {
    Getter getter = PropertyMembers.getter(owner.raw(), PropertyTypes.nameOf(property, owner));
    Object part = getter == null ? null : getter.get(value);
    return part instanceof Optional<?> held ? held.orElse(null) : part;
  }

  /** Takes note of a key that no value is read from. */
  private void passOver(String key, boolean readOnly, boolean refuse) {
    if (refuse && !positional) {
      refused.add(key);
    } else {
      ignored.add(new ObjectForm.Ignored(key, readOnly));
    }
  }

  /** A field that no value fits, for an object that would skip or keep a key it doesn't know. */
  private static Field refusing(String key) {
    return new Field(
        key,
        List.of(),
        AnyForm.of(Set.of(), AnyForm.Carrier.NONE),
        new Absent.Value(null),
        Field.Role.DATA,
        Doc.NONE,
        Field.NO_SLOT,
        Getter.SELF);
  }

  private Assembly put(Field field, Place place) {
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

  private Assembly keep(TypeUse type, Getter getter) {
    Getter contents = ContainerContents.of(type, deriver.mapping);
    Getter written =
        contents == null
            ? getter
            : owner -> getter.get(owner) instanceof Map<?, ?> map ? contents.get(map) : null;
    extras = new ObjectForm.Extras(new ContainerForms(deriver).map(type), slots, written);
    Assembly map = new Assembly.Slot(slots++);
    List<Rule> rules = reads ? deriver.checks.rulesOf(type) : List.of();
    if (rules.isEmpty()) {
      return map;
    }
    deriver.definitions.alsoChecked("the constraints on the other keys");
    return BrokenRules.guarding(map, rules);
  }

  private Assembly unwrap(TypeUse type, Annotations annotations, Getter getter, Place place) {

    JacksonFacts.Unwrapping around = Objects.requireNonNull(annotations.jackson().unwrapping());
    TypeUse part = Optionals.unwrapped(type);
    boolean optional = part.raw() != type.raw();
    boolean mayLack = optional || annotations.allowsNull(deriver.lenient());
    Getter held =
        optional && !reads
            ? owner -> getter.get(owner) instanceof Optional<?> value ? value.orElse(null) : null
            : getter;
    int first = fields.size();
    Place inner =
        new Place(place.prefix() + around.prefix(), around.suffix() + place.suffix(), held);
    // A part that is null is written as no keys, which only a lenient reader takes.
    Assembly assembly =
        deriver.as(
            deriver.lenient() || (reads && mayLack),
            () -> gather(part.withAnnotations(List.of()), inner));
    // Jackson hands every key that it doesn't know to the parts, which skip them.
    ignoresUnknown |= deriver.lenient();
    for (int i = first; deriver.values.reporting(type).secret() && i < fields.size(); i++) {
      fields.set(i, fields.get(i).withForm(Reporting.SECRET.around(fields.get(i).form())));
    }
    for (int i = first; !reads && mayLack && i < fields.size(); i++) {
      Field field = fields.get(i);
      fields.set(i, field.required() ? field.withAbsent(new Absent.Omitted(false, null)) : field);
    }
    return optional
        ? new Assembly.Apply(values -> Optional.of(values[0]), List.of(assembly))
        : assembly;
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
