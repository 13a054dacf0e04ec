package dev.sealant.internal.layout;

import dev.sealant.internal.access.Assembly;
import dev.sealant.internal.access.Getter;
import dev.sealant.internal.doc.Doc;
import dev.sealant.internal.json.Kind;
import dev.sealant.internal.json.Literal;
import dev.sealant.internal.model.Absent;
import dev.sealant.internal.model.ChoiceForm;
import dev.sealant.internal.model.ExceptForm;
import dev.sealant.internal.model.Field;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.ObjectForm;
import dev.sealant.internal.model.Option;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * A variant's tag, before a layout has given it a place.
 *
 * @param form a {@link ChoiceForm} with one option for each tag, or an {@link ExceptForm}
 * @param getter finds the tag to write in the variant's value
 * @param written whether this is for an output form, which has the first tag alone
 * @param optional whether the tag's key may be absent
 * @param closed whether an object that the layout adds refuses other keys
 * @param keysIgnoreCase whether such an object matches its keys in any case
 */
public record TagSpec(
    Form form,
    Getter getter,
    boolean written,
    boolean optional,
    boolean closed,
    boolean keysIgnoreCase) {

  /** A tag that must be there, in objects that are closed and match keys exactly. */
  public static TagSpec of(String label, List<Literal> tags, boolean written) {
    return of(label, tags, written, false);
  }

  public static TagSpec of(String label, List<Literal> tags, boolean written, boolean ignoreCase) {
    List<Option> options = new ArrayList<>();
    for (Literal tag : tags) {
      options.add(Option.of(tag, tag.value()));
    }
    Object first = tags.isEmpty() ? null : tags.get(0).value();
    return new TagSpec(
        new ChoiceForm(label, options, ignoreCase, null),
        owner -> first,
        written,
        false,
        true,
        false);
  }

  public TagSpec in(boolean closedObjects, boolean anyCase) {
    return new TagSpec(form, getter, written, optional, closedObjects, anyCase);
  }

  public TagSpec optional(boolean mayBeAbsent) {
    return new TagSpec(form, getter, written, mayBeAbsent && !written, closed, keysIgnoreCase);
  }

  /** A tag that is not written if its component is an empty {@code Optional}. */
  public TagSpec omittable() {
    return new TagSpec(form, getter, written, true, closed, keysIgnoreCase);
  }

  TagSpec withoutNull() {
    if (!(form instanceof ExceptForm other)) {
      return this;
    }
    Set<Kind> kinds = EnumSet.copyOf(other.kinds());
    kinds.remove(Kind.NULL);
    return new TagSpec(
        new ExceptForm(kinds, other.excluded(), other.ignoreCase()),
        getter,
        written,
        optional,
        closed,
        keysIgnoreCase);
  }

  /** The form as it stands on the wire. */
  Form wireForm() {
    return written && form instanceof ChoiceForm choice
        ? ChoiceForm.of(choice.label(), choice.options().subList(0, 1))
        : form;
  }

  Field field(String name, int slot) {
    return new Field(
        name,
        List.of(),
        wireForm(),
        optional ? new Absent.Value(null) : null,
        Field.Role.TAG,
        Doc.NONE,
        slot,
        getter);
  }

  ObjectForm object(List<Field> fields, boolean refusesOthers, Assembly assembly) {
    return new ObjectForm(fields, List.of(), null, refusesOthers, keysIgnoreCase, assembly);
  }

  /** An open object that is read as its tag. */
  ObjectForm outline(String key) {
    return object(List.of(field(key, 0)), false, new Assembly.Slot(0));
  }
}
