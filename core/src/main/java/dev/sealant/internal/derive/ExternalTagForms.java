package dev.sealant.internal.derive;

import dev.sealant.Panic;
import dev.sealant.Tag;
import dev.sealant.Unknown;
import dev.sealant.internal.access.Getter;
import dev.sealant.internal.adapter.Description;
import dev.sealant.internal.adapter.Features;
import dev.sealant.internal.adapter.TypeUse;
import dev.sealant.internal.annotation.Annotations;
import dev.sealant.internal.annotation.JacksonFacts;
import dev.sealant.internal.annotation.TypeInfo;
import dev.sealant.internal.family.Level;
import dev.sealant.internal.json.Kind;
import dev.sealant.internal.json.Literal;
import dev.sealant.internal.json.Tagging;
import dev.sealant.internal.layout.LayoutRule;
import dev.sealant.internal.layout.TagSpec;
import dev.sealant.internal.model.ExceptForm;
import dev.sealant.internal.model.Field;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.Forms;
import dev.sealant.internal.model.ObjectForm;
import dev.sealant.internal.model.UnionForm;
import dev.sealant.internal.model.Variant;
import dev.sealant.internal.naming.DeclaredTags;
import dev.sealant.internal.reflect.Containers;
import dev.sealant.internal.reflect.Types;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The union of a property with Jackson's {@code EXTERNAL_PROPERTY}: <code>
 * {"kind": "card", "payment": {...}}</code>. It is the adjacent layout, flattened into the parent,
 * with the property's key for the content.
 */
final class ExternalTagForms {
  private final Deriver deriver;
  private final TypeUse base;
  private final TypeInfo info;
  private final Tagging tagging;
  private final List<String> aliases;
  private final boolean reads;

  /** The classes that a value may have, each with the names that annotations list for it. */
  private final Map<Class<?>, Set<String>> subtypes = new LinkedHashMap<>();

  private final Set<Class<?>> searched = new HashSet<>();

  private ExternalTagForms(
      Deriver deriver, TypeUse base, TypeInfo info, Description.Property property) {
    this.deriver = deriver;
    this.base = base;
    this.info = info;
    this.tagging =
        new Tagging(info.tagging().layout(), info.tagging().key(), property.name(), true);
    this.aliases = property.aliases();
    this.reads = deriver.mapping.reads();
  }

  /** The union; null if the annotations ask for something that only Jackson does. */
  static @Nullable UnionForm of(Deriver deriver, TypeUse type, Description.Property property) {
    JacksonFacts facts = new Annotations(type.annotations()).jackson();
    TypeInfo info = facts.externalTypeInfo();
    if (info == null
        || property.customized()
        || Containers.isContainer(type.raw())
        || facts.namesOwnBinding(deriver.mapping.reads(), void.class)) {
      return null;
    }
    ExternalTagForms forms =
        new ExternalTagForms(deriver, type.withAnnotations(List.of()), info, property);
    facts.subTypes().forEach(forms::add);
    deriver.mapping.subtypes(type.raw()).forEach(forms::add);
    forms.add(type.raw(), List.of());
    if (info.defaultImpl() != null) {
      forms.add(info.defaultImpl(), List.of());
    }
    forms.subtypes.keySet().removeIf(each -> !forms.isVariant(each));
    boolean seesTag =
        info.visible()
            && forms.subtypes.keySet().stream()
                .anyMatch(
                    each -> deriver.mapping.bodyReads(TypeUse.of(each), info.tagging().key()));
    return forms.subtypes.isEmpty() || seesTag ? null : forms.union();
  }

  private void add(Class<?> type, List<String> names) {
    subtypes.computeIfAbsent(type, unused -> new LinkedHashSet<>()).addAll(names);
    if (searched.add(type)) {
      deriver.declarations.own(type).jackson().subTypes().forEach(this::add);
      if (type.isSealed() && !type.isEnum()) {
        Arrays.stream(type.getPermittedSubclasses()).forEach(each -> add(each, List.of()));
      }
    }
  }

  private boolean isVariant(Class<?> type) {
    return type != Object.class
        && base.raw().isAssignableFrom(type)
        && (type.isEnum() || !Modifier.isAbstract(type.getModifiers()));
  }

