package dev.sealant.generator.internal.tagging;

import dev.sealant.Layout;
import dev.sealant.generator.internal.plan.Declaration;
import dev.sealant.generator.internal.plan.RecordDeclaration;
import dev.sealant.generator.internal.plan.UnionDeclaration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Gives each union its tag and layout. A record has one wire form in all its unions, so it is
 * tagged once. A union that the tags do not cover is untagged, with a tagged level for those that
 * have one.
 */
public final class UnionTagging {
  private final List<UnionDeclaration> unions = new ArrayList<>();
  private final Map<Declaration, Integer> memberships = new HashMap<>();

  /** For each record that has been tagged: the key of its tag. */
  private final Map<Declaration, String> tagKeys = new LinkedHashMap<>();

  private final Map<UnionDeclaration, List<Declaration>> variants = new HashMap<>();

  private UnionTagging(List<Declaration> types) {
    for (Declaration type : types) {
      if (type instanceof UnionDeclaration union) {
        unions.add(union);
        variants.put(union, List.copyOf(union.members));
        union.members.forEach(member -> memberships.merge(member, 1, Integer::sum));
      }
    }
    memberships.keySet().forEach(member -> member.isStandAlone = false);
    unions.sort(Comparator.comparing(union -> union.place));
  }

  /** With {@code tolerant}, the types then take what a later version of the schema adds. */
  public static void apply(List<Declaration> types, boolean tolerant) {
    UnionTagging tagging = new UnionTagging(types);
    tagging.tag();
    // A group would have to share its union's unknown variant.
    if (!tolerant) {
      tagging.unions.forEach(tagging::extendOuterUnions);
    }
    tagging.useDefinitionsAsLevels();
    if (tolerant) {
      Tolerance.apply(types, tagging.tagKeys);
    }
  }

  private void tag() {
    List<UnionDeclaration> keyed = new ArrayList<>(unions);
    // A union that tags can cover whole has the first choice of keys.
    keyed.forEach(union -> chooseKey(union, true));
    keyed.removeIf(
        union ->
            hasOwnVariants(union)
                && union.members.stream().noneMatch(tagKeys::containsKey)
                && (CompactLayouts.tryExternal(union) || CompactLayouts.tryTuple(union)));
    keyed.forEach(union -> chooseKey(union, false));
    tagKeys.forEach(UnionTagging::moveTagOutOfComponents);
    for (UnionDeclaration union : keyed) {
      boolean hasOwnVariants = hasOwnVariants(union);
      arrangeLevels(union);
      if (hasOwnVariants && union.layout == Layout.INTERNAL) {
        CompactLayouts.tryAdjacent(union);
      }
    }
  }

  private boolean hasOwnVariants(UnionDeclaration union) {
    return union.members.stream().allMatch(member -> memberships.getOrDefault(member, 0) == 1);
  }

  /** Tags the members under the key that tells the most of them apart. */
  private void chooseKey(UnionDeclaration union, boolean onlyIfAll) {
    String best = null;
    Map<List<Object>, List<Declaration>> bestGroups = Map.of();
    for (String key : TagFinder.candidateKeys(union.members, union.discriminator)) {
      Map<List<Object>, List<Declaration>> groups =
          TagFinder.byTags(union.members, key, member -> tagsUnder(key, member, onlyIfAll));
      boolean coversAll =
          groups.values().stream().mapToInt(List::size).sum() == union.members.size();
      boolean better =
          groups.size() > Math.max(1, bestGroups.size())
              && (best == null || !best.equals(union.discriminator));
      if (better && (coversAll || !onlyIfAll)) {
        best = key;
        bestGroups = groups;
      }
    }
    for (Map.Entry<List<Object>, List<Declaration>> group : bestGroups.entrySet()) {
      for (Declaration member : group.getValue()) {
        if (tagKeys.put(member, best) == null) {
          CompactLayouts.setTags(member, group.getKey());
        }
      }
    }
  }

  /**
   * An optional tag ties its record's hands in every union, so it is taken only to tag one whole.
   */
  private List<Object> tagsUnder(String key, Declaration member, boolean mayBeOptional) {
    if (!tagKeys.getOrDefault(member, key).equals(key)) {
      return List.of();
    }
    return mayBeOptional ? TagFinder.tagsIfPresent(member, key) : TagFinder.tagsOf(member, key);
  }

