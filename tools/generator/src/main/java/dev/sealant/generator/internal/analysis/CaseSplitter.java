package dev.sealant.generator.internal.analysis;

import dev.sealant.internal.json.Kind;
import dev.sealant.schema.internal.json.Json;
import dev.sealant.schema.internal.model.Alternatives;
import dev.sealant.schema.internal.model.Keywords;
import dev.sealant.schema.internal.model.Subschema;
import dev.sealant.schema.internal.validate.SchemaEvaluator;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Splits a schema into cases. It follows each branch of a union whose branches differ in shape, and
 * leaves one that only adds conditions, such as a choice of {@code required} lists, to a check.
 */
public final class CaseSplitter {
  /** More cases than this, from unions within unions, are left to a check. */
  private static final int MOST_CASES = 4096;

  /** The same for unions side by side, which multiply. */
  private static final int MOST_COMBINATIONS = 32;

  /** An enum's static initializer has room for not many more. */
  private static final int MOST_CONSTANTS = 2000;

  private static final int LONGEST_CONSTANT = 1000;

  private static final Pattern INSIDE_DEFINITION =
      Pattern.compile("(?s)/(?:properties|items|allOf|anyOf|oneOf)(?:/.*|$)");

  private final KindAnalysis kinds;
  private final MadeUpSchemas madeUp = new MadeUpSchemas();
  private final TagChain chains = new TagChain(madeUp);
  private final BranchShapes shapes;
  private final Overlap overlap;
  private final Set<Subschema> existing;
  private final boolean infersTypes;
  private final Map<Object, Subschema> firstCopies = new HashMap<>();

  /** What one split has found so far. */
  private static final class Found {
    final List<Case> cases = new ArrayList<>();
    final Set<Cases.Recheck> rechecks = new LinkedHashSet<>();
    boolean nullable;
  }

  /**
   * A splitter.
   *
   * @param existing the definitions that have a Java type already, and are not looked into
   * @param infersTypes whether a schema without a type takes only the kinds that its keywords are
   *     for
   */
  public CaseSplitter(KindAnalysis kinds, Set<Subschema> existing, boolean infersTypes) {
    this.kinds = kinds;
    this.overlap = new Overlap(kinds);
    this.shapes = new BranchShapes(kinds, existing);
    this.existing = existing;
    this.infersTypes = infersTypes;
  }

  public boolean isMadeUp(Subschema schema) {
    return madeUp.contains(schema);
  }

  public Cases split(Conjunction schemas) {
    Found found = new Found();
    Conjunction first =
        schemas.heads().size() == 1 ? Conjunction.of(firstCopy(schemas.heads().get(0))) : schemas;
    split(first, List.of(), 1, null, found);
    return CaseMerging.merged(first, found.cases, found.nullable, found.rechecks);
  }

  /** Cases that take in every value of each of these, and perhaps more. The caller checks. */
  public Cases covering(List<Conjunction> options) {
    Found found = new Found();
    options.forEach(option -> split(option, List.of(), 1, null, found));
    return CaseMerging.merged(options.get(0), found.cases, found.nullable, Set.of());
  }

  /**
   * Adds the cases of a conjunction.
   *
   * @param beside the unions that were open already before its last branch was chosen
   * @param width the product of the sizes of the unions that led here
   * @param outermost the first union with a real choice on the way here
   */
  private void split(
      Conjunction schemas,
      List<Alternatives> beside,
      int width,
      Cases.@Nullable Recheck outermost,
      Found found) {
    Set<Kind> possible = kinds.kinds(schemas);
    boolean nullable = possible.remove(Kind.NULL);
    if (possible.contains(Kind.OBJECT)
        && schemas.requiredKeys().stream().anyMatch(key -> isForbidden(schemas, key))) {
      possible.remove(Kind.OBJECT);
    }
    if (possible.isEmpty() || addExisting(schemas, possible, found) || addListed(schemas, found)) {
      found.nullable |= nullable;
      return;
    }
    for (Alternatives union : schemas.openUnions()) {
      List<Subschema> viable = shapes.viable(union, possible);
      long product = (long) width * viable.size();
      boolean fits =
          width == 1 || product <= (beside.contains(union) ? MOST_COMBINATIONS : MOST_CASES);
      if (viable.size() == 1 || (fits && shapes.differ(viable, schemas, possible))) {
        branch(schemas, union, viable, (int) product, outermost, found);
        return;
      }
    }
    List<Conjunction> variants =
        possible.contains(Kind.OBJECT) && width <= MOST_COMBINATIONS
            ? chains.variants(schemas)
            : List.of();
    for (Conjunction variant : variants) {
      Cases.Recheck outer = outermost != null ? outermost : Cases.Recheck.all(schemas);
      split(variant, schemas.openUnions(), width * variants.size(), outer, found);
      possible.remove(Kind.OBJECT);
    }
    if (variants.isEmpty() && width <= MOST_COMBINATIONS) {
      for (Subschema part : schemas.parts()) {
        if (!schemas.isDecided(part) && shapes.eitherSideDiffers(part, schemas, possible)) {
          branchOnCondition(schemas, part, 2 * width, outermost, found);
          return;
        }
      }
    }
    boolean inferred = addByKind(schemas, possible, !variants.isEmpty(), found);
    found.nullable |= nullable && !inferred;
  }

