package dev.sealant.schema.internal.validate;

import dev.sealant.internal.report.Echo;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.everit.json.schema.ArraySchema;
import org.everit.json.schema.CombinedSchema;
import org.everit.json.schema.ConditionalSchema;
import org.everit.json.schema.FalseSchema;
import org.everit.json.schema.NotSchema;
import org.everit.json.schema.ObjectSchema;
import org.everit.json.schema.ReferenceSchema;
import org.everit.json.schema.Schema;
import org.everit.json.schema.SchemaException;
import org.everit.json.schema.TrueSchema;
import org.everit.json.schema.ValidationException;
import org.everit.json.schema.Validator;
import org.everit.json.schema.event.ConditionalSchemaMatchEvent;
import org.everit.json.schema.event.ValidationListener;
import org.everit.json.schema.loader.SchemaLoader;
import org.everit.json.schema.regexp.Regexp;
import org.jspecify.annotations.Nullable;

/**
 * Gives everit's verdict on any subschema, or on one keyword of it. Everit's loader sees single
 * keywords and never a {@code $ref}, so it has nothing to fetch.
 */
final class Everit {
  /** The keywords that hold no schema, in the order in which their faults are worth reporting. */
  static final List<String> ASSERTIONS =
      List.of(
          "const",
          "enum",
          "type",
          "minLength",
          "maxLength",
          "format",
          "pattern",
          "minimum",
          "exclusiveMinimum",
          "maximum",
          "exclusiveMaximum",
          "multipleOf",
          "minItems",
          "maxItems",
          "uniqueItems",
          "minProperties",
          "maxProperties");

  /** A refusal is the usual outcome for a branch, and a stack trace would be most of its cost. */
  @SuppressWarnings("StaticAssignmentOfThrowable")
  private static final ValidationException REFUSED =
      new ValidationException(FalseSchema.INSTANCE, "refused", "false", "#");

  private final Map<Subschema, ReferenceSchema> schemas = new HashMap<>();
  private final Map<Map<String, @Nullable Object>, Schema> assertions = new HashMap<>();
  private final Map<String, Regexp> patterns = new HashMap<>();

  Everit(List<Subschema> all) {
    all.forEach(each -> schemas.put(each, ReferenceSchema.builder().refValue("#").build()));
    for (Subschema each : all) {
      try {
        reference(each).setReferredSchema(compile(each));
      } catch (SchemaException | PatternSyntaxException | ArithmeticException e) {
        throw new IllegalArgumentException(
            "The schema is faulty at "
                + Echo.escaped(
                    each.location()
                        + ": "
                        + String.valueOf(e.getMessage()).replaceFirst("^#/?", ""),
                    400),
            e);
      }
    }
  }

  boolean accepts(Subschema schema, Node value) {
    return passes(reference(schema), value);
  }

  boolean holds(Subschema schema, String keyword, Node value) {
    return !schema.has(keyword)
        || passes(Objects.requireNonNull(assertions.get(only(schema, keyword))), value);
  }

  /** Whether a key matches one of the {@code patternProperties}. */
  boolean matches(String pattern, String key) {
    return Objects.requireNonNull(patterns.get(pattern)).patternMatchingFailure(key).isEmpty();
  }

  @SuppressWarnings("ReferenceEquality") // An inner condition may equal the outer one.
  private static boolean passes(Schema schema, Node value) {
    Schema question = conditional(schema, TrueSchema.INSTANCE, null);
    boolean[] passed = {false};
    ValidationListener answer =
        new ValidationListener() {
          @Override
          public void ifSchemaMatch(ConditionalSchemaMatchEvent event) {
            passed[0] |= event.getSchema() == question;
          }
        };
    // As a condition, a schema gives its verdict without an exception to copy.
    Validator.builder()
        .failEarly()
        .withListener(answer)
        .build()
        .performValidation(question, value.json());
    return passed[0];
  }

  /** The parts, of which this many must accept a value. */
  private static Schema combined(List<Schema> parts, int least, int most) {
    return CombinedSchema.builder(parts)
        .criterion(
            (all, matching) -> {
              if (matching < least || matching > most) {
                throw REFUSED;
              }
            })
        .build();
  }

  private ReferenceSchema reference(Subschema schema) {
    return Objects.requireNonNull(schemas.get(schema));
  }

