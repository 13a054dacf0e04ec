package dev.sealant.generator.internal.tagging;

import dev.sealant.Layout;
import dev.sealant.generator.internal.plan.Component;
import dev.sealant.generator.internal.plan.Declaration;
import dev.sealant.generator.internal.plan.Documentation;
import dev.sealant.generator.internal.plan.EnumDeclaration;
import dev.sealant.generator.internal.plan.JavaType;
import dev.sealant.generator.internal.plan.RecordDeclaration;
import dev.sealant.generator.internal.plan.UnionDeclaration;
import dev.sealant.generator.internal.plan.ValueType;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Lets types take what a later version of their schema adds: more variants, and more constants. */
final class Tolerance {
  /** The keys whose constants choose a variant. They stay closed, or the wrong one would fit. */
  private final Map<Declaration, Set<String>> choosingKeys = new HashMap<>();

  private final Set<UnionDeclaration> opened = new HashSet<>();

  private Tolerance() {}

  /** Takes the key of each tagged record's tag. */
  static void apply(List<Declaration> types, Map<Declaration, String> tagKeys) {
    Tolerance tolerance = new Tolerance();
    tagKeys.forEach(tolerance::choosesBy);
    for (Declaration type : types) {
      if (type instanceof UnionDeclaration union) {
        tolerance.findChoosingKeys(union);
        tolerance.addUnknownVariant(union);
      }
    }
    RecordDeclaration.among(types).forEach(tolerance::openEnums);
  }

  private void choosesBy(Declaration variant, String key) {
    choosingKeys.computeIfAbsent(variant, unused -> new HashSet<>()).add(key);
  }

  private void findChoosingKeys(UnionDeclaration union) {
    for (Declaration member : union.members) {
      if (member instanceof UnionDeclaration level) {
        findChoosingKeys(level);
      }
    }
    if (union.layout == Layout.UNTAGGED) {
      for (String key : TagFinder.candidateKeys(union.members, null)) {
        if (union.members.stream()
                .map(it -> TagFinder.tagsOf(it, key))
                .filter(tags -> !tags.isEmpty())
                .distinct()
                .count()
            > 1) {
          union.members.forEach(member -> choosesBy(member, key));
        }
      }
    }
  }

  /**
   * It goes to the tagged levels if there are any, so a known tag with a bad body stays an issue.
   */
  private void addUnknownVariant(UnionDeclaration union) {
    List<UnionDeclaration> levels =
        union.members.stream()
            .filter(member -> member instanceof UnionDeclaration && member.tags.isEmpty())
            .map(UnionDeclaration.class::cast)
            .toList();
    levels.forEach(this::addUnknownVariant);
    if (levels.isEmpty() && opened.add(union)) {
      RecordDeclaration unknown =
          new RecordDeclaration(union.place, RecordDeclaration.Style.UNKNOWN);
      unknown.nameHints.add("Unrecognized");
      unknown.documentation = Documentation.of("A variant that this version of the schema lacks.");
      if (union.layout != Layout.UNTAGGED) {
        ValueType text = ValueType.of(JavaType.Existing.of(String.class));
        unknown.components.add(Component.of(Component.Role.POSITION, "tag", text));
      }
      unknown.components.add(
          Component.of(Component.Role.POSITION, "json", ValueType.of(new JavaType.Tree(""))));
      union.permit(unknown);
    }
  }

  private void openEnums(RecordDeclaration record) {
    Set<String> closed = choosingKeys.getOrDefault(record, Set.of());
    record.components.replaceAll(
        each -> closed.contains(each.key()) ? each : each.withType(opened(each.type())));
  }

  /** An enum of one constant is a version or a mark, and stays one. */
  private static ValueType opened(ValueType use) {
    if (use.type() instanceof JavaType.ListOf list) {
      return use.withType(new JavaType.ListOf(opened(list.element()), list.unique()));
    } else if (use.type() instanceof JavaType.MapOf map) {
      ValueType key =
          map.key().declaration() == null
              ? map.key()
              : ValueType.of(JavaType.Existing.of(String.class));
      return use.withType(new JavaType.MapOf(key, opened(map.value())));
    }
    return use.declaration() instanceof EnumDeclaration known
            && known.constants.size() > 1
            && known.constants.keySet().stream().noneMatch(Boolean.class::isInstance)
        ? use.withType(new JavaType.OpenEnum(known))
        : use;
  }
}