  /** Whether an object cannot have this key. */
  public boolean isForbidden(Conjunction object, String key) {
    return kinds.acceptsNothing(object.member(key))
        || object
            .keywords()
            .map(each -> each.objects().propertyNames())
            .anyMatch(names -> names != null && !SchemaEvaluator.accepts(names, key));
  }

  private void branch(
      Conjunction schemas,
      Alternatives union,
      List<Subschema> viable,
      int width,
      Cases.@Nullable Recheck outermost,
      Found found) {
    Conjunction base = schemas.deciding(union);
    Cases.Recheck outer =
        outermost == null && viable.size() > 1 ? Cases.Recheck.all(schemas) : outermost;
    for (Subschema branch : union.branches()) {
      split(base.and(firstCopy(branch)), base.openUnions(), width, outer, found);
    }
    List<Subschema> overlapping = union.exclusive() ? overlapping(base, viable) : List.of();
    if (!overlapping.isEmpty()) {
      found.rechecks.add(
          outermost != null ? outermost : Cases.Recheck.exactlyOne(schemas, union, overlapping));
    }
  }

  /**
   * A value fits the {@code then} or the {@code else}. Which it must, takes a check or its kind.
   */
  private void branchOnCondition(
      Conjunction schemas,
      Subschema conditional,
      int width,
      Cases.@Nullable Recheck outermost,
      Found found) {
    Keywords.InPlace inPlace = conditional.keywords().inPlace();
    Subschema condition = Objects.requireNonNull(inPlace.condition());
    Cases.Recheck outer = outermost != null ? outermost : Cases.Recheck.all(schemas);
    for (Acceptance ruledOut : List.of(Acceptance.NONE, Acceptance.ALL)) {
      Set<Kind> taken = Kind.all();
      taken.removeIf(kind -> kinds.of(condition, kind) == ruledOut);
      Subschema side = ruledOut == Acceptance.NONE ? inPlace.then() : inPlace.otherwise();
      if (!taken.isEmpty()) {
        Conjunction base = schemas.deciding(conditional).narrowed(madeUp.ofKinds(taken));
        split(side == null ? base : base.and(side), schemas.openUnions(), width, outer, found);
      }
    }
    if (kinds.kinds(schemas).stream()
        .anyMatch(kind -> kinds.of(condition, kind) == Acceptance.SOME)) {
      found.rechecks.add(outer);
    }
  }

  /** A schema without references may repeat a titled object where others would define it once. */
  private Subschema firstCopy(Subschema schema) {
    if (schema.text("title") == null
        || schema.isDefinition()
        || schema.keywords().objects().properties().isEmpty()
        || Json.compact(schema.source()).contains("ef\":")) {
      return schema;
    }
    // Copies in different definitions stay apart, so that neither depends on the other.
    String definition = INSIDE_DEFINITION.matcher(schema.location()).replaceFirst("");
    return firstCopies.computeIfAbsent(List.of(definition, schema.source()), unused -> schema);
  }

  private List<Subschema> overlapping(Conjunction base, List<Subschema> branches) {
    List<Conjunction> each = branches.stream().map(base::and).toList();
    Set<Integer> found = new TreeSet<>();
    for (int i = 0; i < each.size(); i++) {
      for (int j = 0; j < i; j++) {
        if (!(found.contains(i) && found.contains(j))
            && overlap.isPossible(each.get(j), each.get(i))) {
          found.addAll(List.of(i, j));
        }
      }
    }
    return found.stream().map(branches::get).toList();
  }

