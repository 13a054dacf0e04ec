package dev.sealant.schema.internal.validate;

import dev.sealant.Issue;
import dev.sealant.internal.json.Kind;
import dev.sealant.internal.model.Option;
import dev.sealant.internal.model.TextForm;
import dev.sealant.internal.report.Finding;
import dev.sealant.internal.report.Found;
import dev.sealant.internal.report.Messages;
import dev.sealant.internal.rule.BoundRule;
import dev.sealant.internal.rule.Rule;
import dev.sealant.internal.rule.SizeRule;
import dev.sealant.schema.internal.json.Json;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.everit.json.schema.ObjectComparator;

/** The issue for a keyword that a value breaks, in the words that the reader has for that fault. */
final class KeywordIssues {
  private static final Messages WORDS = Messages.DEFAULT;
  private static final Set<String> FORMAT_KEYWORDS = Set.of("type", "format", "pattern");

  private KeywordIssues() {}

  static Issue of(Subschema schema, String keyword, Node value) {
    Object operand = schema.get(keyword);
    Found found = value.found();
    if (operand instanceof BigDecimal limit && keyword.matches("(min|max)[A-Z].*")) {
      return size(schema, keyword, limit.intValue(), value);
    } else if (operand instanceof BigDecimal limit && keyword.endsWith("imum")) {
      Rule bound =
          new BoundRule(limit, keyword.endsWith("inimum"), !keyword.startsWith("exclusive"));
      return value.issue(WORDS.breach(bound.breach(limit, null), found));
    }
    TextForm.Format known = FORMAT_KEYWORDS.contains(keyword) ? KnownFormats.of(schema) : null;
    if (known != null) {
      return value.issue(WORDS.wrongFormat(known, found));
    }
    return switch (keyword) {
      case "const", "enum" -> value.issue(unknownValue(schema, Outlines.literals(schema), found));
      case "type" -> value.issue(wrongType(schema, found));
      case "format" -> value.issue(SchemaMessages.wrongFormat(String.valueOf(operand), found));
      case "pattern" ->
          value.issue(
              schema.get("format") instanceof String format
                  ? SchemaMessages.wrongFormat(format, found)
                  : SchemaMessages.wrongPattern(String.valueOf(operand), found));
      case "multipleOf" -> value.issue(SchemaMessages.noMultiple(Json.compact(operand), found));
      default -> repeated(value).issue(WORDS.duplicateElement());
    };
  }

  /** An object or array is of the wrong type, unless the schema lists one. */
  static Finding unknownValue(Subschema schema, List<Option> options, Found found) {
    Set<Kind> kinds = Outlines.kinds(schema);
    boolean scalar = Set.of(Kind.STRING, Kind.NUMBER, Kind.BOOLEAN).contains(found.kind());
    return scalar || kinds.isEmpty() || kinds.contains(found.kind())
        ? WORDS.unknownValue(found, schema.name(), options)
        : WORDS.wrongType(kinds, found);
  }

  private static Finding wrongType(Subschema schema, Found found) {
    List<Option> options = schema.has("oneOf") ? Outlines.literals(schema) : List.of();
    Set<Kind> kinds = Outlines.types(schema);
    if (!options.isEmpty()) {
      return unknownValue(schema, options, found);
    } else if (kinds.isEmpty()) {
      return SchemaMessages.notAllowed(found);
    }
    return kinds.contains(found.kind()) || "integer".equals(schema.get("type"))
        ? WORDS.notAnInteger(found)
        : WORDS.wrongType(kinds, found);
  }

  private static Issue size(Subschema schema, String keyword, int limit, Node value) {
    int size = value.size();
    List<Subschema> positions = schema.children("items");
    if (keyword.equals("minItems") && size < positions.size()) {
      return value.lacks(
          size, WORDS.missingPosition(positions.get(size).name(), limit, size), value);
    } else if (keyword.equals("maxItems") && limit > 0 && limit == positions.size()) {
      return value.elements.get(limit).issue(WORDS.extraPosition(limit));
    }
    String unit = keyword.substring("min".length());
    Rule rule =
        new SizeRule(
            schema.get("min" + unit) instanceof Number min ? min.intValue() : 0,
            schema.get("max" + unit) instanceof Number max ? max.intValue() : Integer.MAX_VALUE);
    return value.issue(WORDS.breach(rule, new SizeRule.Counted(value.found().kind(), size), null));
  }

  /** The first element that equals an earlier one. */
  private static Node repeated(Node array) {
    List<Node> earlier = new ArrayList<>();
    for (Node element : array.elements) {
      if (earlier.stream()
          .anyMatch(each -> ObjectComparator.deepEquals(each.json(), element.json()))) {
        return element;
      }
      earlier.add(element);
    }
    return array;
  }
}
