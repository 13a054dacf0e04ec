package dev.sealant.schema.internal.validate;

import dev.sealant.Issue;
import dev.sealant.internal.json.Kind;
import dev.sealant.internal.json.Literal;
import dev.sealant.internal.model.Option;
import dev.sealant.internal.report.Found;
import dev.sealant.internal.report.Messages;
import dev.sealant.internal.report.Suggestions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Explains a {@code oneOf} or {@code anyOf} by the variant that the sender meant: first by the kind
 * of the value, then by its tags, then by its keys.
 */
final class UnionExplainer {
  private static final Messages WORDS = Messages.DEFAULT;

  private final Everit everit;
  private final Explainer explainer;

  UnionExplainer(Everit everit, Explainer explainer) {
    this.everit = everit;
    this.explainer = explainer;
  }

  List<Issue> explain(Subschema union, String keyword, Node value) {
    List<Subschema> branches = union.children(keyword);
    List<Subschema> fitting =
        branches.stream().filter(each -> everit.accepts(each, value)).toList();
    boolean exclusive = keyword.equals("oneOf");
    if (branches.isEmpty() || fitting.size() == 1 || (!exclusive && !fitting.isEmpty())) {
      return List.of();
    } else if (!fitting.isEmpty()) {
      return List.of(ambiguity(fitting, value));
    } else if (branches.stream().allMatch(each -> Outlines.presence(each) != null)) {
      return explainer.explain(branches.get(0), value);
    }
    List<Subschema> present =
        branches.stream().filter(each -> !Outlines.kinds(each).equals(Set.of(Kind.NULL))).toList();
    if (present.size() == 1 && present.size() < branches.size()) {
      return explainer.explain(present.get(0), value);
    }
    return byKind(union, variants(branches, value), exclusive, value);
  }

  private static Issue ambiguity(List<Subschema> fitting, Node value) {
    List<String> spellings = fitting.stream().map(Outlines::presence).toList();
    Issue issue =
        value.issue(SchemaMessages.ambiguous(fitting.stream().map(Subschema::name).toList()));
    if (spellings.stream().allMatch(Objects::nonNull)) {
      for (Map.Entry<String, Node> member : value.members.entrySet()) {
        if (spellings.stream().anyMatch(member.getKey()::equalsIgnoreCase)) {
          issue = member.getValue().key().issue(WORDS.duplicateKey(member.getKey()));
        }
      }
    }
    return issue;
  }

  /** The branches, with each that is just another failing union replaced by its own. */
  private List<Subschema> variants(List<Subschema> branches, Node value) {
    List<Subschema> variants = new ArrayList<>();
    for (Subschema branch : branches) {
      List<Subschema> inner =
          branch.conjuncts().stream().flatMap(each -> each.branches().stream()).toList();
      boolean group =
          !inner.isEmpty()
              && branch.conjuncts().stream().noneMatch(each -> each.has("properties"))
              && inner.stream().noneMatch(each -> everit.accepts(each, value));
      variants.addAll(group ? variants(inner, value) : List.of(branch));
    }
    return variants;
  }

  private List<Issue> byKind(Subschema union, List<Subschema> all, boolean tagged, Node value) {
    Found found = value.found();
    List<Subschema> candidates =
        all.stream().filter(each -> Outlines.kinds(each).contains(value.kind())).toList();
    List<Option> bare = Outlines.literals(all);
    List<Option> wrapped = tagged ? wrapperKeys(all) : List.of();
    if (!wrapped.isEmpty()) {
      Issue issue = wrapperIssue(union, bare, wrapped, all, value);
      if (issue != null) {
        return List.of(issue);
      }
    }
    List<Subschema> listing = candidates.isEmpty() ? all : candidates;
    if (listing.stream().noneMatch(each -> Outlines.literals(each).isEmpty())) {
      return List.of(value.issue(KeywordIssues.unknownValue(union, bare, found)));
    } else if (candidates.isEmpty()) {
      Set<Kind> kinds =
          all.stream().flatMap(each -> Outlines.kinds(each).stream()).collect(Collectors.toSet());
      return List.of(
          value.issue(
              kinds.isEmpty()
                  ? SchemaMessages.notAllowed(found)
                  : tagged ? WORDS.wrongType(kinds, found) : WORDS.noVariantOfKind(kinds, found)));
    }
    return byTags(candidates, tagged, value);
  }

  /** The tags of an external union's wrappers; none if these variants are not of that layout. */
  private static List<Option> wrapperKeys(List<Subschema> variants) {
    List<Option> keys = new ArrayList<>();
    for (Subschema variant : variants) {
      List<String> own = Outlines.keys(variant);
      if (!own.isEmpty()) {
        Subschema body = Objects.requireNonNull(Outlines.part(variant, own.get(0)));
        boolean aliases = variant.conjuncts().stream().anyMatch(each -> each.has("oneOf"));
        boolean one = variant.conjuncts().stream().anyMatch(each -> each.required().equals(own));
        if (!(own.size() == 1 ? one : aliases) || body.has("const")) {
          return List.of();
        }
        own.forEach(key -> keys.add(Option.of(new Literal(key), key)));
      }
    }
    return keys.stream().distinct().count() == keys.size() ? keys : List.of();
  }

