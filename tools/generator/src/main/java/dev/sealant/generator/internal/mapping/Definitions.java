package dev.sealant.generator.internal.mapping;

import dev.sealant.generator.internal.analysis.Case;
import dev.sealant.generator.internal.analysis.CaseSplitter;
import dev.sealant.generator.internal.analysis.Cases;
import dev.sealant.generator.internal.analysis.Conjunction;
import dev.sealant.schema.internal.model.Subschema;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the definition whose type can stand for a schema: one that it refers to and adds nothing
 * to.
 */
final class Definitions {
  private final CaseSplitter splitter;
  private final Map<Subschema, Cases> ownCases = new HashMap<>();
  private final Map<Subschema, Boolean> named = new HashMap<>();
  private @Nullable Subschema root;

  Definitions(CaseSplitter splitter) {
    this.splitter = splitter;
  }

  /** The root's type takes all that its schema does, as no use of it can add the rest. */
  void setRoot(Subschema schema) {
    root = schema;
    named.put(schema, !ownCases(schema).nullable());
  }

  /**
   * What a definition's type holds. Null is told where the type is used, and so are the other kinds
   * that a schema without a {@code type} takes.
   */
  Cases ownCases(Subschema definition) {
    Cases cases = ownCases.get(definition);
    if (cases == null) {
      cases = splitter.split(Conjunction.of(definition));
      Case main = cases.withoutOtherKinds();
      if (main != null && definition != root) {
        cases = Cases.only(main);
      }
      ownCases.put(definition, cases);
    }
    return cases;
  }

  /** The definition with these very cases. Of an alias and its target, it is the target. */
  @Nullable Subschema matching(Cases cases) {
    if (cases.list().isEmpty()) {
      // It takes null or nothing, and a definition's type would not say which.
      return null;
    }
    Set<Subschema> candidates = new LinkedHashSet<>(cases.schemas().parts());
    candidates.addAll(cases.list().get(0).schemas().parts());
    Cases.Identity identity = cases.identity();
    return candidates.stream()
        .filter(this::isNamed)
        .filter(definition -> ownCases(definition).identity().equals(identity))
        .min(Comparator.comparingInt(this::indirections))
        .orElse(null);
  }

  private boolean isNamed(Subschema schema) {
    return named.computeIfAbsent(
        schema, unused -> SchemaWords.hasName(schema) && !splitter.isMadeUp(schema));
  }

  private int indirections(Subschema definition) {
    return ownCases(definition).list().get(0).schemas().parts().size();
  }

  /** The definition to which a discriminator has added its tag to give this case, if any. */
  @Nullable Subschema tagged(Case single) {
    for (Subschema head : single.schemas().heads()) {
      Subschema target = head.keywords().inPlace().ref();
      if (target != null
          && target != root
          && isNamed(target)
          && !head.keywords().objects().required().isEmpty()
          && head.source() instanceof Map<?, ?> json
          && !json.containsKey("required")) {
        return target;
      }
    }
    return null;
  }

  /** The definitions of unions that the first of these cases was reached through. */
  List<Subschema> unionsOnTheWay(Case single) {
    return single.schemas().parts().stream()
        .filter(part -> isNamed(part) && ownCases(part).list().size() > 1)
        .toList();
  }
}
