package dev.sealant.internal.derive;

import dev.sealant.internal.access.Getter;
import dev.sealant.internal.adapter.Features;
import dev.sealant.internal.adapter.TypeUse;
import dev.sealant.internal.annotation.JacksonFacts;
import dev.sealant.internal.annotation.SealedTypes;
import dev.sealant.internal.annotation.TypeInfo;
import dev.sealant.internal.binding.Binding;
import dev.sealant.internal.family.Family;
import dev.sealant.internal.family.Level;
import dev.sealant.internal.json.Kind;
import dev.sealant.internal.json.Literal;
import dev.sealant.internal.layout.LayoutRule;
import dev.sealant.internal.layout.TagSpec;
import dev.sealant.internal.model.DelegatedForm;
import dev.sealant.internal.model.ExceptForm;
import dev.sealant.internal.model.Field;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.Forms;
import dev.sealant.internal.model.ObjectForm;
import dev.sealant.internal.model.OpaqueVariantForm;
import dev.sealant.internal.model.TupleForm;
import dev.sealant.internal.model.UnionForm;
import dev.sealant.internal.model.ValueCheck;
import dev.sealant.internal.model.Variant;
import dev.sealant.internal.reflect.ClassState;
import dev.sealant.internal.reflect.Types;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The forms of sealed types, of their groups, and of their variants as targets. */
final class UnionForms {
  private final Deriver deriver;
  private final boolean reads;
  private final DefaultVariants defaults;

  /** Whether the union is an open hierarchy, which follows Jackson where a sealed one does not. */
  private boolean open;

  /** One level's tag, on its way to the variants below it that share its object. */
  record Step(Level level, TagSpec tag) {
    Form applyTo(Form body, boolean unit) {
      return LayoutRule.of(level.tagging()).wire(tag, body, unit);
    }
  }

  /**
   * Where a level stands.
   *
   * @param carried the outer levels' tags that its variants hold too, innermost first
   * @param whole whether its variants are whole values, and not the content of an outer variant
   */
  private record Context(List<Step> carried, boolean whole) {}

  UnionForms(Deriver deriver) {
    this.deriver = deriver;
    this.defaults = new DefaultVariants(deriver);
    this.reads = deriver.mapping.reads();
  }

  /** A union, or the part of it that a type stands for. */
  Form target(TypeUse type, Family family) {
    Context top = new Context(List.of(), true);
    open = family.isOpen();
    return isNamedVariant(type.raw(), family)
        ? level(family.root(), type, top)
        : deriver.definitions.define(type, "", each -> level(family.root(), each, top));
  }

  /** Whether a type has its name as a variant, so that the check of its tag needs none. */
  private static boolean isNamedVariant(Class<?> type, Family family) {
    Level level = family.root();
    for (Level.Member member : family.pathOf(type)) {
      if (member.type() == type) {
        return !isOwnParent(member, level);
      } else if (!level.sharesValue()) {
        return false;
      }
      level = Objects.requireNonNull(member.inner());
    }
    return false;
  }

  /** A class with subtypes that is not abstract is both a union and one of its variants. */
  private static boolean isOwnParent(Level.Member member, Level level) {
    Class<?> type = member.type();
    return member.inner() == null
        && !type.isEnum()
        && (SealedTypes.is(type)
            || (!Modifier.isFinal(type.getModifiers())
                && level.members().stream()
                    .anyMatch(
                        other -> other.type() != type && type.isAssignableFrom(other.type()))));
  }

