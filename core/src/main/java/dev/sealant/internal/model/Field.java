package dev.sealant.internal.model;

import dev.sealant.internal.access.Assembly;
import dev.sealant.internal.access.Getter;
import dev.sealant.internal.doc.Doc;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A key of an object, or a position of a tuple.
 *
 * @param aliases other keys that are read; two of them in one object are an issue
 * @param absent null if the field is required. In an output form: if it is always written.
 * @param slot where the {@link Assembly} finds what was read, or {@link #NO_SLOT}
 * @param getter where the writer finds the value
 */
public record Field(
    String name,
    List<String> aliases,
    Form form,
    @Nullable Absent absent,
    Role role,
    Doc doc,
    int slot,
    Getter getter) {
  public static final int NO_SLOT = -1;

  /** What a field is to its object. */
  public enum Role {
    DATA,
    /** Read, but never written. */
    WRITE_ONLY,
    /** Written, but skipped by the reader, which takes its default if it has one. */
    READ_ONLY,
    /** A union's tag. */
    TAG
  }

  /** A field with no aliases or description that must be there. */
  public static Field required(String name, Form form, int slot, Getter getter) {
    return new Field(name, List.of(), form, null, Role.DATA, Doc.NONE, slot, getter);
  }

  /** A required field that is only described, and bound to nothing. */
  public static Field of(String name, Form form) {
    return required(name, form, NO_SLOT, Getter.SELF);
  }

  public boolean required() {
    return absent == null;
  }

  /** The name, then the aliases. */
  public List<String> keys() {
    List<String> keys = new ArrayList<>(aliases);
    keys.add(0, name);
    return keys;
  }

  public Field withKeys(String newName, List<String> newAliases) {
    return new Field(newName, newAliases, form, absent, role, doc, slot, getter);
  }

  public Field withDoc(Doc newDoc) {
    return new Field(name, aliases, form, absent, role, newDoc, slot, getter);
  }

  public Field withForm(Form newForm) {
    return new Field(name, aliases, newForm, absent, role, doc, slot, getter);
  }

  public Field withBinding(int newSlot, Getter newGetter) {
    return new Field(name, aliases, form, absent, role, doc, newSlot, newGetter);
  }

  public Field withAbsent(@Nullable Absent newAbsent) {
    return new Field(name, aliases, form, newAbsent, role, doc, slot, getter);
  }
}
