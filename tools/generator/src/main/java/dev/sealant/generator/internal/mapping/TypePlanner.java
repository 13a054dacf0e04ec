package dev.sealant.generator.internal.mapping;

import dev.sealant.generator.internal.analysis.Case;
import dev.sealant.generator.internal.analysis.CaseSplitter;
import dev.sealant.generator.internal.analysis.Cases;
import dev.sealant.generator.internal.analysis.CheckSchemas;
import dev.sealant.generator.internal.analysis.Conjunction;
import dev.sealant.generator.internal.analysis.KindAnalysis;
import dev.sealant.generator.internal.naming.Identifiers;
import dev.sealant.generator.internal.plan.Check;
import dev.sealant.generator.internal.plan.Component;
import dev.sealant.generator.internal.plan.Constraint;
import dev.sealant.generator.internal.plan.Declaration;
import dev.sealant.generator.internal.plan.Documentation;
import dev.sealant.generator.internal.plan.EnumDeclaration;
import dev.sealant.generator.internal.plan.JavaType;
import dev.sealant.generator.internal.plan.RecordDeclaration;
import dev.sealant.generator.internal.plan.UnionDeclaration;
import dev.sealant.generator.internal.plan.ValueType;
import dev.sealant.internal.json.Kind;
import dev.sealant.schema.internal.model.Subschema;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the Java type of each schema. A declaration is made at once and filled in later, from a
 * queue, so types may refer to each other in any way and to any depth.
 */
public final class TypePlanner {
  /** Merging recursive schemas with each other can make far more types than there are schemas. */
  private static final int MOST_TYPES = 100_000;

  final KindAnalysis kinds = new KindAnalysis();
  final CheckSchemas checks = new CheckSchemas();
  final CaseSplitter splitter;
  private final MappingOptions options;
  private final Definitions definitions;
  private final ArrayTypes arrays = new ArrayTypes(this);
  private final ObjectTypes objects = new ObjectTypes(this);
  private final Map<Subschema, Declaration> defined = new HashMap<>();
  private final Map<InlineKey, Declaration> inline = new HashMap<>();
  private final Set<Cases.Identity> containersUnderWay = new HashSet<>();
  private final Deque<Runnable> pending = new ArrayDeque<>();
  private final List<Declaration> all = new ArrayList<>();
  private final Map<Subschema, Set<Declaration>> taggedCopies = new LinkedHashMap<>();

  /**
   * Two places may spell the same union. Each gets its own, so that neither depends on the other.
   */
  private record InlineKey(Cases.Identity identity, String placeOfUnion) {}

  public TypePlanner(MappingOptions options) {
    this.options = options;
    this.splitter =
        new CaseSplitter(kinds, options.existingTypes().keySet(), options.infersTypes());
    this.definitions = new Definitions(splitter);
  }

  /** The type of a whole document. It must be asked for before any other. */
  public Declaration root(Subschema schema, String name) {
    definitions.setRoot(schema);
    Cases cases = definitions.ownCases(schema);
    Subschema same = definitions.matching(cases);
    Declaration root;
    if (cases.nullable() || same == null) {
      root = wrapper(schema.location(), () -> typeOf(cases));
      root.documentation = SchemaWords.documentation(cases);
    } else {
      // A root that only refers to the definition of its own name is that definition.
      root = definition(Identifiers.typeName(SchemaWords.name(same)).equals(name) ? same : schema);
    }
    root.definition = name;
    root.nameIsFixed = true;
    return root;
  }

  /** Whether a schema says nothing, as the root of a file of definitions does. */
  public boolean acceptsAnything(Subschema schema) {
    return kinds.acceptsAnything(schema);
  }

  /** The type of a definition. */
  public Declaration definition(Subschema schema) {
    Declaration type = defined.get(schema);
    if (type == null) {
      Cases cases = definitions.ownCases(schema);
      Subschema same = definitions.matching(cases);
      if (same != null && same != schema) {
        type = wrapper(schema.location(), () -> ValueType.of(definition(same)));
      } else {
        type = declare(cases);
        type = type != null ? type : wrapper(schema.location(), () -> undeclared(cases));
      }
      standFor(schema, type);
    }
    return type;
  }

  private void standFor(Subschema definition, Declaration type) {
    type.definition = options.names().getOrDefault(definition, SchemaWords.name(definition));
    type.nameIsFixed = options.names().containsKey(definition);
    type.documentation = SchemaWords.documentation(definitions.ownCases(definition));
    defined.put(definition, type);
  }

  /** Fills in every type that was asked for or that those reach, and returns them all. */
  public List<Declaration> finish() {
    while (!pending.isEmpty()) {
      pending.remove().run();
    }
    promoteTaggedCopies();
    return all;
  }