  private static @Nullable Issue wrapperIssue(
      Subschema union, List<Option> bare, List<Option> wrapped, List<Subschema> all, Node value) {
    List<Option> tags = Stream.concat(bare.stream(), wrapped.stream()).toList();
    Predicate<String> isWrapped = key -> wrapped.stream().anyMatch(tag -> tag.value().equals(key));
    String text = value.found().text();
    if (value.kind() == Kind.STRING) {
      return value.issue(
          isWrapped.test(text)
              ? WORDS.wrongWrapper(text, true)
              : WORDS.unknownTag(value.found(), union.name(), tags));
    }
    List<Subschema> withAnyKey =
        all.stream()
            .filter(
                each -> Outlines.keys(each).isEmpty() && Outlines.kinds(each).contains(Kind.OBJECT))
            .toList();
    boolean oneKey =
        withAnyKey.stream()
            .allMatch(
                each -> each.conjuncts().stream().anyMatch(part -> part.has("maxProperties")));
    if (value.kind() != Kind.OBJECT || !oneKey) {
      return null;
    } else if (value.members.size() != 1) {
      return value.issue(
          value.members.isEmpty() ? WORDS.missingTag(tags) : WORDS.severalWrapperKeys());
    }
    Node tag = value.members.values().iterator().next().key();
    String key = tag.found().text();
    if (bare.stream().anyMatch(each -> each.value().equals(key))) {
      return value.issue(WORDS.wrongWrapper(key, false));
    }
    return isWrapped.test(key) || !withAnyKey.isEmpty()
        ? null
        : tag.issue(WORDS.unknownTag(tag.found(), union.name(), tags));
  }

  private List<Issue> byTags(List<Subschema> all, boolean tagged, Node value) {
    List<Subschema> candidates = all;
    List<?> places = value.kind() == Kind.ARRAY ? List.of(0) : Outlines.keys(all.get(0));
    Set<Object> used = new HashSet<>();
    for (Object place = tagPlace(candidates, places, used);
        place != null;
        place = tagPlace(candidates, Outlines.keys(candidates.get(0)), used)) {
      Object tag = place;
      List<Subschema> admitted =
          candidates.stream().filter(each -> admits(each, tag, value)).toList();
      if (admitted.isEmpty()) {
        return List.of(tagIssue(candidates, tag, value));
      }
      candidates = admitted;
    }
    return closest(candidates, tagged, value);
  }

  /** A key or position that all variants have, and where they don't all list the same values. */
  private static @Nullable Object tagPlace(
      List<Subschema> variants, List<?> places, Set<Object> used) {
    for (Object place : places) {
      List<Subschema> parts = parts(variants, place);
      if (parts.size() == variants.size()
          && parts.stream().map(Outlines::literals).distinct().count() > 1
          && used.add(place)) {
        return place;
      }
    }
    return null;
  }

  private static List<Subschema> parts(List<Subschema> variants, Object place) {
    return variants.stream()
        .map(each -> Outlines.part(each, place))
        .filter(Objects::nonNull)
        .toList();
  }

  private boolean admits(Subschema variant, Object place, Node value) {
    Node tag = value.child(place);
    if (tag == null) {
      return place instanceof String
          && variant.conjuncts().stream().noneMatch(each -> each.required().contains(place));
    }
    return everit.accepts(Objects.requireNonNull(Outlines.part(variant, place)), tag);
  }

  private static Issue tagIssue(List<Subschema> variants, Object place, Node value) {
    List<Option> tags = Outlines.literals(parts(variants, place));
    Node tag = value.child(place);
    if (tag != null) {
      String label = place instanceof String key ? key : "tag";
      return tag.issue(
          tag.kind() == Kind.NULL
              ? WORDS.nullTag(tags)
              : WORDS.unknownTag(tag.found(), label, tags));
    }
    if (!(place instanceof String key)) {
      return value.lacks(place, WORDS.missingTag(tags), value);
    }
    String misspelt = Suggestions.misspelling(key, value.members.keySet());
    return value.lacks(key, WORDS.missingTag(key, misspelt, tags), value);
  }

  /** The variant that knows the most of the keys, then the one with the fewest issues. */
  private List<Issue> closest(List<Subschema> candidates, boolean tagged, Node value) {
    long most = candidates.stream().mapToLong(each -> knownKeys(each, value)).max().orElseThrow();
    List<List<Issue>> accounts =
        candidates.stream()
            .filter(each -> knownKeys(each, value) == most)
            .map(each -> explainer.explain(each, value))
            .distinct()
            .sorted(Comparator.comparingInt(List::size))
            .toList();
    boolean tie = accounts.size() > 1 && accounts.get(0).size() == accounts.get(1).size();
    if (tie && most == 0 && !(tagged && value.kind() == Kind.ARRAY)) {
      List<String> names = candidates.stream().map(Subschema::name).distinct().toList();
      List<Option> literals = Outlines.literals(candidates);
      if (literals.isEmpty() || names.size() > 1) {
        return List.of(value.issue(WORDS.noVariantFits(value.found(), names, literals)));
      }
    }
    return accounts.get(0);
  }

  private long knownKeys(Subschema variant, Node value) {
    List<Subschema> parts = variant.conjuncts();
    return value.members.keySet().stream()
        .filter(key -> parts.stream().anyMatch(part -> !explainer.schemasOf(part, key).isEmpty()))
        .count();
  }
}
