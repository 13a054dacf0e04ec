package dev.sealant.generator.internal.mapping;

import dev.sealant.generator.internal.plan.Component;
import dev.sealant.generator.internal.plan.Declaration;
import dev.sealant.generator.internal.plan.EnumDeclaration;
import dev.sealant.generator.internal.plan.JavaType;
import dev.sealant.generator.internal.plan.RecordDeclaration;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Gives a key that has the same constant in every record, such as {@code jsonrpc}, a single enum.
 */
public final class SharedConstants {
  private static final int FEWEST_RECORDS = 3;

  private SharedConstants() {}

  public static void share(List<Declaration> types) {
    Map<String, Set<EnumDeclaration>> byKey = new HashMap<>();
    List<RecordDeclaration> records = RecordDeclaration.among(types);
    for (RecordDeclaration record : records) {
      for (Component component : record.components) {
        EnumDeclaration constant = inlineConstant(component);
        if (constant != null) {
          byKey.computeIfAbsent(component.key(), unused -> new LinkedHashSet<>()).add(constant);
        }
      }
    }
    Map<String, EnumDeclaration> shared = new HashMap<>();
    byKey.forEach(
        (key, enums) -> {
          EnumDeclaration first = enums.iterator().next();
          if (enums.size() >= FEWEST_RECORDS
              && enums.stream()
                  .allMatch(it -> it.constants.keySet().equals(first.constants.keySet()))) {
            EnumDeclaration single = new EnumDeclaration(first.place);
            single.constants.putAll(first.constants);
            single.definition = key;
            single.isMadeUp = true;
            shared.put(key, single);
          }
        });
    for (RecordDeclaration record : records) {
      record.components.replaceAll(
          component ->
              inlineConstant(component) != null && shared.containsKey(component.key())
                  ? component.withType(
                      component.type().withType(new JavaType.Declared(shared.get(component.key()))))
                  : component);
    }
  }

  private static @Nullable EnumDeclaration inlineConstant(Component component) {
    return component.role() == Component.Role.KEY
            && component.type().declaration() instanceof EnumDeclaration type
            && type.definition == null
            && type.constants.size() == 1
        ? type
        : null;
  }
}
