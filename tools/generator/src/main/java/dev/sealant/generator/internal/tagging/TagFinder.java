package dev.sealant.generator.internal.tagging;

import dev.sealant.generator.internal.plan.Component;
import dev.sealant.generator.internal.plan.Constraint;
import dev.sealant.generator.internal.plan.Declaration;
import dev.sealant.generator.internal.plan.EnumDeclaration;
import dev.sealant.generator.internal.plan.RecordDeclaration;
import dev.sealant.generator.internal.plan.ValueType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds which key, or first position, tells the records of a union apart. */
final class TagFinder {
  private TagFinder() {}

  /** The only values of a required component; empty if it takes others, or cannot be a tag. */
  static List<Object> tagsOf(@Nullable Component component) {
    if (component == null || !component.required() || component.type().nullable()) {
      return List.of();
    }
    return constantsOf(component.type());
  }

  static List<Object> constantsOf(ValueType type) {
    if (!type.checks().isEmpty()) {
      return List.of();
    } else if (type.declaration() instanceof EnumDeclaration listed) {
      List<Object> tags = List.copyOf(listed.constants.keySet());
      return tags.size() == 1 || tags.stream().allMatch(String.class::isInstance)
          ? tags
          : List.of();
    }
    return type.constraints().size() == 1
            && type.constraints().get(0) instanceof Constraint.Truth truth
        ? List.of(truth.value())
        : List.of();
  }

  static List<Object> tagsOf(Declaration member, String key) {
    return member instanceof RecordDeclaration record ? tagsOf(record.component(key)) : List.of();
  }

  /** As {@link #tagsOf}, for a key that may also be absent. */
  static List<Object> tagsIfPresent(Declaration member, String key) {
    Component component = member instanceof RecordDeclaration record ? record.component(key) : null;
    return component == null || component.type().nullable()
        ? List.of()
        : constantsOf(component.type());
  }

  /** Whether a record has a component for this key that may be absent. */
  static boolean isOptional(Declaration member, String key) {
    Component component = member instanceof RecordDeclaration record ? record.component(key) : null;
    return component != null && !component.required();
  }

  /** The keys that any of these has a tag under, the discriminator first. */
  static Set<String> candidateKeys(List<Declaration> members, @Nullable String discriminator) {
    Set<String> keys = new LinkedHashSet<>();
    if (discriminator != null) {
      keys.add(discriminator);
    }
    for (Declaration member : members) {
      if (member instanceof RecordDeclaration record) {
        record.components.stream()
            .filter(each -> each.role() == Component.Role.KEY && !tagsOf(each).isEmpty())
            .forEach(each -> keys.add(each.key()));
      }
    }
    return keys;
  }

  /**
   * The members by their tags under a key. It leaves out one that has no tag there, or that shares
   * some but not all of its tags with an earlier one. Only one member's tag may be optional, and it
   * cannot share it.
   */
  static Map<List<Object>, List<Declaration>> byTags(
      List<Declaration> members, String key, Function<Declaration, List<Object>> tagsOf) {
    Map<List<Object>, List<Declaration>> groups = new LinkedHashMap<>();
    Set<Object> taken = new HashSet<>();
    List<Object> optionalTags = null;
    for (Declaration member : members) {
      List<Object> tags = tagsOf.apply(member);
      boolean optional = isOptional(member, key);
      boolean isNew = !tags.isEmpty() && Collections.disjoint(taken, tags);
      boolean joins = groups.containsKey(tags) && !tags.equals(optionalTags);
      if (optional ? isNew && optionalTags == null : isNew || joins) {
        groups.computeIfAbsent(tags, unused -> new ArrayList<>()).add(member);
        taken.addAll(tags);
        optionalTags = optional ? tags : optionalTags;
      }
    }
    return groups;
  }
}