  private boolean addExisting(Conjunction schemas, Set<Kind> possible, Found found) {
    Subschema definition =
        schemas.parts().stream().filter(existing::contains).reduce((a, b) -> b).orElse(null);
    if (definition != null) {
      Set<Object> reasons = new LinkedHashSet<>(List.of(definition));
      for (Subschema part : schemas.parts()) {
        if (!definition.outline().parts().contains(part)) {
          possible.forEach(kind -> reasons.addAll(reasons(schemas, part, kind)));
        }
      }
      Case.Identity identity =
          new Case.Identity(Case.Sort.EXISTING, possible, false, List.copyOf(reasons));
      found.cases.add(new Case(schemas, identity, Map.of()));
    }
    return definition != null;
  }

  private boolean addListed(Conjunction schemas, Found found) {
    List<Object> listed = schemas.listedValues();
    if (listed == null || listed.size() > MOST_CONSTANTS) {
      return false;
    }
    Map<Object, Conjunction> constants = new LinkedHashMap<>();
    for (Object value : listed) {
      Object constant = asConstant(value);
      if (constant != null) {
        constants.put(constant, schemas);
      } else if (value != Kind.NULL) {
        return false;
      }
    }
    if (!constants.isEmpty()) {
      List<Object> reasons = new ArrayList<>(constants.keySet());
      schemas.parts().stream()
          .filter(part -> part.keywords().values() != null)
          .forEach(reasons::add);
      found.cases.add(Case.ofConstants(schemas, constants, reasons));
    }
    return true;
  }

  /** The value as the key of an enum's constant, or null if none can have it. */
  private static @Nullable Object asConstant(Object value) {
    if (value instanceof BigDecimal number) {
      boolean fits = number.scale() <= 0 && number.precision() - number.scale() < 19;
      return fits ? number.longValueExact() : null;
    } else if (value instanceof String text) {
      return text.length() > LONGEST_CONSTANT || text.equals("\0") ? null : text;
    }
    return value instanceof Boolean ? value : null;
  }

  /** Adds a case for each kind, and returns whether kinds were dropped by inference. */
  private boolean addByKind(
      Conjunction schemas, Set<Kind> possible, boolean hasVariants, Found found) {
    boolean typed =
        schemas.parts().stream()
            .anyMatch(
                part ->
                    !madeUp.contains(part)
                        && !part.keywords().kinds().containsAll(Kind.allButNull()));
    boolean hasKeywords = hasVariants;
    Set<Kind> free = EnumSet.noneOf(Kind.class);
    for (Kind kind : possible) {
      boolean integer = kind == Kind.NUMBER && schemas.isInteger();
      if (typed
          || integer
          || schemas.keywords().anyMatch(each -> KindAnalysis.constrains(each, kind))) {
        found.cases.add(caseOf(schemas, Case.Sort.ONE_KIND, Set.of(kind), integer));
        hasKeywords = true;
      } else {
        free.add(kind);
      }
    }
    boolean inferred = infersTypes && hasKeywords && !free.isEmpty();
    if (!free.isEmpty() && !inferred) {
      found.cases.add(caseOf(schemas, Case.Sort.FREE, free, false));
    }
    return inferred;
  }

  /** The case of a map's keys. */
  public Case stringCase(Conjunction schemas) {
    return caseOf(schemas, Case.Sort.ONE_KIND, Set.of(Kind.STRING), false);
  }

  private Case caseOf(Conjunction schemas, Case.Sort sort, Set<Kind> caseKinds, boolean integer) {
    Set<Object> reasons = new LinkedHashSet<>();
    for (Subschema part : schemas.parts()) {
      caseKinds.forEach(kind -> reasons.addAll(reasons(schemas, part, kind)));
    }
    return new Case(
        schemas, new Case.Identity(sort, caseKinds, integer, List.copyOf(reasons)), Map.of());
  }

  /** The part itself if it has keywords for the kind, and each open choice of it that matters. */
  private List<Object> reasons(Conjunction schemas, Subschema part, Kind kind) {
    List<Object> reasons = new ArrayList<>();
    Keywords.InPlace inPlace = part.keywords().inPlace();
    if (KindAnalysis.constrains(part.keywords(), kind)) {
      reasons.add(part);
    }
    for (Alternatives union : inPlace.unions()) {
      if (!schemas.isDecided(union) && kinds.of(union, kind) != Acceptance.ALL) {
        reasons.add(new OpenChoice(part, union.exclusive() ? "oneOf" : "anyOf"));
      }
    }
    if (inPlace.not() != null && kinds.of(inPlace.not(), kind) != Acceptance.NONE) {
      reasons.add(new OpenChoice(part, "not"));
    }
    if (!schemas.isDecided(part) && kinds.ofConditional(inPlace, kind) != Acceptance.ALL) {
      reasons.add(new OpenChoice(part, "if"));
    }
    return reasons;
  }
}
