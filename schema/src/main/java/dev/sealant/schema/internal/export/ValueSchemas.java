package dev.sealant.schema.internal.export;

import dev.sealant.internal.model.AnyForm;
import dev.sealant.internal.model.Definition;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.Forms;
import dev.sealant.internal.model.RuledForm;
import java.util.Map;

/** The JSON Schema of forms that refer to no definition, for an exporter that translates it. */
public final class ValueSchemas {
  private final SchemaWalk walk =
      new SchemaWalk(Dialect.JSON_SCHEMA, false, Definition::name, ForeignSchemas.NONE);

  public Map<String, Object> of(Form form) {
    return form.accept(walk);
  }

  /** The keywords that a form's constraints add, with the {@code type} that they apply to. */
  public Map<String, Object> ofRules(RuledForm form) {
    return of(new RuledForm(AnyForm.of(Forms.kinds(form), AnyForm.Carrier.NONE), form.rules()));
  }

  /** The texts that spell a map's key, where that is a number or a boolean. */
  public Map<String, Object> ofSpeltKey(Form key) {
    return walk.keys().schemaOf(key);
  }
}