  private UnionForm level(Level level, TypeUse target, Context context) {
    List<Variant> variants = new ArrayList<>();
    List<Literal> elsewhere = new ArrayList<>();
    Variant whenMissing = null;
    Variant unknown = null;
    TypeInfo info = level.jacksons();
    for (Level.Member member : level.members()) {
      TypeUse type =
          target.raw().isAssignableFrom(member.type())
              ? Types.specialize(target, member.type())
              : member.covers(target.raw()) ? target : null;
      if (type == null) {
        elsewhere.addAll(member.tags());
      } else if (member.unknown()) {
        TagSpec other = otherTag(level, level.tags(), Getter.SELF);
        unknown =
            variant(
                member,
                List.of(),
                type,
                "",
                context,
                each ->
                    carry(
                        UnknownVariantForms.wire(deriver, each, level.tagging(), other), context));
      } else if (member.prefix() != null) {
        TagSpec family =
            tagOf(
                ExceptForm.family(
                    member.prefix(), level.tags(), level.prefixes(), tagsIgnoreCase(level)),
                Getter.SELF,
                level);
        variants.add(
            variant(
                member,
                List.of(),
                type,
                "",
                context,
                each ->
                    carry(
                        UnknownVariantForms.wire(deriver, each, level.tagging(), family),
                        context)));
      } else {
        boolean lone =
            reads
                && (info != null ? info.optionalForVariants() : readsWithoutTag(member.type()))
                && level.tagging().keyed()
                && target.raw() == member.type();
        boolean byMapper = defaults.takesOtherTags(member, level, target);
        boolean fallback =
            (byMapper || (info != null && info.defaultImpl() == member.type()))
                && !member.tags().isEmpty();
        lone |= level.tagging().keyed() && (byMapper || defaults.needsNoTag(member, target));
        boolean takesMissing = reads && (lone || member.type() == level.whenMissing());
        // Any variant may be the one that the mapper names for a missing tag.
        TagSpec plain = tag(level, member).optional(takesMissing || deriver.asksMapper());
        TagSpec own =
            member.type() == level.whenMissing() && deriver.isExact(level.type())
                ? plain.omittable()
                : plain;
        String role =
            isOwnParent(member, level) ? (lone ? "ItselfAlone" : "Itself") : lone ? "Alone" : "";
        if (fallback && !reads && Objects.requireNonNull(info).visible()) {
          // It writes back the tag that its component holds, so it is the variant for other tags.
          List<Literal> taken = new ArrayList<>(level.tags());
          taken.removeAll(member.tags());
          Step any = new Step(level, otherTag(level, taken, own.getter()));
          Variant other =
              variant(
                  member, List.of(), type, role, context, each -> wire(member, each, any, context));
          if (level.members().stream().anyMatch(Level.Member::unknown)) {
            variants.add(other);
          } else {
            unknown = other;
          }
          continue;
        }
        variants.add(
            variant(
                member,
                member.tags(),
                type,
                role,
                context,
                each -> wire(member, each, new Step(level, own), context)));
        whenMissing = takesMissing ? variants.get(variants.size() - 1) : whenMissing;
        if (fallback && reads && unknown == null) {
          Step other = new Step(level, anyOtherTag(level));
          unknown =
              variant(
                  member,
                  List.of(),
                  type,
                  "Fallback",
                  context,
                  each -> wire(member, each, other, context));
        }
      }
    }
    UnionForm union =
        new UnionForm(
            level.type().getSimpleName(),
            level.tagging(),
            variants,
            whenMissing,
            unknown,
            elsewhere,
            tagsIgnoreCase(level));
    if (!level.layout().tagged()
        && (reads || info == null)
        && !open
        && !deriver.isExact(level.type())) {
      deriver.checkLater(union);
    }
    return union;
  }

  /** Stored JSON of these variants may lack its tag, since Jackson can read them alone without. */
  private boolean readsWithoutTag(Class<?> variant) {
    JacksonFacts facts = deriver.declarations.inherited(variant).jackson();
    return facts.hasBuilder() || facts.turnsTypeInfoOff();
  }

  private Variant variant(
      Level.Member member,
      List<Literal> tags,
      TypeUse type,
      String role,
      Context context,
      Function<TypeUse, Form> wire) {
    Form form =
        context.whole() && type.raw() == member.type()
            ? deriver.definitions.define(type, role, wire)
            : deriver.guarded(
                type.name(),
                () ->
                    type.raw() == member.type()
                        ? deriver.definitions.satisfying(type, wire.apply(type))
                        : wire.apply(type));
    return new Variant(
        member.type().getSimpleName(),
        reads || tags.isEmpty() ? tags : tags.subList(0, 1),
        form,
        member.inner() == null ? member.type() : null,
        value -> member.covers(value.getClass()),
        member.prefix());
  }

  private Form wire(Level.Member member, TypeUse type, Step step, Context context) {
    Level inner = member.inner();
    if (inner == null) {

      Binding binding = deriver.binder.ofVariant(type, deriver.lenient());
      deriver.log.variant(type, binding);
      Form body = body(type, binding, step.level());
      Form wire =
          body instanceof DelegatedForm && !binding.isStrict()
              ? deriver.attempt(type, () -> laidOut(body, type, step, context))
              : laidOut(body, type, step, context);
      // What worked as Jackson's body must not fail for what its description has shown.
      return wire != null ? wire : laidOut(undescribed((DelegatedForm) body), type, step, context);
    } else if (step.level().sharesValue()) {
      List<Step> carried = new ArrayList<>(context.carried());
      carried.add(0, step);
      return level(inner, type, new Context(carried, context.whole()));
    }
    return carry(step.applyTo(level(inner, type, new Context(List.of(), false)), false), context);
  }

  private static Form undescribed(DelegatedForm body) {
    return DelegatedForm.checked(body.mapper(), body.check());
  }

  private Form laidOut(Form body, TypeUse type, Step step, Context context) {
    boolean unit =
        ClassState.isUnit(type.raw()) && (body instanceof ObjectForm || body instanceof TupleForm);
    return reveal(
        inDeclaredOrder(carry(step.applyTo(body, unit), context), body, type), type, step.level());
  }

  /** A variant's JSON without a tag. */
  Form body(TypeUse type) {
    Binding binding = deriver.binder.ofVariant(type, deriver.lenient());
    deriver.log.variant(type, binding);
    return body(type, binding, false, null);
  }

