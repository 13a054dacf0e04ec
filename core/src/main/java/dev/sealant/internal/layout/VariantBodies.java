package dev.sealant.internal.layout;

import dev.sealant.internal.access.Assembly;
import dev.sealant.internal.access.Getter;
import dev.sealant.internal.json.Kind;
import dev.sealant.internal.model.AnyForm;
import dev.sealant.internal.model.Field;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.ObjectForm;
import dev.sealant.internal.model.TupleForm;
import java.util.ArrayList;
import java.util.List;

/** What the layouts need to know of a variant's body. */
final class VariantBodies {
  static final AnyForm SKIPPED = AnyForm.of(Kind.all(), AnyForm.Carrier.NONE);

  private VariantBodies() {}

  /** How a variant with no components is made. */
  static Assembly unit(Form body) {
    return body instanceof TupleForm tuple ? tuple.assembly() : ((ObjectForm) body).assembly();
  }

  /** A field that holds the whole body, in slot 0. */
  static Field whole(String name, Form body) {
    return Field.required(name, body, 0, Getter.SELF);
  }

  static List<Field> prepend(Field first, List<Field> rest) {
    List<Field> fields = new ArrayList<>(rest);
    fields.add(0, first);
    return fields;
  }
}
