package dev.sealant.internal.family;

import dev.sealant.Layout;
import dev.sealant.internal.json.Literal;
import dev.sealant.internal.report.DeclarationMessages;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds what is wrong with one level of tags. */
final class LevelChecks {
  private LevelChecks() {}

  /** The outer level is the one whose tag's key stands in the same object, if any does. */
  static void check(Level level, @Nullable Level outer, Collection<String> problems) {
    String name = level.type().getSimpleName();
    Map<Literal, Class<?>> owners = new HashMap<>();
    Class<?> unknown = null;
    boolean hasDefault = false;
    for (Level.Member member : level.members()) {
      for (Literal tag : member.tags()) {
        Class<?> other = owners.putIfAbsent(tag, member.type());
        if (other != null) {
          problems.add(
              DeclarationMessages.sameTag(
                  nameOf(other, member.type()), nameOf(member.type(), other), tag));
        }
      }
      if (member.unknown() && unknown != null) {
        problems.add(
            DeclarationMessages.twoUnknown(
                nameOf(unknown, member.type()), nameOf(member.type(), unknown), name));
      }
      unknown = member.unknown() ? member.type() : unknown;
      hasDefault |= member.type() == level.whenMissing() && !member.unknown();
    }
    if (level.whenMissing() != null && !(hasDefault && level.tagging().keyed())) {
      problems.add(
          name
              + " cannot read "
              + level.whenMissing().getSimpleName()
              + " when the tag is missing: that needs one of its tagged variants, in the internal or adjacent layout.");
    }
    if (outer == null) {
      return;
    }
    String key = outer.tagging().key();
    String levels = outer.type().getSimpleName() + " and " + name;
    if (level.tagging().keyed() && level.tagging().key().equals(key)) {
      problems.add(
          levels
              + " are two levels with one key, \""
              + key
              + "\". Give "
              + name
              + " another key, or drop its @Tagged.");
    } else if (!level.tagging().keyed() && level.tagging().layout() != Layout.UNTAGGED) {
      problems.add(
          levels
              + " don't go together: the layout "
              + level.tagging().layout()
              + " has no place for the key \""
              + key
              + "\".");
    }
  }

  /** A class's simple name, or its full one where the other has the same. */
  private static String nameOf(Class<?> type, Class<?> other) {
    return type.getSimpleName().equals(other.getSimpleName())
        ? type.getName()
        : type.getSimpleName();
  }
}