  /** Where a definition is used only as the variant of one discriminator, that is its type. */
  private void promoteTaggedCopies() {
    Set<Declaration> used = new HashSet<>();
    for (Declaration type : all) {
      type.uses().map(ValueType::declaration).filter(Objects::nonNull).forEach(used::add);
      if (type instanceof UnionDeclaration union) {
        used.addAll(union.members);
      }
    }
    taggedCopies.forEach(
        (definition, copies) -> {
          Declaration plain = defined.get(definition);
          if (copies.size() == 1 && !used.contains(plain)) {
            all.remove(plain);
            standFor(definition, copies.iterator().next());
          }
        });
  }

  ValueType typeOf(Cases cases) {
    Case single = cases.single();
    boolean existing = single != null && single.sort() == Case.Sort.EXISTING;
    Subschema definition = existing ? null : definitions.matching(cases);
    if (cases.list().isEmpty()) {
      return undeclared(cases);
    }
    ValueType type = definition != null ? ValueType.of(definition(definition)) : inlineType(cases);
    return type.withNullable(cases.nullable());
  }

  ValueType keyType(Conjunction names) {
    Cases cases = splitter.split(names);
    Case single = cases.single();
    if (single != null
        && single.sort() == Case.Sort.CONSTANTS
        && single.kinds().equals(Set.of(Kind.STRING))) {
      return typeOf(cases).withNullable(false);
    }
    return ScalarTypes.plainString(names).withChecks(checks.leftOver(splitter.stringCase(names)));
  }

  private ValueType inlineType(Cases cases) {
    Cases.Identity identity = cases.identity();
    boolean union = cases.list().size() > 1 && cases.withoutOtherKinds() == null;
    InlineKey key = new InlineKey(identity, union ? cases.schemas().place() : "");
    Declaration type = inline.get(key);
    if (type == null) {
      type = declare(cases);
      if (type == null && containersUnderWay.add(identity)) {
        ValueType plain = undeclared(cases);
        containersUnderWay.remove(identity);
        return plain;
      }
      // A list or a map that holds itself needs a name.
      type = type != null ? type : wrapper(cases.schemas().place(), () -> undeclared(cases));
      describe(type, cases);
      inline.put(key, type);
    }
    return ValueType.of(type);
  }

  private void describe(Declaration type, Cases cases) {
    Conjunction schemas =
        cases.list().size() == 1 ? cases.list().get(0).schemas() : cases.schemas();
    List<Subschema> nearest = schemas.heads().stream().limit(1).toList();
    type.documentation = SchemaWords.documentation(nearest);
    type.title = nearest.isEmpty() ? null : SchemaWords.shortTitle(nearest.get(0));
    Case main = cases.withoutOtherKinds();
    Subschema definition = main == null ? null : definitions.matching(Cases.only(main));
    if (definition != null) {
      type.definition = SchemaWords.name(definition) + " or other";
      type.isMadeUp = true;
      type.documentation =
          Documentation.of("Its schema states no `type`, so values of other kinds are valid too.");
    }
  }

  /** A new record, enum or union; null if the cases need none. */
  private @Nullable Declaration declare(Cases cases) {
    Case single = cases.single();
    if (single == null) {
      return cases.list().size() < 2 || openEnum(cases) != null ? null : union(cases);
    }
    Conjunction schemas = single.schemas();
    if (single.sort() == Case.Sort.CONSTANTS) {
      return isEnum(single) ? enumeration(single) : null;
    }
    boolean object = single.is(Kind.OBJECT) && objects.isRecord(schemas);
    if (!object && !(single.is(Kind.ARRAY) && arrays.isPositional(schemas))) {
      return null;
    }
    RecordDeclaration record =
        added(
            new RecordDeclaration(
                schemas.place(),
                object ? RecordDeclaration.Style.OBJECT : RecordDeclaration.Style.POSITIONAL));
    record.mergedSchemas = single.identity().reasons().size();
    record.checks.addAll(checks.leftOver(single));
    pending.add(object ? () -> objects.fill(record, schemas) : () -> arrays.fill(record, schemas));
    return record;
  }

  private static boolean isEnum(Case constants) {
    return !constants.kinds().equals(Set.of(Kind.BOOLEAN));
  }

  private EnumDeclaration enumeration(Case constants) {
    EnumDeclaration type = added(new EnumDeclaration(constants.schemas().place()));
    constants
        .constants()
        .forEach(
            (key, listing) -> {
              boolean alone =
                  listing != constants.schemas()
                      && Collections.frequency(constants.constants().values(), listing) == 1;
              type.constants.put(
                  key,
                  alone
                      ? SchemaWords.documentation(listing.heads().subList(0, 1))
                      : Documentation.NONE);
            });
    return type;
  }

  /** For "one of these strings, or any other": the case that lists them. */
  private static @Nullable Case openEnum(Cases cases) {
    List<Case> list = cases.list();
    return list.size() == 2
            && list.get(0).sort() == Case.Sort.CONSTANTS
            && list.get(0).kinds().equals(Set.of(Kind.STRING))
            && list.get(1).is(Kind.STRING)
            && list.get(1).isUnconstrained()
        ? list.get(0)
        : null;
  }

