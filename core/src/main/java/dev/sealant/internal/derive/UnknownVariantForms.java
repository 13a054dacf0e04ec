package dev.sealant.internal.derive;

import dev.sealant.Default;
import dev.sealant.Panic;
import dev.sealant.Unknown;
import dev.sealant.internal.access.Assembly;
import dev.sealant.internal.access.Getter;
import dev.sealant.internal.adapter.TypeUse;
import dev.sealant.internal.family.KeptComponents;
import dev.sealant.internal.json.Kind;
import dev.sealant.internal.json.Tagging;
import dev.sealant.internal.layout.LayoutRule;
import dev.sealant.internal.layout.Slots;
import dev.sealant.internal.layout.TagSpec;
import dev.sealant.internal.model.Absent;
import dev.sealant.internal.model.AnyForm;
import dev.sealant.internal.model.ExceptForm;
import dev.sealant.internal.model.Field;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.Forms;
import dev.sealant.internal.model.NullableForm;
import dev.sealant.internal.model.ObjectForm;
import dev.sealant.internal.model.OpaqueVariantForm;
import dev.sealant.internal.model.WrappedForm;
import dev.sealant.internal.reflect.Constructors;
import dev.sealant.internal.reflect.Getters;
import dev.sealant.internal.reflect.KotlinClasses;
import dev.sealant.internal.reflect.ReflectionMapping;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The forms of the variants that stand for more tags than they list: the {@link Unknown} one, and
 * families such as {@code invoice.*}. Each is a record that may keep its tag in a component.
 */
final class UnknownVariantForms {
  private final Deriver deriver;
  private final TypeUse type;
  private final LayoutRule layout;
  private final ExceptForm tags;
  private final boolean family;
  private final KeptComponents kept;
  private final TagSpec tag;

  private UnknownVariantForms(Deriver deriver, TypeUse type, Tagging tagging, TagSpec spec) {
    this.deriver = deriver;
    this.type = type;
    this.layout = LayoutRule.of(tagging);
    this.tags = (ExceptForm) spec.form();
    this.family = !tags.prefix().isEmpty();
    if (!type.raw().isRecord()) {
      throw new Panic(
          (family ? "a variant for a family of tags" : "an @Unknown variant")
              + " must be a record."
              + (KotlinClasses.isKotlins(type.raw()) ? " Give the data class @JvmRecord." : ""));
    }
    this.kept = KeptComponents.of(type.raw(), tagging, !family);
    if (family && kept.tag() == null) {
      throw new Panic(
          "it takes a family of tags, so it needs a String component named \""
              + tagging.key()
              + "\" or \"tag\" to keep its own in.");
    }
    this.tag =
        new TagSpec(
            tags,
            checked(tagGetter()),
            spec.written(),
            false,
            spec.closed(),
            spec.keysIgnoreCase());
  }

  /** The whole wire form of such a variant, whose tag's form is an {@link ExceptForm}. */
  static Form wire(Deriver deriver, TypeUse type, Tagging tagging, TagSpec tag) {
    return new UnknownVariantForms(deriver, type, tagging, tag).wire();
  }

  private Form wire() {
    RecordComponent own = kept.tag();
    RecordComponent whole = kept.whole();
    if (own != null && !holdsTag(own.getType())) {
      throw holdsNeither(own);
    } else if (whole != null && !holdsWhole(whole.getType())) {
      throw holdsNeither(whole);
    } else if (!family && kept.others().isEmpty()) {
      return bare();
    } else if (layout.tagged() && !layout.keepsTags()) {
      throw family
          ? new Panic("its layout has no place for a family of tags.")
          : holdsNeither(kept.others().get(0));
    }
    return withComponents();
  }

  private static Panic holdsNeither(RecordComponent component) {
    return new Panic(
        "its component "
            + component.getName()
            + " can hold neither the tag nor the whole value. An @Unknown variant takes a String"
            + " for the tag and a JsonNode for the value; other components need a layout with"
            + " named keys: not the external or the tuple one.");
  }

  /** A variant with nothing but the tag and the whole value, which every layout can have. */
  private Form bare() {
    List<Assembly> arguments = new ArrayList<>();
    for (RecordComponent component : type.raw().getRecordComponents()) {
      arguments.add(
          !is(component, kept.tag())
              ? new Assembly.Slot(1)
              : component.getType() == String.class
                  ? Assembly.of(Object::toString)
                  : new Assembly.Slot(0));
    }
    Constructor<?> constructor = Constructors.canonical(type.raw());
    deriver.mapping.open(constructor);
    Assembly assembly = new Assembly.Call(constructor, arguments);
    RecordComponent whole = kept.whole();
    if (whole != null) {
      return keepingWhole(layout.outline(tag), assembly, whole);
    }
    return deriver.mapping.reads()
        ? new WrappedForm(layout.outline(tag), assembly, Getter.SELF)
        : layout.wire(tag, ObjectForm.of(List.of(), false, Assembly.NONE), true);
  }

  private static boolean is(RecordComponent component, @Nullable RecordComponent other) {
    return other != null && component.getName().equals(other.getName());
  }

  private Form keepingWhole(Form outline, Assembly assembly, RecordComponent whole) {
    boolean tree = deriver.mapping.treeKinds(whole.getType()) != null;
    AnyForm any = AnyForm.of(Kind.all(), tree ? AnyForm.Carrier.TREE : AnyForm.Carrier.PLAIN);
    return new OpaqueVariantForm(outline, any, Set.of(), assembly, getter(whole));
  }

