package dev.sealant.schema.internal.validate;

import dev.sealant.Issue;
import dev.sealant.internal.json.Kind;
import dev.sealant.internal.model.Option;
import dev.sealant.internal.report.Finding;
import dev.sealant.internal.report.Found;
import dev.sealant.internal.report.Messages;
import dev.sealant.internal.report.Suggestions;
import dev.sealant.schema.internal.model.Keywords;
import dev.sealant.schema.internal.model.Outline;
import dev.sealant.schema.internal.model.Subschema;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Explains a {@code oneOf} or {@code anyOf} by the variant that the sender meant: first by the kind
 * of the value, then by its tags, then by its keys.
 *
 * @param exclusive whether it is a {@code oneOf}, as tagged unions are exported
 */
record UnionIssues(
    SchemaEvaluator evaluator, Subschema union, boolean exclusive, PlacedValue value) {
  private static final Messages WORDS = Messages.DEFAULT;

  List<Issue> of(List<Subschema> branches) {
    List<Subschema> fitting = only(branches, this::fits);
    List<Subschema> present = only(branches, each -> !kinds(each).equals(Set.of(Kind.NULL)));
    if (!fitting.isEmpty()) {
      return List.of(ambiguity(fitting));
    } else if (branches.stream().allMatch(each -> KeywordFindings.presence(each) != null)) {
      return explain(branches.get(0));
    } else if (present.size() == 1 && branches.size() > 1) {
      return explain(present.get(0));
    }
    List<Subschema> variants = new ArrayList<>();
    flatten(branches, variants, new HashSet<>());
    return byKind(variants);
  }

  private boolean fits(Subschema schema) {
    return evaluator.fits(schema, value.json());
  }

  private List<Issue> explain(Subschema branch) {
    return value.explain(branch, Objects.requireNonNull(evaluator.recall(branch, value.json())));
  }

  private Issue ambiguity(List<Subschema> fitting) {
    List<String> spellings = fitting.stream().map(KeywordFindings::presence).toList();
    Issue issue =
        value.issue(KeywordFindings.ambiguous(fitting.stream().map(Subschema::label).toList()));
    for (String key :
        spellings.stream().allMatch(Objects::nonNull) ? value.keys() : Set.<String>of()) {
      if (spellings.stream().anyMatch(key::equalsIgnoreCase)) {
        issue = value.key(key).issue(WORDS.duplicateKey(key));
      }
    }
    return issue;
  }

  /** Adds the branches, with each that is just another failing union replaced by its own. */
  private void flatten(List<Subschema> branches, List<Subschema> variants, Set<Subschema> seen) {
    for (Subschema branch : only(branches, seen::add)) {
      List<Subschema> inner = branches(branch);
      if (!inner.isEmpty()
          && branch.outline().keys().isEmpty()
          && inner.stream().noneMatch(this::fits)
          && inner.stream().anyMatch(each -> KeywordFindings.presence(each) == null)) {
        flatten(inner, variants, seen);
      } else {
        variants.add(branch);
      }
    }
  }

  private List<Issue> byKind(List<Subschema> all) {
    Found found = value.found();
    List<Subschema> candidates = only(all, each -> kinds(each).contains(value.kind()));
    Issue wrapper = exclusive ? wrapperIssue(all) : null;
    if (wrapper != null) {
      return List.of(wrapper);
    } else if ((candidates.isEmpty() ? all : candidates).stream().allMatch(UnionIssues::lists)) {
      return List.of(value.issue(KeywordFindings.unknownValue(union, literals(all), found)));
    } else if (!candidates.isEmpty()) {
      return byTags(candidates);
    }
    Set<Kind> kinds = all.stream().flatMap(it -> kinds(it).stream()).collect(Collectors.toSet());
    return List.of(
        value.issue(
            kinds.isEmpty()
                ? KeywordFindings.notAllowed(found)
                : exclusive ? WORDS.wrongType(kinds, found) : WORDS.noVariantOfKind(kinds, found)));
  }

  /** The tags of an external union's wrappers; none if these variants are not of that layout. */
  private static List<String> wrapperKeys(List<Subschema> variants) {
    List<String> keys = new ArrayList<>();
    for (Subschema variant : variants) {
      Outline outline = variant.outline();
      List<String> own = outline.keys();
      boolean wrapper =
          own.size() == 1 ? outline.requires(own.get(0)) : !branches(variant).isEmpty();
      if (!own.isEmpty() && (!wrapper || isConstant(outline.at(own.get(0)).get(0)))) {
        return List.of();
      }
      keys.addAll(own);
    }
    return keys.stream().distinct().count() == keys.size() ? keys : List.of();
  }

  private static boolean isConstant(Subschema schema) {
    Set<Object> values = schema.keywords().values();
    return values != null && values.size() == 1;
  }

  private @Nullable Issue wrapperIssue(List<Subschema> all) {
    List<String> wrapped = wrapperKeys(all);
    if (wrapped.isEmpty()) {
      return null;
    }
    List<Option> bare = literals(all);
    List<Option> tags =
        Stream.concat(bare.stream(), KeywordFindings.options(wrapped).stream()).toList();
    if (value.json() instanceof String text) {
      // A branch may take any string of some form, and has a better word on this one.
      boolean free = all.stream().anyMatch(it -> kinds(it).contains(Kind.STRING) && !lists(it));
      return wrapped.contains(text)
          ? value.issue(WORDS.wrongWrapper(text, true))
          : free ? null : value.issue(WORDS.unknownTag(value.found(), union.label(), tags));
    }
    List<Subschema> withAnyKey =
        only(all, each -> each.outline().keys().isEmpty() && kinds(each).contains(Kind.OBJECT));
    boolean oneKey =
        withAnyKey.stream()
            .allMatch(
                it -> it.outline().conjuncts().anyMatch(part -> part.objects().size().max() == 1));
    if (value.kind() != Kind.OBJECT || !oneKey) {
      return null;
    } else if (value.keys().size() != 1) {
      return value.issue(
          value.keys().isEmpty() ? WORDS.missingTag(tags) : WORDS.severalWrapperKeys());
    }
    String key = value.keys().iterator().next();
    if (bare.stream().anyMatch(each -> each.value().equals(key))) {
      return value.issue(WORDS.wrongWrapper(key, false));
    }
    return wrapped.contains(key) || !withAnyKey.isEmpty()
        ? null
        : value.key(key).issue(WORDS.unknownTag(Found.of(key), union.label(), tags));
  }

  private List<Issue> byTags(List<Subschema> all) {
    List<Subschema> candidates = all;
    Set<Object> used = new HashSet<>();
    for (Object place = tagPlace(all, used); place != null; place = tagPlace(candidates, used)) {
      Object tag = place;
      List<Subschema> admitted = only(candidates, each -> admits(each, tag));
      if (admitted.isEmpty()) {
        return List.of(tagIssue(literals(parts(candidates, tag)), tag));
      }
      candidates = admitted;
    }
    return closest(candidates);
  }

  /** A key or position that all variants have, and where they don't all list the same values. */
  private @Nullable Object tagPlace(List<Subschema> variants, Set<Object> used) {
    for (Object place :
        value.kind() == Kind.ARRAY ? List.of(0) : variants.get(0).outline().keys()) {
      if (variants.stream().noneMatch(each -> each.outline().at(place).isEmpty())
          && variants.stream().map(it -> literals(parts(List.of(it), place))).distinct().count() > 1
          && used.add(place)) {
        return place;
      }
    }
    return null;
  }

  /** For each variant, the schema that says the most about a key or position. */
  private static List<Subschema> parts(List<Subschema> variants, Object place) {
    Comparator<Subschema> byChoices =
        Comparator.comparingInt(
            each ->
                Optional.ofNullable(each.outline().values())
                    .map(Set::size)
                    .orElse(Keywords.Count.MANY));
    return variants.stream().map(it -> Collections.min(it.outline().at(place), byChoices)).toList();
  }

  private boolean admits(Subschema variant, Object place) {
    PlacedValue tag = value.child(place);
    return tag == null
        ? place instanceof String && !variant.outline().requires(place)
        : variant.outline().at(place).stream().allMatch(each -> evaluator.fits(each, tag.json()));
  }

  private Issue tagIssue(List<Option> tags, Object place) {
    PlacedValue tag = value.child(place);
    if (tag != null) {
      String label = place instanceof String key ? key : "tag";
      return tag.issue(
          tag.kind() == Kind.NULL
              ? WORDS.nullTag(tags)
              : WORDS.unknownTag(tag.found(), label, tags));
    }
    Finding missing =
        place instanceof String key
            ? WORDS.missingTag(key, Suggestions.misspelling(key, value.keys()), tags)
            : WORDS.missingTag(tags);
    return value.lacks(place, missing, value);
  }

  /** The variant that knows the most of the keys, then the one with the fewest issues. */
  private List<Issue> closest(List<Subschema> candidates) {
    long most = candidates.stream().mapToLong(this::knownKeys).max().orElseThrow();
    List<List<Issue>> accounts = new ArrayList<>();
    for (Subschema each : only(candidates, it -> knownKeys(it) == most)) {
      accounts.add(explain(each));
    }
    List<Issue> best = Collections.min(accounts, Comparator.comparingInt(List::size));
    if (most == 0
        && !(exclusive && value.kind() == Kind.ARRAY)
        && accounts.stream().anyMatch(each -> each.size() == best.size() && !each.equals(best))) {
      List<String> names = candidates.stream().map(Subschema::label).distinct().toList();
      if (names.size() > 1) {
        return List.of(
            value.issue(WORDS.noVariantFits(value.found(), names, literals(candidates))));
      }
    }
    return best;
  }

  private long knownKeys(Subschema variant) {
    return value.keys().stream()
        .filter(
            key -> variant.outline().conjuncts().anyMatch(it -> evaluator.names(it.objects(), key)))
        .count();
  }

  private static boolean lists(Subschema schema) {
    return !literals(List.of(schema)).isEmpty();
  }

  /** The values that these schemas list, or else that their branches do. */
  private static List<Option> literals(List<Subschema> schemas) {
    Set<Object> values = new LinkedHashSet<>();
    addLiterals(schemas, values, new HashSet<>());
    return KeywordFindings.options(values);
  }

  private static void addLiterals(
      List<Subschema> schemas, Set<Object> values, Set<Subschema> seen) {
    for (Subschema schema : only(schemas, seen::add)) {
      Set<Object> own = schema.outline().values();
      values.addAll(own == null ? Set.of() : own);
      addLiterals(own == null ? branches(schema) : List.of(), values, seen);
    }
  }

  private static List<Subschema> branches(Subschema schema) {
    return schema
        .outline()
        .conjuncts()
        .flatMap(each -> each.inPlace().unions().stream().limit(1))
        .flatMap(each -> each.branches().stream())
        .toList();
  }

  private static Set<Kind> kinds(Subschema schema) {
    return schema.outline().kinds();
  }

  private static List<Subschema> only(List<Subschema> schemas, Predicate<Subschema> test) {
    return schemas.stream().filter(test).toList();
  }
}