  private UnionDeclaration union(Cases cases) {
    UnionDeclaration union = added(new UnionDeclaration(cases.schemas().place()));
    union.checks.addAll(rechecks(cases));
    cases
        .list()
        .get(0)
        .schemas()
        .keywords()
        .map(each -> each.inPlace().discriminator())
        .filter(Objects::nonNull)
        .findFirst()
        .ifPresent(discriminator -> union.discriminator = discriminator.key());
    pending.add(
        () -> {
          Set<Subschema> included = new LinkedHashSet<>();
          for (Case each : cases.list()) {
            union.members.add(variant(each, cases));
            included.addAll(definitions.unionsOnTheWay(each));
          }
          for (Subschema schema : included) {
            if (definition(schema) instanceof UnionDeclaration inner && inner != union) {
              union.includedUnions.add(inner);
            }
          }
        });
    return union;
  }

  /** A check of a whole union would refuse the variants and constants that tolerance lets in. */
  private List<Check> rechecks(Cases cases) {
    return options.tolerant() ? List.of() : checks.leftOver(cases);
  }

  private Declaration variant(Case single, Cases union) {
    ValueType value = typeOf(Cases.only(single));
    Declaration variant = value.declaration();
    String hint = VariantNames.of(single, value, union.list());
    // An enum with a name may also be a map's key or a tag, which a variant cannot.
    if (variant == null || (variant instanceof EnumDeclaration && variant.definition != null)) {
      variant = added(RecordDeclaration.wrapping(single.schemas().place(), value));
      describe(variant, Cases.only(single));
    }
    Subschema tagged = definitions.tagged(single);
    if (variant.definition == null && tagged != null && single.is(Kind.OBJECT)) {
      taggedCopies.computeIfAbsent(tagged, unused -> new HashSet<>()).add(variant);
    }
    if (variant.definition == null && variant.nameHints.isEmpty()) {
      variant.nameHints.add(hint);
      // The kinds of one schema share its words with the union, or with each other.
      if (union.list().stream()
              .anyMatch(it -> !it.equals(single) && it.schemas() == single.schemas())
          || single.schemas() == union.schemas()) {
        variant.title = null;
        variant.documentation = Documentation.NONE;
      }
    }
    return variant;
  }

  /** The type of cases that need no declaration of their own. */
  private ValueType undeclared(Cases cases) {
    String place = cases.schemas().place();
    Case listed = openEnum(cases);
    if (cases.list().isEmpty()) {
      Check only =
          cases.nullable() ? Check.of(place, "type", "null") : Check.of(place, "not", Map.of());
      return ValueType.of(new JavaType.Tree(place)).withChecks(List.of(only));
    } else if (listed != null) {
      Declaration known = Objects.requireNonNull(typeOf(Cases.only(listed)).declaration());
      return ValueType.of(new JavaType.OpenEnum((EnumDeclaration) known))
          .withChecks(rechecks(cases));
    } else if (!cases.rechecks().isEmpty()) {
      return typeOf(Cases.only(cases.list().get(0))).withChecks(rechecks(cases));
    }
    Case single = cases.list().get(0);
    return single.sort() == Case.Sort.CONSTANTS
        ? bool(single.constants().keySet())
        : ofKind(single).withChecks(checks.leftOver(single));
  }

  private static ValueType bool(Set<Object> values) {
    List<Constraint> truth =
        values.size() == 2 ? List.of() : List.of(new Constraint.Truth(values.contains(true)));
    return new ValueType(JavaType.Existing.of(Boolean.class), false, truth, List.of());
  }

  private ValueType ofKind(Case single) {
    Conjunction schemas = single.schemas();
    if (single.sort() == Case.Sort.EXISTING) {
      String name = options.existingTypes().get((Subschema) single.identity().reasons().get(0));
      return ValueType.of(new JavaType.Existing(Objects.requireNonNull(name)));
    } else if (single.sort() == Case.Sort.FREE) {
      ValueType tree = ValueType.of(new JavaType.Tree(schemas.place()));
      Object type = CheckSchemas.type(single.kinds(), false);
      return single.kinds().equals(Kind.all())
          ? tree
          : tree.withChecks(List.of(Check.of(schemas.place(), "type", type)));
    }
    return switch (single.kinds().iterator().next()) {
      case OBJECT -> objects.map(schemas);
      case ARRAY -> arrays.list(schemas);
      case STRING -> ScalarTypes.string(schemas);
      case NUMBER -> ScalarTypes.number(schemas, options.bigIntegers());
      case BOOLEAN, NULL -> bool(Set.of(true, false));
    };
  }

  private RecordDeclaration wrapper(String place, Supplier<ValueType> value) {
    RecordDeclaration wrapper = added(new RecordDeclaration(place, RecordDeclaration.Style.VALUE));
    pending.add(() -> wrapper.components.add(Component.value(value.get())));
    return wrapper;
  }

  private <T extends Declaration> T added(T type) {
    if (all.size() == MOST_TYPES) {
      throw new IllegalArgumentException(
          "The schema needs more than " + MOST_TYPES + " types, at " + type.place + ".");
    }
    all.add(type);
    return type;
  }
}
