package dev.sealant.schema.internal.export;

import dev.sealant.internal.model.Absent;
import dev.sealant.internal.model.ChoiceForm;
import dev.sealant.internal.model.Field;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.ObjectForm;
import dev.sealant.internal.model.TupleForm;
import dev.sealant.schema.internal.json.Json;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The schemas of forms that have fields: objects and tuples. */
final class ObjectSchemas {
  private final SchemaWalk walk;
  private final Dialect dialect;
  private final boolean output;

  ObjectSchemas(SchemaWalk walk, Dialect dialect, boolean output) {
    this.walk = walk;
    this.dialect = dialect;
    this.output = output;
  }

  Map<String, Object> object(ObjectForm form) {
    return object(form, List.of());
  }

  /** An object that also lets these keys pass, because another schema describes them. */
  Map<String, Object> object(ObjectForm form, List<String> describedElsewhere) {
    boolean spellings = dialect.exact() && !output;
    boolean caseless = spellings && form.ignoreCase();
    Map<String, Object> properties = Json.object();
    Map<String, Object> schema =
        Json.object("type", "object", "properties", caseless ? Json.object() : properties);
    if (caseless) {
      schema.put("patternProperties", properties);
    }
    List<String> required = new ArrayList<>();
    List<Map<String, Object>> conditions = new ArrayList<>();
    boolean hidesAny = false;
    for (Field field : form.fields()) {
      if (walk.extras.hides(field.doc().swagger())) {
        hidesAny = true;
        continue;
      }
      List<String> keys = spellings ? distinct(field.keys(), caseless) : List.of(field.name());
      keys.forEach(key -> properties.put(property(key, caseless), field(field)));
      List<Map<String, Object>> present = keys.stream().map(key -> has(key, caseless)).toList();
      if (keys.size() > 1 && form.lenient()) {
        if (field.required()) {
          conditions.add(Json.object("anyOf", present));
        }
      } else if (keys.size() > 1) {
        conditions.add(field.required() ? Json.object("oneOf", present) : atMostOne(present));
      } else if (field.required() && caseless) {
        conditions.add(present.get(0));
      } else if (field.required()) {
        required.add(field.name());
      }
    }
    for (ObjectForm.Ignored ignored : output ? List.<ObjectForm.Ignored>of() : form.ignored()) {
      if (spellings || (dialect == Dialect.OPENAPI && ignored.readOnly())) {
        properties.putIfAbsent(
            property(ignored.name(), caseless),
            ignored.readOnly() ? Json.object("readOnly", true) : Json.object());
      }
    }
    describedElsewhere.forEach(
        key -> properties.putIfAbsent(property(key, caseless), Json.object()));
    if (!required.isEmpty()) {
      schema.put("required", required);
    }
    conditions.forEach(condition -> SchemaSyntax.also(schema, condition));
    // A hidden key is on the wire all the same, so nothing can be said of other keys.
    if (!hidesAny) {
      others(schema, form, List.copyOf(properties.keySet()), caseless);
    }
    return schema;
  }

  /** Output stays open, so that a client survives a new field. */
  private void others(
      Map<String, Object> schema, ObjectForm form, List<String> known, boolean caseless) {
    ObjectForm.Extras extras = form.extras();
    if (dialect == Dialect.STRUCTURED_OUTPUT || (extras == null && form.closed() && !output)) {
      schema.put("additionalProperties", false);
      if (caseless
          && form.fields().size() == 1
          && known.size()
              == form.fields().get(0).keys().stream()
                  .map(key -> property(key, true))
                  .distinct()
                  .count()) {
        // Only where there is one field can a schema see a key that is given in two cases.
        schema.put("maxProperties", 1);
      }
    } else if (extras != null) {
      List<Map<String, Object>> exempt =
          caseless
              ? known.stream().map(each -> Json.object("pattern", each)).toList()
              : known.isEmpty() ? List.of() : List.of(Json.object("enum", known));
      walk.keys().restrict(schema, extras.map().key(), exempt);
      schema.put("additionalProperties", extras.map().value().accept(walk));
    }
  }

  Map<String, Object> tuple(TupleForm form) {
    Map<String, Object> schema = Json.object("type", "array");
    List<Map<String, Object>> positions = new ArrayList<>();
    for (Field field : form.fields()) {
      Map<String, Object> position = Json.object("title", field.name());
      position.putAll(field(field));
      positions.add(position);
    }
    if (!positions.isEmpty()) {
      schema.put("prefixItems", positions);
    }
    if (form.required() > 0) {
      schema.put("minItems", form.required());
    }
    if (form.closed()) {
      schema.put("maxItems", positions.size());
    }
    return schema;
  }

  private Map<String, Object> field(Field field) {
    Form form = field.form();
    if (dialect == Dialect.STRUCTURED_OUTPUT
        && field.role() == Field.Role.TAG
        && form instanceof ChoiceForm tags) {
      form = ChoiceForm.of(tags.label(), tags.options().stream().limit(1).toList());
    }
    Map<String, Object> schema = walk.documented(form.accept(walk), field.doc());
    if (field.absent() instanceof Absent.Json byDefault) {
      schema.put("default", byDefault.json());
    }
    if (field.role() == Field.Role.READ_ONLY) {
      schema.put("readOnly", true);
    } else if (field.role() == Field.Role.WRITE_ONLY) {
      schema.put("writeOnly", true);
    }
    return schema;
  }

  private List<String> distinct(List<String> keys, boolean caseless) {
    Set<String> seen = new HashSet<>();
    return keys.stream().filter(key -> seen.add(property(key, caseless))).toList();
  }

  private String property(String key, boolean caseless) {
    return caseless ? dialect.caseless(List.of(key)) : key;
  }

  /** In any case, a key is there if not all keys are other keys. */
  private Map<String, Object> has(String key, boolean caseless) {
    if (!caseless) {
      return Json.object("required", List.of(key));
    }
    Map<String, Object> other = Json.object("not", Json.object("pattern", property(key, true)));
    return Json.object("title", key, "not", Json.object("propertyNames", other));
  }

  /** Exactly one of these conditions holds, or none does. */
  static Map<String, Object> atMostOne(List<Map<String, Object>> conditions) {
    List<Map<String, Object>> choices = new ArrayList<>(conditions);
    choices.add(Json.object("not", Json.object("anyOf", conditions)));
    return Json.object("oneOf", choices);
  }
}