  private UnionForm union() {
    List<Variant> variants = new ArrayList<>();
    List<Level.Member> members = new ArrayList<>();
    Class<?> other = null;
    Variant whenMissing = null;
    for (Class<?> type : subtypes.keySet()) {
      if (deriver.declarations.own(type).get(Unknown.class) != null) {
        other = type;
        continue;
      }
      List<Literal> tags = tags(type);
      if (tags.isEmpty()) {
        throw new Panic(
            type.getSimpleName()
                + " takes a family of tags, which EXTERNAL_PROPERTY cannot. Use @JsonUnwrapped and the adjacent layout.");
      }
      members.add(new Level.Member(type, tags, null, false, null));
      boolean byDefault = type == info.defaultImpl();
      TagSpec tag = TagSpec.of(tagging.key(), tags, !reads, ignoresCase()).optional(byDefault);
      variants.add(variant(type, reads ? tags : tags.subList(0, 1), wire(tag, type)));
      whenMissing = byDefault && reads ? variants.get(variants.size() - 1) : whenMissing;
    }
    Level level = new Level(base.raw(), tagging, members, null, info);
    deriver.problems(level.problems(null));
    return new UnionForm(
        base.raw().getSimpleName(),
        tagging,
        variants,
        whenMissing,
        unknown(other, level.tags()),
        List.of(),
        ignoresCase());
  }

  /** The variant for other tags: the {@code @Unknown} one, or else the {@code defaultImpl}. */
  private @Nullable Variant unknown(@Nullable Class<?> marked, List<Literal> known) {
    Set<Kind> kinds = known.isEmpty() ? Set.of(Kind.STRING) : Forms.kinds(known);
    TagSpec tag =
        new TagSpec(
            new ExceptForm(kinds, known, ignoresCase()), Getter.SELF, !reads, false, true, false);
    if (marked != null) {
      return variant(
          marked,
          List.of(),
          UnknownVariantForms.wire(deriver, TypeUse.of(marked), tagging, placed(tag)));
    }
    Class<?> fallback = info.defaultImpl();
    return fallback == null || !reads ? null : variant(fallback, List.of(), wire(tag, fallback));
  }

  private boolean ignoresCase() {
    return deriver.has(Features.Feature.TAGS_IGNORE_CASE);
  }

  private List<Literal> tags(Class<?> type) {
    Annotations annotations = deriver.declarations.own(type);
    Set<String> names = new LinkedHashSet<>(deriver.mapping.registeredNames(base.raw(), type));
    names.addAll(Objects.requireNonNull(subtypes.get(type)));
    names.add(annotations.jackson().typeName());
    names.remove("");
    if (names.isEmpty()) {
      names.add(info.defaultName(type));
    }
    return DeclaredTags.of(annotations.get(Tag.class), names.stream().map(Literal::new).toList());
  }

  private static Variant variant(Class<?> type, List<Literal> tags, Form form) {
    return new Variant(type.getSimpleName(), tags, form, type, type::isInstance);
  }

  private TagSpec placed(TagSpec tag) {
    return tag.in(
        deriver.has(Features.Feature.REFUSE_UNKNOWN_KEYS),
        deriver.has(Features.Feature.KEYS_IGNORE_CASE));
  }

  private Form wire(TagSpec tag, Class<?> type) {
    ObjectForm object = (ObjectForm) LayoutRule.of(tagging).wire(placed(tag), body(type), false);
    Field tagField = object.fields().get(0);
    Field content = object.fields().get(1).withKeys(tagging.content(), aliases);
    // Jackson writes the tag after the value.
    return object.withFields(reads ? List.of(tagField, content) : List.of(content, tagField));
  }

  /** A subtype's JSON, without the tag that it would have elsewhere. */
  private Form body(Class<?> raw) {
    TypeUse type = Objects.requireNonNullElse(Types.specialize(base, raw), TypeUse.of(raw));
    boolean hasOwnTag =
        deriver.binder.familyOf(raw) != null
            || deriver.declarations.inherited(raw).jackson().hasTypeInfo();
    return hasOwnTag
        ? deriver.definitions.define(type, "Body", each -> new UnionForms(deriver).body(each))
        : deriver.values.present(type);
  }
}
