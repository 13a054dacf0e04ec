package dev.sealant.schema.internal.export;

import dev.sealant.internal.json.Kind;
import dev.sealant.internal.model.ChoiceForm;
import dev.sealant.internal.model.ExceptForm;
import dev.sealant.internal.model.ForeignForm;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.Forms;
import dev.sealant.internal.model.NumberForm;
import dev.sealant.internal.model.OpenForm;
import dev.sealant.internal.model.Option;
import dev.sealant.internal.model.RuledForm;
import dev.sealant.internal.model.StringifiedForm;
import dev.sealant.internal.model.WrappedForm;
import dev.sealant.schema.internal.json.Json;
import dev.sealant.schema.internal.json.Subschemas;
import dev.sealant.schema.internal.regex.IntegerRange;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The schemas of a map's keys, where integers and booleans stand as text. */
final class KeySchemas {
  private static final Map<String, Object> ANY_KEY = Map.of("type", "string");

  private final SchemaWalk walk;
  private final Dialect dialect;

  KeySchemas(SchemaWalk walk, Dialect dialect) {
    this.walk = walk;
    this.dialect = dialect;
  }

  /** Limits an object's keys to those of a form, and those that an exempt schema accepts. */
  void restrict(Map<String, Object> object, Form key, List<Map<String, Object>> exempt) {
    Map<String, Object> names = schemaOf(key);
    if (names.equals(ANY_KEY)) {
      return;
    }
    List<Map<String, Object>> choices = new ArrayList<>(exempt);
    choices.add(names);
    object.put("propertyNames", SchemaSyntax.anyOf(choices));
    Form bare = Forms.bare(key);
    if (dialect.exact()
        && (bare instanceof OpenForm open ? open.choice() : bare) instanceof ChoiceForm choice) {
      for (Option option : choice.options()) {
        List<Map<String, Object>> spellings =
            option.keys().stream()
                .map(each -> Json.object("required", List.of(each.text())))
                .distinct()
                .toList();
        if (spellings.size() > 1) {
          SchemaSyntax.also(object, ObjectSchemas.atMostOne(spellings));
        }
      }
    }
  }

  Map<String, Object> schemaOf(Form key) {
    if (Forms.bare(key) instanceof ForeignForm foreign) {
      // A key has a deserializer of its own, so what is known of the type's values doesn't hold.
      return ForeignSchemas.undescribed(Json.object("type", "string"), foreign, dialect);
    }
    return Forms.kinds(key).equals(Set.of(Kind.STRING)) ? key.accept(walk) : spelt(inlined(key));
  }

  /** The strings that spell a number or a boolean. A pattern can hold an integer to its bounds. */
  Map<String, Object> quoted(StringifiedForm form) {
    if (!(Forms.bare(form.content()) instanceof NumberForm number) || number.integral()) {
      Form content = form.content();
      // A rule around a name or a wrapper is on the Java value, such as a time's.
      boolean onValue = content instanceof RuledForm ruled && ruled.inner() instanceof WrappedForm;
      Map<String, Object> schema =
          spelt(inlined(onValue ? ((RuledForm) content).inner() : content));
      if (onValue) {
        SchemaSyntax.alsoChecked(schema, "the constraints on the time");
      }
      return schema;
    }
    Map<String, Object> schema =
        Json.object(
            "type", "string", "pattern", dialect.anchored("(?:" + form.scalarPattern() + ")"));
    Map<String, Object> limits = form.content().accept(walk);
    limits.keySet().removeAll(List.of("type", "format"));
    if (!limits.isEmpty()) {
      SchemaSyntax.alsoChecked(schema, Json.compact(limits));
    }
    return schema;
  }

  /** The schema of the key as a value, with no reference in it. */
  private Map<String, Object> inlined(Form key) {
    Form form = Forms.resolve(key);
    if (form instanceof OpenForm open) {
      Form unknown = new ExceptForm(open.unknownKinds(), List.of(), false);
      return SchemaSyntax.anyOf(List.of(walk.choice(open.choice()), unknown.accept(walk)));
    }
    return form.accept(walk);
  }

  /** The schema of the texts that spell what another schema accepts. */
  private Map<String, Object> spelt(Map<String, Object> schema) {
    Map<String, Object> result = Subschemas.rewrite(schema, this::speltPart);
    result.putIfAbsent("type", "string");
    return result;
  }

  private Map<String, Object> speltPart(Map<String, Object> part) {
    Object type = part.get("type");
    if ("string".equals(type)) {
      return part;
    }
    Map<String, Object> text = Json.object("type", "string");
    if (part.containsKey("const")) {
      text.put("const", String.valueOf(part.get("const")));
    } else if (part.get("enum") instanceof List<?> values) {
      text.put("enum", values.stream().map(String::valueOf).distinct().toList());
    } else if (part.containsKey("oneOf") || part.containsKey("anyOf")) {
      text.put("anyOf", part.getOrDefault("oneOf", part.get("anyOf")));
    } else if ("boolean".equals(type)) {
      text.put("enum", List.of("true", "false"));
    } else if ("integer".equals(type)) {
      text.put("pattern", dialect.anchored(IntegerRange.pattern(least(part), greatest(part))));
    } else if ("number".equals(type)) {
      text.put(
          "pattern", dialect.anchored("-?(?:0|[1-9][0-9]*)(?:\\.[0-9]+)?(?:[eE][+-]?[0-9]+)?"));
    }
    if (part.containsKey("not")) {
      text.put("not", part.get("not"));
    }
    return text;
  }

  private static @Nullable BigInteger least(Map<String, Object> number) {
    if (number.get("exclusiveMinimum") instanceof BigDecimal limit) {
      return limit.setScale(0, RoundingMode.FLOOR).toBigInteger().add(BigInteger.ONE);
    }
    return number.get("minimum") instanceof BigDecimal limit
        ? limit.setScale(0, RoundingMode.CEILING).toBigInteger()
        : null;
  }

  private static @Nullable BigInteger greatest(Map<String, Object> number) {
    if (number.get("exclusiveMaximum") instanceof BigDecimal limit) {
      return limit.setScale(0, RoundingMode.CEILING).toBigInteger().subtract(BigInteger.ONE);
    }
    return number.get("maximum") instanceof BigDecimal limit
        ? limit.setScale(0, RoundingMode.FLOOR).toBigInteger()
        : null;
  }
}