  /** With several tags or an optional one, a variant keeps the component to write what it read. */
  private static void moveTagOutOfComponents(Declaration variant, String key) {
    RecordDeclaration record = (RecordDeclaration) variant;
    if (variant.tags.size() == 1 && !TagFinder.isOptional(variant, key)) {
      record.components.remove(record.component(key));
    }
  }

  private void arrangeLevels(UnionDeclaration union) {
    List<Declaration> left = new ArrayList<>(CompactLayouts.takeMembers(union));
    int count = left.size();
    while (!left.isEmpty()) {
      String key = tagKeys.get(left.get(0));
      if (key == null) {
        union.permit(left.remove(0));
        continue;
      }
      Map<List<Object>, List<Declaration>> groups =
          TagFinder.byTags(
              left, key, member -> key.equals(tagKeys.get(member)) ? member.tags : List.of());
      groups.values().forEach(left::removeAll);
      boolean whole = groups.values().stream().mapToInt(List::size).sum() == count;
      UnionDeclaration level = whole ? union : subUnion(union, "by " + key);
      level.layout = Layout.INTERNAL;
      level.tagKey = key;
      groups.forEach((tags, members) -> addVariants(level, tags, members));
    }
  }

  /** Variants with the same tag are told apart by their other keys, one level down. */
  private static void addVariants(
      UnionDeclaration level, List<Object> tags, List<Declaration> members) {
    UnionDeclaration parent = level;
    if (TagFinder.isOptional(members.get(0), level.tagKey)) {
      level.whenMissing = members.get(0);
    }
    if (members.size() > 1) {
      parent = subUnion(level, "any " + tags.get(0));
      parent.tags = tags;
    }
    members.forEach(parent::permit);
  }

  private static UnionDeclaration subUnion(UnionDeclaration union, String name) {
    UnionDeclaration sub = new UnionDeclaration(union.place);
    sub.nameHints.add(name);
    union.permit(sub);
    return sub;
  }

  /** A union whose schema lists another as a branch has that one as a group of its variants. */
  private void extendOuterUnions(UnionDeclaration outer) {
    List<UnionDeclaration> included = new ArrayList<>(outer.includedUnions);
    included.sort(Comparator.comparingInt(inner -> -variantsOf(inner).size()));
    for (UnionDeclaration inner : included) {
      if (outer.layout == Layout.INTERNAL
          && inner.layout == Layout.INTERNAL
          && inner.tagKey.equals(outer.tagKey)
          && inner.checks.isEmpty()
          && variantsOf(inner).size() < variantsOf(outer).size()
          && outer.members.containsAll(variantsOf(inner))) {
        for (Declaration variant : variantsOf(inner)) {
          variant.supertypes.remove(outer);
          outer.members.remove(variant);
        }
        outer.permit(inner);
        inner.group = true;
      }
    }
  }

  private List<Declaration> variantsOf(UnionDeclaration union) {
    return Objects.requireNonNull(variants.get(union));
  }

  /** Where a definition has just the variants of a tagged level, it takes that level's place. */
  private void useDefinitionsAsLevels() {
    Map<Set<Declaration>, UnionDeclaration> byVariants = new HashMap<>();
    for (UnionDeclaration union : unions) {
      if (union.definition != null
          && union.layout == Layout.INTERNAL
          && !union.group
          && union.checks.isEmpty()) {
        byVariants.putIfAbsent(Set.copyOf(union.members), union);
      }
    }
    for (UnionDeclaration outer : unions) {
      for (int i = 0; i < outer.members.size() && outer.layout == Layout.UNTAGGED; i++) {
        if (outer.members.get(i) instanceof UnionDeclaration level) {
          UnionDeclaration same = byVariants.get(Set.copyOf(level.members));
          if (same != null) {
            level.members.forEach(variant -> variant.supertypes.remove(level));
            outer.members.set(i, same);
            same.supertypes.add(outer);
          }
        }
      }
    }
  }
}
