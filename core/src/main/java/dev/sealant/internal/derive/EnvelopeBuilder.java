package dev.sealant.internal.derive;

import dev.sealant.Default;
import dev.sealant.Panic;
import dev.sealant.internal.access.Getter;
import dev.sealant.internal.adapter.Description;
import dev.sealant.internal.adapter.TypeUse;
import dev.sealant.internal.annotation.Annotations;
import dev.sealant.internal.annotation.JacksonFacts;
import dev.sealant.internal.doc.Doc;
import dev.sealant.internal.json.Literal;
import dev.sealant.internal.layout.FlatVariant;
import dev.sealant.internal.layout.Flattening;
import dev.sealant.internal.model.Absent;
import dev.sealant.internal.model.ChoiceForm;
import dev.sealant.internal.model.Definition;
import dev.sealant.internal.model.EnvelopeForm;
import dev.sealant.internal.model.Field;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.NamedForm;
import dev.sealant.internal.model.ObjectForm;
import dev.sealant.internal.model.Option;
import dev.sealant.internal.reflect.Optionals;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gathers the unions that are flattened into one object, and gives each key its owner. */
final class EnvelopeBuilder {
  private final Deriver deriver;

  /** The parts so far, whose keys are not known until all are there. */
  private final List<Flattened> flattened = new ArrayList<>();

  /**
   * A component whose union shares the envelope's object.
   *
   * @param position how many of the envelope's own fields come before it
   */
  private record Flattened(
      String component,
      Form union,
      Absent.@Nullable Value absent,
      @Nullable String nullKey,
      int position,
      int slot,
      Getter getter) {}

  EnvelopeBuilder(Deriver deriver) {
    this.deriver = deriver;
  }

  /** Whether a component holds a union or one of its variants, perhaps in an optional. */
  boolean isUnion(TypeUse type) {
    return deriver.binder.familyOf(content(type).raw()) != null;
  }

  private static TypeUse content(TypeUse type) {
    return type.raw() == Optional.class ? Optionals.content(type) : type;
  }

  /**
   * Adds an unwrapped union, or a property with an external tag. Returns whether that worked, or
   * only the mapper can bind the object.
   *
   * @param prefix what the records that it is unwrapped through put before each key
   */
  boolean add(
      Description.Property property,
      TypeUse type,
      String prefix,
      String suffix,
      int position,
      int slot,
      Getter getter) {
    Annotations annotations = new Annotations(type.annotations());
    JacksonFacts.Unwrapping around = annotations.jackson().unwrapping();
    boolean external = around == null;
    TypeUse content = content(type);
    Form union =
        external
            ? ExternalTagForms.of(deriver, content, property)
            : deriver.values.present(content.withAnnotations(List.of()));
    if (union == null) {
      return false;
    } else if (annotations.get(Default.class) != null) {
      deriver.problem(property.javaName() + " is flattened, so it has no key for a @Default.");
    }
    try {
      union =
          around == null
              ? Flattening.of(union, prefix, suffix)
              : Flattening.of(union, prefix + around.prefix(), around.suffix() + suffix);
    } catch (Panic e) {
      throw new Panic("@JsonUnwrapped cannot flatten " + content.name() + ": " + e.getMessage());
    }
    boolean optional = type.raw() == Optional.class;
    // Jackson lets the value of an external tag be null, unless a mark forbids it.
    boolean mayBeAbsent =
        !annotations.jackson().required()
            && (optional
                || annotations.allowsNull(
                    external || deriver.mapping.settings().nullableByDefault()));
    flattened.add(
        new Flattened(
            property.javaName(),
            optional ? Optionals.wrap(Optional.class, union) : union,
            mayBeAbsent ? new Absent.Value(optional ? Optional.empty() : null) : null,
            external ? prefix + property.name() + suffix : null,
            position,
            slot,
            external && property.inclusion().omitsNull()
                ? owner -> Objects.requireNonNullElse(getter.get(owner), Getter.NOTHING)
                : getter));
    return true;
  }