  private @Nullable Schema optional(Subschema schema, String keyword) {
    Subschema child = schema.child(keyword);
    return child == null ? null : reference(child);
  }

  private List<Schema> references(Subschema schema, String keyword) {
    return schema.children(keyword).stream().<Schema>map(this::reference).toList();
  }

  private Schema compile(Subschema schema) {
    List<Schema> parts = new ArrayList<>(references(schema, "allOf"));
    for (String keyword : ASSERTIONS) {
      if (schema.has(keyword)) {
        parts.add(assertions.computeIfAbsent(only(schema, keyword), Everit::load));
      }
    }
    if (schema.has("anyOf")) {
      parts.add(combined(references(schema, "anyOf"), 1, Integer.MAX_VALUE));
    }
    if (schema.has("oneOf")) {
      parts.add(combined(references(schema, "oneOf"), 1, 1));
    }
    if (schema.has("not")) {
      parts.add(NotSchema.builder().mustNotMatch(optional(schema, "not")).build());
    }
    if (schema.has("if")) {
      parts.add(
          conditional(optional(schema, "if"), optional(schema, "then"), optional(schema, "else")));
    }
    if (schema.has("items") || schema.has("contains")) {
      parts.add(array(schema));
    }
    if (Stream.of(
            "properties",
            "patternProperties",
            "additionalProperties",
            "required",
            "propertyNames",
            "dependentSchemas")
        .anyMatch(schema::has)) {
      parts.add(object(schema));
    }
    return parts.size() == 1 ? parts.get(0) : combined(parts, parts.size(), parts.size());
  }

  private Schema array(Subschema schema) {
    ArraySchema.Builder array = ArraySchema.builder().requiresArray(false);
    references(schema, "items").forEach(array::addItemSchema);
    return array
        .allItemSchema(
            optional(schema, List.of().equals(schema.get("items")) ? "additionalItems" : "items"))
        .schemaOfAdditionalItems(optional(schema, "additionalItems"))
        .containsItemSchema(optional(schema, "contains"))
        .build();
  }

  /**
   * Checks the tags before the rest. Otherwise each variant of a union would read the whole body,
   * and a recursive union would take exponential time.
   */
  private Schema object(Subschema schema) {
    ObjectSchema.Builder tags = ObjectSchema.builder().requiresObject(false);
    ObjectSchema.Builder rest = ObjectSchema.builder().requiresObject(false);
    schema.required().forEach(tags::addRequiredProperty);
    schema
        .members("properties")
        .forEach(
            (key, value) -> {
              rest.addPropertySchema(key, reference(value));
              if (!Outlines.literals(value).isEmpty()) {
                tags.addPropertySchema(key, reference(value));
              }
            });
    schema
        .members("patternProperties")
        .forEach(
            (source, value) -> {
              Regexp pattern = patterns.computeIfAbsent(source, EcmaPatterns::compile);
              rest.patternProperty(pattern, reference(value));
              if (!Outlines.literals(value).isEmpty()) {
                tags.patternProperty(pattern, reference(value));
              }
            });
    schema
        .members("dependentSchemas")
        .forEach((key, value) -> rest.schemaDependency(key, reference(value)));
    rest.schemaOfAdditionalProperties(optional(schema, "additionalProperties"));
    rest.propertyNameSchema(optional(schema, "propertyNames"));
    return conditional(tags.build(), rest.build(), FalseSchema.INSTANCE);
  }

  private static Schema conditional(
      @Nullable Schema condition, @Nullable Schema then, @Nullable Schema otherwise) {
    return ConditionalSchema.builder()
        .ifSchema(condition)
        .thenSchema(then)
        .elseSchema(otherwise)
        .build();
  }

  private static Map<String, @Nullable Object> only(Subschema schema, String keyword) {
    return Collections.singletonMap(keyword, schema.get(keyword));
  }

  private static Schema load(Map<String, @Nullable Object> keyword) {
    SchemaLoader.SchemaLoaderBuilder loader =
        SchemaLoader.builder()
            .draftV7Support()
            .regexpFactory(EcmaPatterns::compile)
            .enableOverrideOfBuiltInFormatValidators();
    Formats.CORRECTED.forEach(loader::addFormatValidator);
    return loader.schemaJson(Node.toEverit(keyword)).build().load().build();
  }
}
