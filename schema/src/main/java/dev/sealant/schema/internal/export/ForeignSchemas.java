package dev.sealant.schema.internal.export;

import dev.sealant.Panic;
import dev.sealant.internal.model.Definition;
import dev.sealant.internal.model.DelegatedForm;
import dev.sealant.internal.model.ForeignForm;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.NamedForm;
import dev.sealant.internal.model.OpaqueVariantForm;
import dev.sealant.schema.internal.json.Json;
import dev.sealant.schema.internal.json.Subschemas;
import dev.sealant.schema.internal.names.DefinitionGraph;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What users have said about types that the mapper binds. It is immutable. */
public final class ForeignSchemas {
  public static final ForeignSchemas NONE = new ForeignSchemas(Map.of());

  private static final List<String> NOT_MOVABLE = List.of("$ref", "$dynamicRef", "$id", "$schema");

  private final Map<Class<?>, Map<String, Object>> schemas;

  private ForeignSchemas(Map<Class<?>, Map<String, Object>> schemas) {
    this.schemas = schemas;
  }

  public ForeignSchemas with(Class<?> type, String schemaJson) {
    String subject = "The schema for " + type.getSimpleName();
    Map<String, Object> schema = Json.asObject(Json.parse(schemaJson));
    if (schema == null) {
      throw new IllegalArgumentException(subject + " must be a JSON object.");
    }
    Map<Class<?>, Map<String, Object>> more = new HashMap<>(schemas);
    more.put(type, Subschemas.rewrite(schema, part -> movable(part, subject)));
    return new ForeignSchemas(more);
  }

  private static Map<String, Object> movable(Map<String, Object> part, String subject) {
    for (String keyword : NOT_MOVABLE) {
      if (part.containsKey(keyword)) {
        throw new IllegalArgumentException(
            subject + " is copied to each place of use, so it cannot have " + keyword + ".");
      }
    }
    return part;
  }

  Map<String, Object> schemaOf(ForeignForm form, Dialect dialect) {
    Map<String, Object> schema = schemas.get(form.type());
    return schema == null
        ? undescribed(SchemaSyntax.notNull(), form, dialect)
        : Subschemas.rewrite(schema, part -> part);
  }

  /** A schema that the user has given for a bean stands in place of the one that is derived. */
  Form shown(DelegatedForm form) {
    Class<?> type = form.mappedType();
    return type != null && schemas.containsKey(type) ? form.undescribed() : form.described();
  }

  /** Adds what is known of a variant's body to the schema of its tag. */
  void addTo(Map<String, Object> outline, ForeignForm body, Dialect dialect) {
    if (schemas.containsKey(body.type())) {
      SchemaSyntax.also(outline, schemaOf(body, dialect));
    } else {
      undescribed(outline, body, dialect);
    }
  }

  static Map<String, Object> undescribed(
      Map<String, Object> schema, ForeignForm form, Dialect dialect) {
    if (dialect != Dialect.OPENAPI) {
      SchemaSyntax.comment(schema, "Read by the mapper: " + form.type().getSimpleName());
    }
    return schema;
  }

  /** A schema that replaced what Sealant reads by could only disagree with the reader. */
  void checkNotDescribed(Definition definition) {
    Class<?> type = definition.type();
    if (type != null && !hasForeignPart(definition.form())) {
      checkNotDescribed(type);
    }
  }

  void checkNotDescribed(Class<?> type) {
    if (schemas.containsKey(type)) {
      throw new Panic(
          "Sealant reads and writes "
              + type.getSimpleName()
              + " itself, so its schema cannot be given. Remove the call to customType.");
    }
  }

  private static boolean hasForeignPart(Form form) {
    return form instanceof ForeignForm
        || form instanceof DelegatedForm
        || (form instanceof OpaqueVariantForm kept && hasForeignPart(kept.whole()))
        || (!(form instanceof NamedForm)
            && DefinitionGraph.parts(form).stream().anyMatch(ForeignSchemas::hasForeignPart));
  }
}