  /** The envelope; or the object itself, if nothing is flattened into it. */
  Form around(ObjectForm own, TypeUse type) {
    if (flattened.isEmpty()) {
      return own;
    } else if (flattened.size() >= Long.SIZE) {
      throw new Panic("it flattens more than " + (Long.SIZE - 1) + " unions.");
    }
    KeyOwners owners = new KeyOwners(own.ignoreCase());
    own.fields().forEach(field -> field.keys().forEach(key -> owners.add(key, "it", false)));
    for (Flattened part : flattened) {
      for (FlatVariant variant : FlatVariant.allOf(part.union())) {
        for (Field field : variant.object().fields()) {
          // An optional part is there if its tag is, so it needs that key to itself.
          boolean tag =
              field.role() == Field.Role.TAG && (part.absent() == null || part.nullKey() != null);
          field.keys().forEach(key -> owners.add(key, part.component(), !tag));
        }
      }
    }
    owners.clashes().forEach(deriver::problem);
    List<EnvelopeForm.Part> parts =
        flattened.stream().map(part -> part(part, own, type, owners)).toList();
    List<ObjectForm.Ignored> ignored =
        own.ignored().stream().filter(key -> owners.of(key.name()).isEmpty()).toList();
    return new EnvelopeForm(
        new ObjectForm(
            own.fields(),
            ignored,
            own.extras(),
            own.closed(),
            own.ignoreCase(),
            own.assembly(),
            own.lenient()),
        parts);
  }

  private EnvelopeForm.Part part(Flattened part, ObjectForm own, TypeUse type, KeyOwners owners) {
    Set<String> alone = new LinkedHashSet<>();
    Set<String> shared = new LinkedHashSet<>();
    for (FlatVariant variant : FlatVariant.allOf(part.union())) {
      for (String key : variant.object().keys()) {
        if (owners.of(key).isEmpty()) {
          // A key that a variant only ignores is the first such part's.
          owners.add(key, part.component(), true);
        }
        if (owners.of(key).contains(part.component())) {
          (owners.of(key).size() == 1 ? alone : shared).add(key);
        }
      }
    }
    ChoiceForm keys =
        new ChoiceForm(
            "key",
            alone.stream().map(key -> Option.of(new Literal(key), key)).toList(),
            own.ignoreCase(),
            null);
    String role =
        Character.toUpperCase(part.component().charAt(0)) + part.component().substring(1) + "Key";
    Definition definition =
        new Definition(
            type.name() + role, type.id() + "#" + role + part.slot(), null, Doc.NONE, () -> keys);
    return new EnvelopeForm.Part(
        part.union(),
        new NamedForm(definition),
        List.copyOf(shared),
        part.absent(),
        part.nullKey(),
        part.position() < own.fields().size() ? own.fields().get(part.position()).name() : null,
        part.slot(),
        part.getter());
  }

  /** Who has each key. */
  private static final class KeyOwners {
    private final boolean ignoreCase;
    private final Map<String, Set<String>> owners = new LinkedHashMap<>();
    private final Set<String> exclusive = new LinkedHashSet<>();

    KeyOwners(boolean ignoreCase) {
      this.ignoreCase = ignoreCase;
    }

    private String folded(String key) {
      return ignoreCase ? key.toLowerCase(Locale.ROOT) : key;
    }

    void add(String key, String owner, boolean needsItAlone) {
      owners.computeIfAbsent(folded(key), unused -> new LinkedHashSet<>()).add(owner);
      if (needsItAlone) {
        exclusive.add(folded(key));
      }
    }

    Set<String> of(String key) {
      return owners.getOrDefault(folded(key), Set.of());
    }

    List<String> clashes() {
      return exclusive.stream()
          .filter(key -> of(key).size() > 1)
          .map(
              key ->
                  "the key \""
                      + key
                      + "\" is used twice, by "
                      + String.join(" and by the flattened ", of(key))
                          .replaceFirst("^it ", "the envelope ")
                      + ". Declare it once, or give @JsonUnwrapped a prefix.")
          .toList();
    }
  }
}
