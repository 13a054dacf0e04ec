package dev.sealant.generator.internal.naming;

import dev.sealant.generator.internal.plan.Component;
import dev.sealant.generator.internal.plan.Declaration;
import dev.sealant.generator.internal.plan.JavaType;
import dev.sealant.generator.internal.plan.RecordDeclaration;
import dev.sealant.generator.internal.plan.UnionDeclaration;
import dev.sealant.generator.internal.plan.ValueType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Decides where each type is declared. A definition has a file of its own. An inline schema's type
 * is nested in the first type that uses it, and takes that use as a hint for its name.
 */
final class TypePlacement {
  /** Deeper types get files of their own, since a class file's name holds all enclosing names. */
  private static final int DEEPEST = 5;

  private final List<Declaration> files = new ArrayList<>();
  private final Set<Declaration> placed = new HashSet<>();

  /** For a type with a file of its own but no definition: the type that it would be nested in. */
  private final Map<Declaration, Declaration> firstUsers = new HashMap<>();

  /** Places these types and all that they reach. */
  TypePlacement(Collection<Declaration> roots) {
    reachable(roots).stream().filter(type -> type.definition != null).forEach(files::add);
    placed.addAll(files);
    files.sort(
        Comparator.comparingInt(TypePlacement::lateness).thenComparing(type -> type.definition));
    List.copyOf(files).forEach(file -> placeUsedTypes(file, 0));
    breakInheritanceCycles();
  }

  List<Declaration> files() {
    return files;
  }

  @Nullable Declaration firstUser(Declaration file) {
    return firstUsers.get(file);
  }

  /** Unions and merged records borrow from plain definitions, so those choose first. */
  private static int lateness(Declaration type) {
    if (type instanceof UnionDeclaration union) {
      return 1000 + union.members.size();
    }
    return type instanceof RecordDeclaration record ? record.mergedSchemas : 0;
  }

  private static Set<Declaration> reachable(Collection<Declaration> roots) {
    Set<Declaration> found = new LinkedHashSet<>(roots);
    Deque<Declaration> pending = new ArrayDeque<>(roots);
    while (!pending.isEmpty()) {
      Declaration type = pending.remove();
      Stream.concat(type.uses().map(ValueType::declaration), type.supertypes.stream())
          .filter(used -> used != null && found.add(used))
          .forEach(pending::add);
    }
    return found;
  }

  private void placeUsedTypes(Declaration user, int depth) {
    List<Declaration> claimed = new ArrayList<>();
    if (user instanceof UnionDeclaration union) {
      union.members.stream().filter(placed::add).forEach(claimed::add);
    } else if (user instanceof RecordDeclaration record) {
      for (Component component : record.components) {
        boolean aboutOwner = component.role() == Component.Role.VALUE;
        claim(component.type(), aboutOwner ? "" : component.key(), claimed);
      }
    }
    for (Declaration type : claimed) {
      if (depth < DEEPEST) {
        type.owner = user;
        user.nested.add(type);
      } else {
        moveToOwnFile(type, user);
      }
    }
    claimed.forEach(type -> placeUsedTypes(type, type.owner == null ? 0 : depth + 1));
  }

  private void claim(ValueType use, String hint, List<Declaration> claimed) {
    if (use.type() instanceof JavaType.ListOf list) {
      claim(list.element(), hint.isEmpty() ? "item" : Identifiers.singular(hint), claimed);
    } else if (use.type() instanceof JavaType.MapOf map) {
      String singular = Identifiers.singular(hint);
      claim(map.key(), hint + " key", claimed);
      claim(map.value(), singular.endsWith(" item") ? hint + " entry" : singular, claimed);
    } else {
      Declaration type =
          use.type() instanceof JavaType.OpenEnum open ? open.known() : use.declaration();
      if (type != null && placed.add(type)) {
        type.nameHints.add(0, hint.isEmpty() ? "value" : hint);
        claimed.add(type);
      }
    }
  }

  private void moveToOwnFile(Declaration type, Declaration user) {
    user.nested.remove(type);
    type.owner = null;
    files.add(type);
    firstUsers.put(type, user);
  }

  /** Java forbids {@code record A() implements A.Union}, also by way of other types. */
  private void breakInheritanceCycles() {
    for (Declaration type : files.stream().flatMap(Declaration::withNested).toList()) {
      for (UnionDeclaration union : type.supertypes) {
        // A level of tags moves with the union that it is a level of.
        Declaration outermost = union;
        while (outermost.owner != null && outermost.supertypes.contains(outermost.owner)) {
          outermost = outermost.owner;
        }
        if (outermost.owner != null && dependsOn(union, type, new HashSet<>())) {
          moveToOwnFile(outermost, outermost.owner);
        }
      }
    }
  }

  private static boolean dependsOn(Declaration type, Declaration on, Set<Declaration> seen) {
    return type == on
        || (seen.add(type)
            && Stream.concat(Stream.ofNullable(type.owner), type.supertypes.stream())
                .anyMatch(next -> dependsOn(next, on, seen)));
  }
}
