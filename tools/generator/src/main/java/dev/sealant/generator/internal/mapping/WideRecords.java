package dev.sealant.generator.internal.mapping;

import dev.sealant.generator.internal.plan.Component;
import dev.sealant.generator.internal.plan.Declaration;
import dev.sealant.generator.internal.plan.RecordDeclaration;
import dev.sealant.generator.internal.plan.ValueType;
import java.util.ArrayList;
import java.util.List;

/** Splits a record that has too many components for a constructor into parts that are unwrapped. */
public final class WideRecords {
  /** A constructor takes 254 words, and a {@code long} or a {@code double} is two. */
  private static final int MOST_COMPONENTS = 120;

  private static final int PART_SIZE = 100;

  private WideRecords() {}

  public static void split(List<Declaration> types) {
    for (Declaration type : types) {
      while (type instanceof RecordDeclaration record
          && record.components.size() > MOST_COMPONENTS) {
        split(record);
      }
    }
  }

  private static void split(RecordDeclaration record) {
    List<Component> movable = new ArrayList<>(record.components);
    movable.removeIf(component -> component.role() == Component.Role.EXTRAS);
    record.components.removeIf(component -> component.role() != Component.Role.EXTRAS);
    for (int start = 0; start < movable.size(); start += PART_SIZE) {
      RecordDeclaration part = new RecordDeclaration(record.place, RecordDeclaration.Style.OBJECT);
      part.components.addAll(movable.subList(start, Math.min(movable.size(), start + PART_SIZE)));
      int index = start / PART_SIZE;
      record.components.add(
          index, Component.of(Component.Role.PART, "part" + (index + 1), ValueType.of(part)));
    }
  }
}