  private Form body(TypeUse type, Binding binding, Level level) {
    // Only a class that a constructor takes whole has an order that both directions agree on.
    boolean bean =
        !type.raw().isEnum()
            && (!binding.isStrict()
                || ClassState.isBean(type.raw())
                || deriver.declarations.inherited(type.raw()).jackson().hasBuilder());
    boolean positional = !bean && LayoutRule.of(level.tagging()).positional();
    // Jackson keeps the tag from a property of the same name, unless it is told otherwise.
    String hidden =
        open
                && reads
                && level.tagging().keyed()
                && !Objects.requireNonNull(level.jacksons()).visible()
            ? level.tagging().key()
            : null;
    Form body = body(type, binding, positional, hidden);
    return bean && body instanceof ObjectForm && LayoutRule.of(level.tagging()).positional()
        ? new DelegatedForm(body, body, DelegatedForm.When.NEVER, ValueCheck.NONE)
        : body;
  }

  private Form body(TypeUse type, Binding binding, boolean positional, @Nullable String hidden) {
    if (type.raw().isEnum() && !binding.byEngine()) {
      new EnumForms(deriver).checkUnmarked(type.raw());
    }
    return deriver.delegated.of(
        type,
        binding,
        () -> deriver.mapping.bodyBinding(type),
        false,
        () ->
            type.raw().isEnum()
                ? new EnumForms(deriver).body(type)
                : deriver.bodies.body(type, positional, hidden));
  }

  /** A tag that is an existing property is written where {@code @JsonPropertyOrder} puts it. */
  private Form inDeclaredOrder(Form wire, Form body, TypeUse type) {
    JacksonFacts facts = deriver.declarations.inherited(type.raw()).jackson();
    if (reads
        || facts.order() == null
        || !facts.tagIsExistingProperty()
        || !(wire instanceof ObjectForm tagged && body instanceof ObjectForm declared)) {
      return wire;
    }
    List<String> order = declared.fields().stream().map(Field::name).toList();
    return tagged.withFields(
        tagged.fields().stream()
            .sorted(Comparator.comparing(field -> order.indexOf(field.name())))
            .toList());
  }

  private static Form carry(Form wire, Context context) {
    Form form = wire;
    for (Step step : context.carried()) {
      form = step.applyTo(form, false);
    }
    return form;
  }

  /** Lets a body that the mapper binds see the tag, if it has a use for it. */
  private Form reveal(Form wire, TypeUse type, Level level) {
    String key = level.tagging().key();
    boolean visible = level.jacksons() != null && level.jacksons().visible();
    if (wire instanceof DelegatedForm delegated) {
      return new DelegatedForm(
          reveal(delegated.described(), type, level),
          reveal(delegated.mapper(), type, level),
          delegated.when(),
          delegated.check());
    } else if (wire instanceof OpaqueVariantForm kept
        && (visible || (reads && !open && deriver.mapping.bodyReads(type, key)))) {
      Set<String> hidden = new HashSet<>(kept.hidden());
      hidden.remove(key);
      return new OpaqueVariantForm(
          kept.outline(), kept.whole(), hidden, kept.assembly(), kept.getter());
    }
    return wire;
  }

  private TagSpec tag(Level level, Level.Member member) {
    return placed(
        TagSpec.of(
            level.tagging().keyed() ? level.tagging().key() : "tag",
            member.tags(),
            !reads,
            tagsIgnoreCase(level)),
        level);
  }

  private TagSpec otherTag(Level level, List<Literal> excluded, Getter getter) {
    Set<Kind> kinds = level.tags().isEmpty() ? Set.of(Kind.STRING) : Forms.kinds(level.tags());
    return tagOf(
        new ExceptForm(kinds, excluded, tagsIgnoreCase(level), "", level.prefixes()),
        getter,
        level);
  }

  /** The tag of a default variant that is sent with any tag but a known one. */
  private TagSpec anyOtherTag(Level level) {
    if (!level.tagging().keyed()) {
      return otherTag(level, level.tags(), Getter.SELF);
    }
    Form form = DefaultVariants.otherTags(level, tagsIgnoreCase(level));
    return placed(new TagSpec(form, Getter.SELF, false, false, true, false), level);
  }

  private TagSpec tagOf(ExceptForm form, Getter getter, Level level) {
    return placed(new TagSpec(form, getter, !reads, false, true, false), level);
  }

  private TagSpec placed(TagSpec tag, Level level) {
    boolean ignoresUnknown =
        deriver.declarations.inherited(level.type()).jackson().ignoresUnknownKeys();
    boolean exact = deriver.isExact(level.type());
    return tag.in(
        (exact || deriver.has(Features.Feature.REFUSE_UNKNOWN_KEYS)) && !ignoresUnknown,
        deriver.has(Features.Feature.KEYS_IGNORE_CASE) && !exact);
  }

  /** Case can be ignored only while it tells no two tags apart. */
  private boolean tagsIgnoreCase(Level level) {
    if (!deriver.has(Features.Feature.TAGS_IGNORE_CASE)) {
      return false;
    }
    Set<String> seen = new HashSet<>();
    return level.members().stream()
        .flatMap(
            member ->
                member.tags().stream().map(tag -> tag.text().toLowerCase(Locale.ROOT)).distinct())
        .allMatch(seen::add);
  }
}
