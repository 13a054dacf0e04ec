package dev.sealant.schema.internal.export;

import dev.sealant.internal.doc.Doc;
import dev.sealant.internal.json.Kind;
import dev.sealant.internal.json.Literal;
import dev.sealant.internal.model.ChoiceForm;
import dev.sealant.internal.model.ExceptForm;
import dev.sealant.internal.model.Forms;
import dev.sealant.internal.model.NumberForm;
import dev.sealant.internal.model.Option;
import dev.sealant.schema.internal.json.Json;
import dev.sealant.schema.internal.regex.RegexLiterals;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The schemas of numbers, enums, key sets and tags. */
final class LiteralSchemas {
  private final Dialect dialect;

  LiteralSchemas(Dialect dialect) {
    this.dialect = dialect;
  }

  Map<String, Object> number(NumberForm form) {
    Map<String, Object> schema = Json.object("type", form.integral() ? "integer" : "number");
    String format =
        switch (form.width()) {
          case BYTE, SHORT, INT -> "int32";
          case LONG -> "int64";
          case FLOAT -> "float";
          case DOUBLE -> "double";
          case BIG_INTEGER, BIG_DECIMAL -> null;
        };
    if (format != null && dialect == Dialect.OPENAPI) {
      schema.put("format", format);
    }
    BigDecimal min = form.min();
    BigDecimal max = form.max();
    // Generators would write the limits of a double out in full, to 309 digits.
    if (min != null && max != null && (form.integral() || dialect.exact())) {
      schema.put("minimum", min);
      schema.put("maximum", max);
    }
    return schema;
  }

  /** The known literals of a choice. */
  Map<String, Object> choice(ChoiceForm form) {
    List<Option> options = form.options();
    List<Literal> literals = options.stream().flatMap(option -> keys(option).stream()).toList();
    if (literals.isEmpty()) {
      return SchemaSyntax.nothing();
    }
    Map<String, Object> schema =
        SchemaSyntax.type(Forms.kinds(literals).stream().map(LiteralSchemas::type).toList());
    if (options.stream().allMatch(option -> option.doc().equals(Doc.NONE))) {
      schema.putAll(oneOf(literals));
    } else if (dialect.exact()) {
      schema.put(
          "oneOf",
          options.stream()
              .map(each -> SchemaSyntax.documented(oneOf(each.keys()), each.doc()))
              .toList());
    } else {
      schema.putAll(oneOf(literals));
      describeInWords(schema, options);
    }
    return form.ignoreCase() ? inAnyCase(schema, literals) : schema;
  }

  /** Known literals, or any other of these kinds. */
  Map<String, Object> orOthers(Map<String, Object> known, Set<Kind> unknownKinds) {
    if (dialect == Dialect.STRUCTURED_OUTPUT) {
      return known;
    }
    List<Map<String, Object>> choices = new ArrayList<>(List.of(known));
    choices.addAll(kinds(unknownKinds));
    return SchemaSyntax.anyOf(choices);
  }

  Map<String, Object> except(ExceptForm form) {
    Map<String, Object> schema = SchemaSyntax.anyOf(kinds(form.kinds()));
    List<Map<String, Object>> refused = new ArrayList<>();
    if (!form.excluded().isEmpty()) {
      Map<String, Object> excluded = oneOf(form.excluded());
      refused.add(form.ignoreCase() ? inAnyCase(excluded, form.excluded()) : excluded);
    }
    for (String prefix : form.excludedPrefixes()) {
      refused.add(Json.object("type", "string", "pattern", startingWith(prefix, form)));
    }
    if (!form.prefix().isEmpty()) {
      schema.put("pattern", startingWith(form.prefix(), form));
    }
    if (!refused.isEmpty()) {
      SchemaSyntax.add(schema, "not", SchemaSyntax.anyOf(refused));
    }
    return schema;
  }

  /** Generated clients match a pattern against the whole string, anchored or not. */
  private String startingWith(String prefix, ExceptForm form) {
    return dialect.exact()
        ? "^" + RegexLiterals.of(prefix, form.ignoreCase())
        : dialect.anchored(RegexLiterals.of(prefix, false) + "[\\s\\S]*");
  }

  private List<Literal> keys(Option option) {
    return dialect == Dialect.STRUCTURED_OUTPUT ? List.of(option.key()) : option.keys();
  }

  /** Generators and models know {@code enum} better than {@code const}. */
  private Map<String, Object> oneOf(List<Literal> literals) {
    List<Object> values = literals.stream().<Object>map(Literal::value).distinct().toList();
    return values.size() == 1 && dialect.exact()
        ? Json.object("const", values.get(0))
        : Json.object("enum", values);
  }

  private Map<String, Object> inAnyCase(Map<String, Object> schema, List<Literal> literals) {
    List<String> texts =
        literals.stream().filter(each -> each.kind() == Kind.STRING).map(Literal::text).toList();
    return texts.isEmpty() || !dialect.exact()
        ? schema
        : SchemaSyntax.anyOf(
            List.of(schema, Json.object("type", "string", "pattern", dialect.caseless(texts))));
  }

  /** A {@code oneOf} of constants would make a generator write a class for each. */
  private void describeInWords(Map<String, Object> schema, List<Option> options) {
    List<String> lines = new ArrayList<>();
    List<String> byKey = new ArrayList<>();
    for (Option option : options) {
      Doc doc = option.doc();
      String text =
          ((doc.deprecated() ? "Deprecated. " : "") + Objects.toString(doc.description(), ""))
              .strip();
      byKey.addAll(Collections.nCopies(option.keys().size(), text));
      if (!text.isEmpty()) {
        lines.add("- " + option.key().text() + ": " + text);
      }
    }
    schema.put("description", String.join("\n", lines));
    if (dialect == Dialect.OPENAPI) {
      schema.put("x-enum-descriptions", byKey);
    }
  }

  private List<Map<String, Object>> kinds(Set<Kind> kinds) {
    return kinds.stream()
        .sorted()
        .map(
            kind ->
                kind == Kind.NUMBER
                    ? number(new NumberForm(NumberForm.Width.LONG))
                    : Json.object("type", type(kind)))
        .toList();
  }

  private static String type(Kind kind) {
    return kind == Kind.NUMBER ? "integer" : kind.name().toLowerCase(Locale.ROOT);
  }
}
