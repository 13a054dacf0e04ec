package dev.sealant.generator.internal.mapping;

import dev.sealant.generator.internal.analysis.Case;
import dev.sealant.generator.internal.analysis.Cases;
import dev.sealant.generator.internal.analysis.Conjunction;
import dev.sealant.generator.internal.plan.Check;
import dev.sealant.generator.internal.plan.Component;
import dev.sealant.generator.internal.plan.JavaType;
import dev.sealant.generator.internal.plan.RecordDeclaration;
import dev.sealant.generator.internal.plan.ValueType;
import dev.sealant.internal.json.Kind;
import dev.sealant.schema.internal.model.Keywords;
import dev.sealant.schema.internal.model.Subschema;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The Java types of arrays: a list, a set, or for a fixed row of positions a record. */
final class ArrayTypes {
  private static final int MOST_POSITIONS = 100;

  private final TypePlanner planner;

  ArrayTypes(TypePlanner planner) {
    this.planner = planner;
  }

  /** A record cannot write a shorter array back, so all its positions must be required. */
  boolean isPositional(Conjunction array) {
    Keywords.Count size = size(array);
    return size.min() == size.max()
        && size.max() > 0
        && size.max() <= Math.min(array.prefixLength(), MOST_POSITIONS);
  }

  private Keywords.Count size(Conjunction array) {
    Keywords.Count size = array.count(each -> each.arrays().size());
    for (int i = 0; i <= array.prefixLength(); i++) {
      if (planner.kinds.acceptsNothing(array.element(i))) {
        return new Keywords.Count(size.min(), Math.min(size.max(), i));
      }
    }
    return size;
  }

  void fill(RecordDeclaration record, Conjunction array) {
    for (int i = 0; i < size(array).max(); i++) {
      Cases element = planner.splitter.split(array.element(i));
      String name =
          element.schemas().heads().stream()
              .map(SchemaWords::shortTitle)
              .filter(Objects::nonNull)
              .findFirst()
              .orElse("item" + (i + 1));
      record.components.add(
          new Component(
              Component.Role.POSITION,
              name,
              planner.typeOf(element),
              true,
              SchemaWords.documentation(element)));
    }
    record.checks.addAll(checks(array, "uniqueItems"));
  }

  ValueType list(Conjunction array) {
    List<Conjunction> positions = new ArrayList<>();
    for (int i = 0; i <= array.prefixLength() && i < Math.max(1, size(array).max()); i++) {
      positions.add(array.element(i));
    }
    List<Check> checks = new ArrayList<>();
    ValueType element;
    if (array.prefixLength() == 0) {
      element = planner.typeOf(planner.splitter.split(positions.get(0)));
    } else {
      element = planner.typeOf(planner.splitter.covering(positions));
      array
          .parts()
          .forEach(it -> checks.addAll(planner.checks.keywords(it, "prefixItems", "items")));
    }
    boolean unique = array.keywords().anyMatch(each -> each.arrays().unique());
    boolean asSet = unique && isEqualAsInJson(planner.splitter.covering(positions));
    checks.addAll(asSet ? checks(array) : checks(array, "uniqueItems"));
    return new ValueType(
        new JavaType.ListOf(element, asSet), false, ScalarTypes.size(size(array)), checks);
  }

  /** Whether two elements are equal in Java exactly when they are equal in JSON. */
  private static boolean isEqualAsInJson(Cases elements) {
    return !elements.nullable()
        && elements.list().stream()
            .allMatch(
                each ->
                    each.sort() == Case.Sort.CONSTANTS
                        || each.identity().integer()
                        || (each.is(Kind.STRING)
                            && ScalarTypes.string(each.schemas())
                                .type()
                                .equals(JavaType.Existing.of(String.class))));
  }

  private List<Check> checks(Conjunction array, String... more) {
    List<Check> checks = new ArrayList<>();
    for (Subschema part : array.parts()) {
      if (part.keywords().arrays().unevaluated() != null) {
        checks.add(planner.checks.whole(part));
      } else {
        checks.addAll(planner.checks.keywords(part, more));
        checks.addAll(planner.checks.keywords(part, "contains", "minContains", "maxContains"));
      }
    }
    return checks;
  }
}
