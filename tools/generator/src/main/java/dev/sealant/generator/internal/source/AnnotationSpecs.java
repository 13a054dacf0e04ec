package dev.sealant.generator.internal.source;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.sealant.generator.internal.plan.Check;
import dev.sealant.generator.internal.plan.Constraint;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The annotations of generated code. */
final class AnnotationSpecs {
  /** A class file holds 65,535 bytes to a string, and a character may take three. */
  private static final int LONGEST_STRING = 20_000;

  /** JSON up to this length is a plain string literal where it annotates a type argument. */
  private static final int SHORT_JSON = 70;

  private AnnotationSpecs() {}

  static AnnotationSpec sealant(String name, CodeBlock... arguments) {
    return of(ClassName.get("dev.sealant", name), List.of(arguments));
  }

  static AnnotationSpec jackson(String name, CodeBlock... arguments) {
    return of(ClassName.get("com.fasterxml.jackson.annotation", name), List.of(arguments));
  }

  private static AnnotationSpec jakarta(String name, CodeBlock... arguments) {
    return of(ClassName.get("jakarta.validation.constraints", name), List.of(arguments));
  }

  /** JavaPoet gives each element a line of its own, unless they pass for one {@code value}. */
  private static AnnotationSpec of(ClassName type, List<CodeBlock> arguments) {
    AnnotationSpec.Builder annotation = AnnotationSpec.builder(type);
    if (!arguments.isEmpty()) {
      annotation.addMember("value", CodeBlock.join(arguments, ", "));
    }
    return annotation.build();
  }

  static CodeBlock string(String prefix, String text) {
    return CodeBlock.of("$L$L", prefix, SourceText.literal(text));
  }

  static AnnotationSpec tag(List<Object> tags) {
    Object first = tags.get(0);
    if (first instanceof Long number) {
      return sealant("Tag", CodeBlock.of("number = $L", longLiteral(number)));
    } else if (first instanceof Boolean) {
      return sealant("Tag", CodeBlock.of("bool = $L", first));
    } else if (tags.size() == 1) {
      return sealant("Tag", string("", (String) first));
    }
    List<CodeBlock> aliases = tags.stream().skip(1).map(tag -> string("", (String) tag)).toList();
    return sealant(
        "Tag", string("value = ", (String) first), CodeBlock.of("aliases = $L", array(aliases)));
  }

  static AnnotationSpec constraint(Constraint constraint) {
    if (constraint instanceof Constraint.Size size) {
      CodeBlock min = CodeBlock.of("min = $L", size.min());
      CodeBlock max = CodeBlock.of("max = $L", size.max());
      if (size.max() == Integer.MAX_VALUE) {
        return jakarta("Size", min);
      }
      return size.min() == 0 ? jakarta("Size", max) : jakarta("Size", min, max);
    } else if (constraint instanceof Constraint.WholeMatch match) {
      return jakarta("Pattern", string("regexp = ", match.pattern()));
    } else if (constraint instanceof Constraint.Truth truth) {
      return jakarta(truth.value() ? "AssertTrue" : "AssertFalse");
    }
    return bound((Constraint.Bound) constraint);
  }

  private static AnnotationSpec bound(Constraint.Bound bound) {
    BigDecimal limit = bound.limit().stripTrailingZeros();
    String side = bound.lower() ? "Min" : "Max";
    if (!bound.inclusive() && limit.signum() == 0) {
      return jakarta(bound.lower() ? "Positive" : "Negative");
    } else if (bound.inclusive() && limit.scale() <= 0 && limit.precision() - limit.scale() < 19) {
      return jakarta(side, CodeBlock.of("$L", longLiteral(limit.longValueExact())));
    }
    String text = bound.limit().toString();
    return bound.inclusive()
        ? jakarta("Decimal" + side, string("", text))
        : jakarta("Decimal" + side, string("value = ", text), CodeBlock.of("inclusive = false"));
  }

  private static String longLiteral(long number) {
    return number + ((int) number == number ? "" : "L");
  }

  /**
   * One {@code @Satisfies} for all these schemas.
   *
   * @param holder the class that shared schemas are nested in
   * @param inline whether it stands among a type's other annotations, and not on lines of its own
   */
  static AnnotationSpec satisfies(
      List<Map<String, Object>> schemas, ClassName holder, boolean inline) {
    Map<String, Object> keywords = merged(schemas);
    List<CodeBlock> arguments = new ArrayList<>();
    for (String shorthand : List.of("format", "pattern")) {
      if (keywords.get(shorthand) instanceof String text
          && !text.isEmpty()
          && text.length() < LONGEST_STRING) {
        arguments.add(string(shorthand + " = ", text));
        keywords.remove(shorthand);
      }
    }
    List<CodeBlock> references =
        Check.references(keywords).stream()
            .map(shared -> CodeBlock.of("$T.class", holder.nestedClass(shared.name)))
            .toList();
    if (!references.isEmpty()) {
      arguments.add(CodeBlock.of("refs = $L", array(references)));
    }
    if (!keywords.isEmpty() || arguments.isEmpty()) {
      arguments.add(
          0, CodeBlock.of("$L$L", arguments.isEmpty() ? "" : "value = ", json(keywords, inline)));
    }
    return of(ClassName.get("dev.sealant", "Satisfies"), arguments);
  }

  /** Schemas share one object where that changes the meaning of none of their keywords. */
  private static Map<String, Object> merged(List<Map<String, Object>> schemas) {
    Map<String, Object> keywords = new LinkedHashMap<>();
    Set<String> families = new HashSet<>();
    List<Map<String, Object>> distinct = schemas.stream().distinct().toList();
    for (Map<String, Object> schema : distinct) {
      Set<String> own =
          schema.keySet().stream().map(AnnotationSpecs::family).collect(Collectors.toSet());
      boolean seesSiblings = schema.keySet().stream().anyMatch(key -> key.startsWith("uneval"));
      if (!Collections.disjoint(families, own) || (seesSiblings && distinct.size() > 1)) {
        return new LinkedHashMap<>(Map.of("allOf", distinct));
      }
      families.addAll(own);
      keywords.putAll(schema);
    }
    return keywords;
  }

  /** Keywords of one family read each other: {@code then} belongs to the {@code if} beside it. */
  private static String family(String keyword) {
    return switch (keyword) {
      case "then", "else" -> "if";
      case "patternProperties", "additionalProperties" -> "properties";
      case "prefixItems" -> "items";
      case "minContains", "maxContains" -> "contains";
      default -> keyword;
    };
  }

  private static CodeBlock json(Map<String, Object> keywords, boolean inline) {
    String line = CheckJson.oneLine(keywords);
    if (inline && line.length() <= SHORT_JSON) {
      return string("", line);
    }
    String text = CheckJson.of(keywords);
    if (text.length() < LONGEST_STRING) {
      return CodeBlock.of("$L", SourceText.textBlock(text));
    }
    List<CodeBlock> pieces = new ArrayList<>();
    for (int start = 0; start < line.length(); start += 80) {
      pieces.add(string("", line.substring(start, Math.min(line.length(), start + 80))));
    }
    return array(pieces);
  }

  private static CodeBlock array(List<CodeBlock> elements) {
    if (elements.size() == 1) {
      return elements.get(0);
    }
    return elements.stream().mapToInt(each -> each.toString().length() + 2).sum() <= SHORT_JSON
        ? CodeBlock.of("{$L}", CodeBlock.join(elements, ", "))
        : CodeBlock.of("{\n    $L}", CodeBlock.join(elements, ",\n    "));
  }
}
