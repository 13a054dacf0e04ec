package dev.sealant.internal.layout;

import dev.sealant.Panic;
import dev.sealant.internal.model.Absent;
import dev.sealant.internal.model.Field;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.ObjectForm;
import dev.sealant.internal.model.TupleForm;
import java.util.ArrayList;
import java.util.List;

/** Turns an object's fields into the positions of an array. */
public final class PositionalFields {
  private PositionalFields() {}

  public static TupleForm of(Form form) {
    if (!(form instanceof ObjectForm object)) {
      throw new Panic("it is an array in JSON, so it has no place for a flattened union's keys.");
    }
    if (object.extras() != null) {
      throw new Panic("it is an array in JSON, so it has no place for extra keys.");
    }
    List<Field> positions = new ArrayList<>();
    for (Field field : object.fields()) {
      // What the reader has no position for would shift or lengthen the array.
      if (field.role() == Field.Role.WRITE_ONLY) {
        throw new Panic(
            "it is an array in JSON, so \""
                + field.name()
                + "\" cannot be left out when it is written.");
      } else if (field.role() != Field.Role.READ_ONLY) {
        positions.add(
            field.absent() instanceof Absent.Omitted omitted
                ? alwaysWritten(field, omitted)
                : field);
      }
    }
    return new TupleForm(positions, true, object.assembly());
  }

  /** A position can't be left out: an empty optional is written as null. */
  private static Field alwaysWritten(Field field, Absent.Omitted omitted) {
    Form form = omitted.nullable() == null ? field.form() : omitted.nullable();
    return new Field(
        field.name(),
        List.of(),
        form,
        null,
        field.role(),
        field.doc(),
        field.slot(),
        field.getter());
  }
}
