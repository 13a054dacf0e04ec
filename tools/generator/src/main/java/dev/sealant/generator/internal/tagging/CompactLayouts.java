package dev.sealant.generator.internal.tagging;

import dev.sealant.Layout;
import dev.sealant.generator.internal.plan.Component;
import dev.sealant.generator.internal.plan.Declaration;
import dev.sealant.generator.internal.plan.Documentation;
import dev.sealant.generator.internal.plan.RecordDeclaration;
import dev.sealant.generator.internal.plan.UnionDeclaration;
import dev.sealant.generator.internal.plan.ValueType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Recognises the layouts in which a variant is not simply an object with a tag among its keys. They
 * change what a variant's record holds, so each needs variants that no other union has.
 */
final class CompactLayouts {
  private CompactLayouts() {}

  /** {@code {"Move": {...}}} and {@code "Stop"}: each variant is one key, or one string. */
  static boolean tryExternal(UnionDeclaration union) {
    List<Object> tags = new ArrayList<>();
    int objects = 0;
    for (Declaration member : union.members) {
      if (isClosedObject(member) && onlyContent((RecordDeclaration) member) != null) {
        tags.add(((RecordDeclaration) member).components.get(0).key());
        objects++;
      } else if (unitTags(member).isEmpty()) {
        return false;
      }
      tags.addAll(unitTags(member));
    }
    if (objects < 2 || Set.copyOf(tags).size() < tags.size() || tags.contains("\0")) {
      return false;
    }
    union.layout = Layout.EXTERNAL;
    for (Declaration member : takeMembers(union)) {
      if (isClosedObject(member)) {
        RecordDeclaration record = (RecordDeclaration) member;
        setTag(record, record.components.get(0).key());
        standForContent(record);
        union.permit(record);
      }
      for (Object tag : unitTags(member)) {
        RecordDeclaration unit =
            new RecordDeclaration(member.place, RecordDeclaration.Style.OBJECT);
        setTag(unit, tag);
        union.permit(unit);
      }
    }
    return true;
  }

  private static List<Object> unitTags(Declaration member) {
    ValueType value = ValueType.of(member);
    if (member instanceof RecordDeclaration record
        && record.style == RecordDeclaration.Style.VALUE
        && record.definition == null) {
      value = record.components.get(0).type();
    }
    List<Object> tags = TagFinder.constantsOf(value);
    return tags.stream().allMatch(String.class::isInstance) ? tags : List.of();
  }

  /** {@code ["Move", 1, 2]}: each variant is a row of positions, and the first is its tag. */
  static boolean tryTuple(UnionDeclaration union) {
    Set<Object> seen = new HashSet<>();
    for (Declaration member : union.members) {
      if (!(member instanceof RecordDeclaration record)
          || record.style != RecordDeclaration.Style.POSITIONAL
          || TagFinder.tagsOf(record.components.get(0)).size() != 1
          || !seen.addAll(TagFinder.tagsOf(record.components.get(0)))) {
        return false;
      }
    }
    union.layout = Layout.TUPLE;
    for (Declaration member : takeMembers(union)) {
      setTag(member, TagFinder.tagsOf(((RecordDeclaration) member).components.remove(0)).get(0));
      union.permit(member);
    }
    return true;
  }

  /**
   * {@code {"t": "Move", "c": {...}}}: beside its tag, each variant has the same one key or none.
   * It takes a union that has the internal layout, and whose variants have given up their tag's
   * key.
   */
  static void tryAdjacent(UnionDeclaration union) {
    List<String> contentKeys = new ArrayList<>();
    for (Declaration member : union.members) {
      if (!isClosedObject(member) || member.tags.size() != 1) {
        return;
      }
      RecordDeclaration record = (RecordDeclaration) member;
      Component content = onlyContent(record);
      if (content != null) {
        contentKeys.add(content.key());
      } else if (!record.components.isEmpty()) {
        return;
      }
    }
    if (contentKeys.size() > 1 && Set.copyOf(contentKeys).size() == 1) {
      union.layout = Layout.ADJACENT;
      union.contentKey = contentKeys.get(0);
      union.members.forEach(member -> standForContent((RecordDeclaration) member));
    }
  }

  private static boolean isClosedObject(Declaration type) {
    return type instanceof RecordDeclaration record
        && record.style == RecordDeclaration.Style.OBJECT
        && record.checks.isEmpty()
        && record.components.stream().allMatch(each -> each.role() == Component.Role.KEY);
  }

  private static @Nullable Component onlyContent(RecordDeclaration record) {
    return record.components.size() == 1 && record.components.get(0).required()
        ? record.components.get(0)
        : null;
  }

  /** Makes a record stand for the value of its only key. An inline object lends its components. */
  private static void standForContent(RecordDeclaration record) {
    if (record.components.isEmpty()) {
      return;
    }
    Component content = record.components.remove(0);
    if (record.documentation.equals(Documentation.NONE)) {
      record.documentation = content.documentation();
    }
    if (content.type().declaration() instanceof RecordDeclaration inner
        && content.type().equals(ValueType.of(inner))
        && inner.definition == null
        && inner.isStandAlone
        && inner.checks.isEmpty()
        && !inner.components.isEmpty()) {
      record.style = inner.style;
      record.components.addAll(inner.components);
    } else {
      record.style = RecordDeclaration.Style.VALUE;
      record.components.add(Component.value(content.type()));
    }
  }

  static void setTag(Declaration variant, Object tag) {
    setTags(variant, List.of(tag));
  }

  /** A variant without a title is named after its tag. */
  static void setTags(Declaration variant, List<Object> tags) {
    variant.tags = tags;
    String hint = tags.stream().limit(2).map(Object::toString).collect(Collectors.joining(" or "));
    variant.nameHints.add(0, hint);
  }

  static List<Declaration> takeMembers(UnionDeclaration union) {
    List<Declaration> members = List.copyOf(union.members);
    union.members.clear();
    return members;
  }
}
