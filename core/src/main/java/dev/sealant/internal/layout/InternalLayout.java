package dev.sealant.internal.layout;

import dev.sealant.Panic;
import dev.sealant.internal.access.Assembly;
import dev.sealant.internal.access.Getter;
import dev.sealant.internal.model.Absent;
import dev.sealant.internal.model.DelegatedForm;
import dev.sealant.internal.model.EnvelopeForm;
import dev.sealant.internal.model.Field;
import dev.sealant.internal.model.ForeignForm;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.MapForm;
import dev.sealant.internal.model.NamedForm;
import dev.sealant.internal.model.ObjectForm;
import dev.sealant.internal.model.OpaqueVariantForm;
import dev.sealant.internal.model.UnionForm;
import dev.sealant.internal.model.WrappedForm;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** {@code {"type": "Move", "x": 1, "y": 2}}: the tag among the body's own keys. */
record InternalLayout(String key) implements LayoutRule {
  @Override
  public Form wire(TagSpec tag, Form body, boolean unit) {
    if (body instanceof ObjectForm object) {
      return tagged(tag, object);
    } else if (body instanceof EnvelopeForm envelope) {
      return tagged(tag, envelope);
    } else if (body instanceof NamedForm named) {
      return wire(tag, named.definition().form(), false);
    } else if (body instanceof WrappedForm wrapped) {
      return new WrappedForm(
          wire(tag, wrapped.inner(), false), wrapped.assembly(), wrapped.getter());
    } else if (body instanceof DelegatedForm delegated) {
      return delegated.tagged(each -> wire(tag, each, false));
    } else if (body instanceof MapForm map) {
      ObjectForm.Extras all = new ObjectForm.Extras(map, 0, Getter.SELF);
      return new ObjectForm(
          List.of(tag.field(key, Field.NO_SLOT)),
          List.of(),
          all,
          false,
          tag.keysIgnoreCase(),
          new Assembly.Slot(0));
    } else if (body instanceof ForeignForm) {
      return new OpaqueVariantForm(
          outline(tag), body, Set.of(key), new Assembly.Slot(1), Getter.SELF);
    } else if (body instanceof OpaqueVariantForm kept) {
      Set<String> hidden = new HashSet<>(kept.hidden());
      hidden.add(key);
      return new OpaqueVariantForm(
          wire(tag, kept.outline(), false), kept.whole(), hidden, kept.assembly(), kept.getter());
    } else if (body instanceof UnionForm union && LayoutRule.of(union.tagging()).takesOuterKey()) {
      return union.map(variant -> variant.withForm(wire(tag, variant.form(), false)));
    }
    throw new Panic(
        "it is not an object in JSON, so it has no place for the key \""
            + key
            + "\". Use another layout.");
  }

  private ObjectForm tagged(TagSpec tag, ObjectForm body) {
    List<Field> others = new ArrayList<>();
    Field tagField = tag.field(key, Field.NO_SLOT);
    for (Field field : body.fields()) {
      if (!field.keys().contains(key)) {
        others.add(field);
      } else if (field.role() == Field.Role.TAG || !field.name().equals(key)) {
        throw new Panic(
            "the key \""
                + key
                + "\" is used twice: for its tag, and for another tag or as an alias.");
      } else {
        tagField = TagComponent.of(field, tag);
        if (tag.optional() && field.absent() instanceof Absent.Omitted omitted) {
          tagField = tagField.withAbsent(omitted);
        }
      }
    }
    List<ObjectForm.Ignored> ignored = new ArrayList<>();
    for (ObjectForm.Ignored each : body.ignored()) {
      if (!each.name().equals(key)) {
        ignored.add(each);
      }
    }
    return new ObjectForm(
        VariantBodies.prepend(tagField, others),
        ignored,
        body.extras(),
        body.closed(),
        body.ignoreCase(),
        body.assembly(),
        body.lenient());
  }

  private Form tagged(TagSpec tag, EnvelopeForm body) {
    if (body.parts().stream().anyMatch(part -> part.allKeys().contains(key))) {
      throw new Panic(
          "the key \"" + key + "\" is used twice: for its tag, and by a union that it flattens.");
    }
    return new EnvelopeForm(tagged(tag, body.own()), body.parts());
  }

  @Override
  public Form wireKeepingTag(TagSpec tag, ObjectForm body, int tagSlot) {
    if (body.keys().contains(key)) {
      throw new Panic(
          "its component for the key \"" + key + "\" gets the tag, so it must be a String.");
    }
    return body.withFields(VariantBodies.prepend(tag.field(key, tagSlot), body.fields()));
  }

  @Override
  public Form outline(TagSpec tag) {
    return tag.outline(key);
  }

  @Override
  public TagPlace place() {
    return TagPlace.UNDER_KEY;
  }

  @Override
  public List<String> keys() {
    return List.of(key);
  }

  @Override
  public boolean sharesValue() {
    return true;
  }
}
