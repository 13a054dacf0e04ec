package dev.sealant.internal.layout;

import dev.sealant.Panic;
import dev.sealant.internal.access.Assembly;
import dev.sealant.internal.json.Literal;
import dev.sealant.internal.json.Tagging;
import dev.sealant.internal.model.AnyForm;
import dev.sealant.internal.model.ChoiceForm;
import dev.sealant.internal.model.DelegatedForm;
import dev.sealant.internal.model.EnvelopeForm;
import dev.sealant.internal.model.ForeignForm;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.Forms;
import dev.sealant.internal.model.MapForm;
import dev.sealant.internal.model.NamedForm;
import dev.sealant.internal.model.ObjectForm;
import dev.sealant.internal.model.OpaqueVariantForm;
import dev.sealant.internal.model.RuledForm;
import dev.sealant.internal.model.UnionForm;
import dev.sealant.internal.model.Variant;
import dev.sealant.internal.model.WrappedForm;
import java.util.List;

/** Makes a union fit to share its parent's object, or says why it cannot. */
public final class Flattening {
  private final String prefix;
  private final String suffix;

  /** Whether the union as it is declared cannot stand in its parent, so that a copy must. */
  private boolean changed;

  private Flattening(String prefix, String suffix) {
    this.prefix = prefix;
    this.suffix = suffix;
    this.changed = !prefix.isEmpty() || !suffix.isEmpty();
  }

  /**
   * The union with an object for each variant, and this text around each key.
   *
   * @throws Panic if it has a variant that cannot be flattened
   */
  public static Form of(Form union, String prefix, String suffix) {
    Flattening flattening = new Flattening(prefix, suffix);
    Form flat = flattening.flatten(union, "it");
    return flattening.changed ? flat : union;
  }

  /** Whether a union's keys are its tags, so that it never allows a second one. */
  public static boolean isTaggedByKey(Form union) {
    return Forms.bare(union) instanceof UnionForm form
        && LayoutRule.of(form.tagging()).place() == TagPlace.AS_KEY;
  }

  private String key(String name) {
    return prefix + name + suffix;
  }

  private Form flatten(Form form, String variant) {
    if (form instanceof NamedForm named) {
      return flatten(named.definition().form(), variant);
    } else if (form instanceof UnionForm union) {
      return union(union);
    } else if (form instanceof WrappedForm wrapped) {
      return new WrappedForm(
          flatten(wrapped.inner(), variant), wrapped.assembly(), wrapped.getter());
    } else if (form instanceof RuledForm ruled && !(ruled.inner() instanceof MapForm)) {
      return new RuledForm(flatten(ruled.inner(), variant), ruled.rules());
    } else if (form instanceof DelegatedForm delegated) {
      return delegated.when() == DelegatedForm.When.ALWAYS
          ? delegated.tagged(each -> flatten(each, variant))
          : flatten(delegated.described(), variant);
    } else if (form instanceof OpaqueVariantForm opaque) {
      return opaque(opaque, variant);
    } else if (form instanceof ObjectForm object && object.extras() == null) {
      return renamed(object);
    }
    throw new Panic(variant + whyNot(form));
  }

  private static String whyNot(Form form) {
    if (form instanceof EnvelopeForm) {
      return " flattens a union itself. Flatten both into the envelope, or nest one under a key.";
    } else if (form instanceof ObjectForm || Forms.bare(form) instanceof MapForm) {
      return " takes every other key. Move its @JsonAnySetter or map to the envelope.";
    }
    return form instanceof ForeignForm
        ? " is bound by the mapper, so its keys are not known."
        : " is not an object in JSON.";
  }

  private Form opaque(OpaqueVariantForm form, String variant) {
    if (form.outline() instanceof AnyForm) {
      changed = true;
      return form.withOutline(ObjectForm.of(List.of(), false, Assembly.NONE));
    } else if (form.whole() instanceof ForeignForm && !key("").isEmpty()) {
      throw new Panic(variant + " is bound by the mapper, which cannot add a prefix or suffix.");
    }
    return form.withOutline(flatten(form.outline(), variant));
  }

  private Form union(UnionForm union) {
    TagPlace place = LayoutRule.of(union.tagging()).place();
    if (!LayoutRule.of(union.tagging()).flattens()) {
      throw new Panic(
          "the layout " + union.tagging().layout() + " has no keys to put in the parent.");
    } else if (place == TagPlace.AS_KEY && union.unknown() != null) {
      throw new Panic(
          "its tag is a key, so the tag of "
              + union.unknown().name()
              + " could not be told from any other unknown key. Use the adjacent layout.");
    }
    Tagging tagging = union.tagging();
    return union
        .map(
            variant ->
                place == TagPlace.AS_KEY
                    ? wrapper(variant)
                    : variant.withForm(flatten(variant.form(), variant.name())))
        .withTagging(
            new Tagging(
                tagging.layout(), key(tagging.key()), key(tagging.content()), tagging.boxed()));
  }

  /** A bare {@code "Stop"} has no place among keys, so it is <code>"Stop": {}</code> there. */
  private Variant wrapper(Variant variant) {
    Form form =
        variant.form() instanceof NamedForm named ? named.definition().form() : variant.form();
    if (form instanceof WrappedForm unit && unit.inner() instanceof ChoiceForm tags) {
      changed = true;
      TagSpec tag = new TagSpec(tags, unit.getter(), false, false, true, false);
      form =
          new ExternalLayout(true).wire(tag, ObjectForm.of(List.of(), true, unit.assembly()), true);
    }
    return variant
        .withTags(variant.tags().stream().map(tag -> new Literal(key(tag.text()))).toList())
        .withForm(flatten(form, variant.name()));
  }

  private ObjectForm renamed(ObjectForm object) {
    return new ObjectForm(
        object.fields().stream()
            .map(
                field ->
                    field.withKeys(
                        key(field.name()), field.aliases().stream().map(this::key).toList()))
            .toList(),
        object.ignored().stream()
            .map(ignored -> new ObjectForm.Ignored(key(ignored.name()), ignored.readOnly()))
            .toList(),
        null,
        object.closed(),
        object.ignoreCase(),
        object.assembly(),
        object.lenient());
  }
}
