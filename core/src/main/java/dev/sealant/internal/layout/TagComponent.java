package dev.sealant.internal.layout;

import dev.sealant.Panic;
import dev.sealant.internal.access.Assembly;
import dev.sealant.internal.access.Getter;
import dev.sealant.internal.json.Kind;
import dev.sealant.internal.json.Literal;
import dev.sealant.internal.model.Absent;
import dev.sealant.internal.model.BooleanForm;
import dev.sealant.internal.model.ChoiceForm;
import dev.sealant.internal.model.DelegatedForm;
import dev.sealant.internal.model.ExceptForm;
import dev.sealant.internal.model.Field;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.Forms;
import dev.sealant.internal.model.NamedForm;
import dev.sealant.internal.model.NullableForm;
import dev.sealant.internal.model.NumberForm;
import dev.sealant.internal.model.Option;
import dev.sealant.internal.model.RuledForm;
import dev.sealant.internal.model.TextForm;
import dev.sealant.internal.model.WrappedForm;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * A component with the name of the tag's key. It gets the tag as it was sent, and its value is
 * written as the tag, so it must be one of its variant's.
 */
final class TagComponent {
  private TagComponent() {}

  static Field of(Field component, TagSpec tag) {
    if (component.role() == Field.Role.READ_ONLY
        && tag.written()
        && tag.form() instanceof ChoiceForm tags) {
      return ofGetter(component, tag, tags);
    }
    return ofComponent(component, tag);
  }

  /** A getter that is no component, such as {@code getType()}, has to give the variant's tag. */
  private static Field ofGetter(Field getter, TagSpec tag, ChoiceForm tags) {
    String cure =
        " Let it return "
            + tags.options().get(0).key().text()
            + ", put @JsonIgnore on it, or give the union another key.";
    String subject = "its getter for \"" + getter.name() + "\" has the tag's key, but ";
    Field field;
    try {
      field = ofComponent(getter, tag);
    } catch (Panic e) {
      throw new Panic(subject + "its type cannot hold the tag." + cure);
    }
    if (!(field.form() instanceof ChoiceForm allowed)) {
      return field;
    }
    return field.withBinding(
        field.slot(),
        owner -> {
          Object value = getter.getter().get(owner);
          if (value != null
              && value != Getter.NOTHING
              && allowed.options().stream().noneMatch(option -> option.value().equals(value))) {
            throw new Panic(subject + "gives \"" + value + "\"." + cure);
          }
          return value;
        });
  }

  private static Field ofComponent(Field component, TagSpec tag) {
    Absent absent = null;
    if (tag.optional() && tag.form() instanceof ChoiceForm tags) {
      // A component that can say that no tag was sent does so.
      absent =
          component.absent() instanceof Absent.Value
              ? component.absent()
              : new Absent.Json(tags.options().get(0).key().value());
    }
    Getter getter =
        tag.form() instanceof ChoiceForm
            ? component.getter()
            : owner -> {
              Object own = component.getter().get(owner);
              return own == null || own == Getter.NOTHING ? tag.getter().get(owner) : own;
            };
    return new Field(
        component.name(),
        component.aliases(),
        narrowed(
            component.form(),
            component.form() instanceof NullableForm ? tag : tag.withoutNull(),
            component.name()),
        absent,
        Field.Role.TAG,
        component.doc(),
        component.slot(),
        getter);
  }

  /** The component's form, with only the variant's tags left. */
  private static Form narrowed(Form form, TagSpec tag, String name) {
    if (form instanceof NullableForm nullable) {
      return narrowed(nullable.present(), tag, name);
    } else if (form instanceof RuledForm ruled) {
      return narrowed(ruled.inner(), tag, name);
    } else if (form instanceof DelegatedForm delegated) {
      return narrowed(delegated.described(), tag, name);
    } else if (form instanceof NamedForm named) {
      return narrowed(named.definition().form(), tag, name);
    } else if (form instanceof WrappedForm wrapped) {
      return new WrappedForm(
          narrowed(wrapped.inner(), tag, name), wrapped.assembly(), wrapped.getter());
    } else if (tag.form() instanceof ChoiceForm tags) {
      List<Option> options = new ArrayList<>();
      for (Option option : tags.options()) {
        options.add(Option.of(option.key(), valueOf(option.key(), form, name)));
      }
      return new ChoiceForm(tags.label(), options, tags.ignoreCase(), null);
    } else if (form instanceof TextForm text && text.format() == null) {
      // A tag of another kind is held as its text.
      return tag.written() || Forms.kinds(tag.form()).equals(Set.of(Kind.STRING))
          ? tag.form()
          : new WrappedForm(
              tag.form(), Assembly.of(sent -> Objects.toString(sent, null)), Getter.SELF);
    } else if (form instanceof ChoiceForm choice && tag.form() instanceof ExceptForm except) {
      List<Option> others =
          choice.options().stream()
              .filter(option -> !except.excluded().contains(option.key()))
              .toList();
      return ChoiceForm.of(choice.label(), others);
    }
    throw new Panic("its component \"" + name + "\" gets any unknown tag, so it must be a String.");
  }

  private static Object valueOf(Literal tag, Form form, String name) {
    if (form instanceof ChoiceForm choice) {
      for (Option option : choice.options()) {
        if (option.keys().contains(tag)) {
          return option.value();
        }
      }
    } else if (form instanceof NumberForm number && tag.value() instanceof Long value) {
      if (number.width() == NumberForm.Width.LONG) {
        return value;
      } else if (number.width() == NumberForm.Width.INT && value.intValue() == value) {
        return value.intValue();
      }
    } else if (form instanceof TextForm text
        ? text.format() == null && tag.kind() == Kind.STRING
        : form instanceof BooleanForm && tag.kind() == Kind.BOOLEAN) {
      return tag.value();
    }
    throw new Panic(
        "its component \""
            + name
            + "\" has the tag's key, but cannot hold the tag "
            + tag.text()
            + ".");
  }
}