  /** The record's own form, with the fields for the tag and the whole value taken out of it. */
  private Form withComponents() {
    if (!(deriver.bodies.body(type, false) instanceof ObjectForm all)) {
      throw new Panic(
          "it keeps a tag that it doesn't list, so it must be a plain record of named components.");
    }
    Field tagField = fieldOf(kept.tag(), all);
    Field wholeField = fieldOf(kept.whole(), all);
    List<Field> fields = new ArrayList<>(all.fields());
    fields.removeIf(field -> field.equals(tagField) || field.equals(wholeField));
    int free = Arrays.stream(Slots.of(all)).max().orElse(-1) + 1;
    int tagSlot = tagField == null ? free : tagField.slot();
    ObjectForm body =
        family || all.extras() != null ? all.withFields(fields) : all.opened().withFields(fields);
    TagSpec placed = family ? tag : tag.in(false, tag.keysIgnoreCase());
    boolean asText = kept.tag() != null && kept.tag().getType() == String.class;
    Assembly assembly =
        Slots.replace(
            all.assembly(),
            slot ->
                slot == tagSlot && asText
                    ? new Assembly.Apply(
                        values -> asDeclared(values[0].toString()),
                        List.of(new Assembly.Slot(slot)))
                    : new Assembly.Slot(slot));
    RecordComponent whole = kept.whole();
    if (whole == null || wholeField == null) {
      return layout.wireKeepingTag(placed, body.withAssembly(assembly), tagSlot);
    }
    int[] slots =
        IntStream.concat(
                Arrays.stream(Slots.of(body)),
                layout.tagged() ? IntStream.of(tagSlot) : IntStream.empty())
            .toArray();
    if (!deriver.mapping.reads()) {
      body =
          body.withFields(fields.stream().map(this::asItWasSent).toList())
              .ignoringCase(tag.keysIgnoreCase());
    }
    return keepingWhole(
        layout.wireKeepingTag(placed, body.withAssembly(Slots.array(slots)), tagSlot),
        Slots.replace(
            assembly,
            slot ->
                slot == wholeField.slot() ? new Assembly.Slot(1) : Slots.fromArray(0, slots, slot)),
        whole);
  }

  /** A prefix that was matched in any case is kept as it is declared, as a listed tag would be. */
  private String asDeclared(String sent) {
    return tags.prefix() + sent.substring(tags.prefix().length());
  }

  private @Nullable Field fieldOf(@Nullable RecordComponent component, ObjectForm object) {
    if (component == null) {
      return null;
    }
    return Objects.requireNonNull(deriver.mapping.describe(type)).properties().stream()
        .filter(property -> property.javaName().equals(component.getName()))
        .flatMap(
            property ->
                object.fields().stream().filter(field -> field.name().equals(property.name())))
        .findFirst()
        .orElseThrow(
            () ->
                new Panic(
                    "its component "
                        + component.getName()
                        + " keeps what was sent, so it cannot be ignored."));
  }

  /** The whole value is written as it came, so what may be absent in input may be in output. */
  private Field asItWasSent(Field field) {
    boolean mayBeAbsent =
        field.role() == Field.Role.READ_ONLY
            || field.form() instanceof NullableForm
            || kept.others().stream()
                .anyMatch(each -> each.getAccessor().isAnnotationPresent(Default.class));
    if (field.required() && !mayBeAbsent) {
      return field;
    }
    Form form =
        field.absent() instanceof Absent.Omitted omitted && omitted.nullable() != null
            ? omitted.nullable()
            : field.form();
    return new Field(
        field.name(),
        field.aliases(),
        form,
        new Absent.Omitted(true, null),
        field.role(),
        field.doc(),
        field.slot(),
        field.getter());
  }

  private boolean holdsTag(Class<?> held) {
    Kind kind = held == long.class || held == Long.class ? Kind.NUMBER : Kind.BOOLEAN;
    return held == String.class || tags.kinds().equals(Set.of(kind));
  }

  private boolean holdsWhole(Class<?> held) {
    Set<Kind> kinds =
        held == Object.class
            ? Kind.all()
            : held == Map.class ? Set.of(Kind.OBJECT) : deriver.mapping.treeKinds(held);
    Set<Kind> needed =
        kept.others().isEmpty() ? Forms.kinds(layout.outline(tag)) : Set.of(Kind.OBJECT);
    // Without a mapper, nothing is known of trees; they are passed on as they are.
    return kinds == null ? deriver.mapping instanceof ReflectionMapping : kinds.containsAll(needed);
  }

  /** Any other tag would be read back as another variant, or not at all. */
  private Getter checked(Getter getter) {
    Set<Object> known = new HashSet<>();
    tags.excluded().forEach(each -> known.add(each.value()));
    return value -> {
      Object own = getter.get(value);
      if (known.contains(
              own instanceof BigInteger n && n.bitLength() < 64 ? (Object) n.longValue() : own)
          || (own instanceof String text && !tags.allowsPrefixOf(text))) {
        throw new Panic(
            family
                ? "the tag "
                    + own
                    + " is not one that the family "
                    + tags.prefix()
                    + "* is read for."
                : "the @Unknown variant holds the known tag " + own + ".");
      }
      return own;
    };
  }

  private Getter tagGetter() {
    RecordComponent component = kept.tag();
    if (component == null) {
      return value -> null;
    }
    Getter getter = getter(component);
    if (component.getType() != String.class || tags.kinds().contains(Kind.STRING)) {
      return getter;
    }
    return value -> {
      String text = (String) getter.get(value);
      if (text != null && text.matches("-?[0-9]{1,19}")) {
        return new BigInteger(text);
      }
      return "true".equals(text) || "false".equals(text) ? Boolean.valueOf(text) : text;
    };
  }

  private Getter getter(RecordComponent component) {
    Method accessor = component.getAccessor();
    deriver.mapping.open(accessor);
    return Getters.of(accessor);
  }
}
