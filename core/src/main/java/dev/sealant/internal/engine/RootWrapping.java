package dev.sealant.internal.engine;

import dev.sealant.internal.access.Assembly;
import dev.sealant.internal.access.Getter;
import dev.sealant.internal.adapter.Mapping;
import dev.sealant.internal.adapter.TypeUse;
import dev.sealant.internal.model.Field;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.ObjectForm;
import java.util.List;

/** A whole document under a mapper that wraps its root: {@code {"Order": {...}}}. */
public final class RootWrapping {
  private RootWrapping() {}

  /** The form of a document that holds a value of this form. It may be the same. */
  public static Form around(Form value, TypeUse type, Mapping mapping) {
    String name = mapping.rootName(type);
    return name == null
        ? value
        : ObjectForm.of(
            List.of(Field.required(name, value, 0, Getter.SELF)), true, new Assembly.Slot(0));
  }
}
