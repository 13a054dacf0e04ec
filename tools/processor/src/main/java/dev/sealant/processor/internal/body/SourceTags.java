package dev.sealant.processor.internal.body;

import dev.sealant.internal.json.Literal;
import dev.sealant.internal.match.MatchMessages;
import dev.sealant.processor.internal.declare.Hierarchy;
import dev.sealant.processor.internal.declare.Level;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** The tags of a sealed type or an enum, at every level, as {@code Variants} knows them. */
final class SourceTags {
  private final TypeElement type;
  private final Map<String, Set<Element>> owners = new HashMap<>();
  private final List<String> listed = new ArrayList<>();
  private boolean unknown;

  private SourceTags(TypeElement type) {
    this.type = type;
  }

  /** The tags of a type, or null if they depend on more than its own declaration. */
  static @Nullable SourceTags of(@Nullable TypeElement type) {
    if (type == null || Hierarchy.isVariant(type)) {
      return null;
    }
    SourceTags tags = new SourceTags(type);
    if (type.getKind() == ElementKind.ENUM) {
      tags.add(Level.ofEnum(type));
    } else if (Hierarchy.isUnion(type) && Level.isInSight(type)) {
      tags.add(Level.ofUnion(type));
    } else {
      return null;
    }
    return tags;
  }

  private void add(Level level) {
    for (Level.Member member : level.members()) {
      unknown |= member.tags().isEmpty();
      member.tags().stream().limit(1).forEach(tag -> listed.add(tag.text()));
      for (Literal tag : member.tags()) {
        owners.computeIfAbsent(tag.text(), unused -> new HashSet<>()).add(member.element());
      }
      if (Level.isNested(member.element())) {
        add(Level.ofUnion((TypeElement) member.element()));
      } else if (member.element().getKind() == ElementKind.ENUM) {
        add(Level.ofEnum((TypeElement) member.element()));
      }
    }
  }

  /** Whether a value may have any tag at all. */
  boolean hasUnknown() {
    return unknown;
  }

  /** The one variant or constant that has this tag, or null. */
  @Nullable Element ownerOf(String tag) {
    Set<Element> all = owners.getOrDefault(tag, Set.of());
    return all.size() == 1 ? all.iterator().next() : null;
  }

  @Nullable String faultOf(String tag) {
    return owners.containsKey(tag)
        ? null
        : MatchMessages.unknownTag(tag, type.getSimpleName().toString(), listed);
  }
}
