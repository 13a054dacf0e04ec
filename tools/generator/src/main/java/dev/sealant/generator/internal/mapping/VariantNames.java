package dev.sealant.generator.internal.mapping;

import dev.sealant.generator.internal.analysis.Case;
import dev.sealant.generator.internal.plan.Declaration;
import dev.sealant.generator.internal.plan.JavaType;
import dev.sealant.generator.internal.plan.RecordDeclaration;
import dev.sealant.generator.internal.plan.ValueType;
import dev.sealant.internal.json.Kind;
import java.util.List;
import java.util.Set;

/** Words to name a variant by, where its schema is written inline and has no title. */
final class VariantNames {
  private VariantNames() {}

  static String of(Case variant, ValueType value, List<Case> all) {
    if (value.declaration() instanceof RecordDeclaration) {
      return variant.is(Kind.OBJECT) ? ofObject(variant, all) : "Tuple";
    }
    return ofValue(value);
  }

  /** For a variant that wraps a value: what that value is. */
  private static String ofValue(ValueType value) {
    JavaType type = value.type();
    if (type instanceof JavaType.Existing existing) {
      String name = existing.canonicalName().replaceFirst(".*\\.", "");
      return switch (name) {
        case "String" -> "Text";
        case "Boolean" -> "Flag";
        case "Integer", "Long", "BigInteger" -> "Int";
        case "Double", "BigDecimal" -> "Decimal";
        case "URI" -> "Link";
        case "UUID" -> "Id";
        case "LocalDate" -> "Day";
        case "OffsetDateTime" -> "Time";
        default -> name + "Value";
      };
    } else if (type instanceof JavaType.ListOf list) {
      Declaration element = list.element().declaration();
      if (element != null) {
        return element.definition == null ? "Items" : element.definition + " list";
      }
      return list.element().type() instanceof JavaType.Tree
          ? "Items"
          : ofValue(list.element()) + " list";
    } else if (type instanceof JavaType.MapOf) {
      return "Entries";
    }
    return type instanceof JavaType.Tree ? "Other" : "Choice";
  }

  /** For an object: the first key that it alone requires, or that it alone has. */
  private static String ofObject(Case object, List<Case> all) {
    List<Case> rivals =
        all.stream().filter(it -> !it.equals(object) && it.is(Kind.OBJECT)).toList();
    Set<String> required = object.schemas().requiredKeys();
    Set<String> keys = object.schemas().keys();
    for (Case rival : rivals) {
      required.removeAll(rival.schemas().requiredKeys());
      keys.removeAll(rival.schemas().keys());
    }
    required.addAll(keys);
    return rivals.isEmpty() || required.isEmpty() ? "Fields" : "With " + required.iterator().next();
  }
}
