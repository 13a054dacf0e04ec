package dev.sealant.processor.internal.body;

import dev.sealant.internal.match.MatchMessages;
import dev.sealant.internal.match.Region;
import dev.sealant.processor.internal.declare.Hierarchy;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.PrimitiveType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** The regions of types and constants in source code, named as they are at run time. */
record SourceRegions(Types types) {
  private static final String OBJECT = Object.class.getName();

  /** The region of a class literal's type or of a constant; null if it has none that is sure. */
  @Nullable Region of(@Nullable Object constant) {
    if (constant instanceof TypeMirror type) {
      TypeElement element = elementOf(type);
      return element == null ? null : ofType(element);
    } else if (constant instanceof TypeElement type) {
      return ofType(type);
    } else if (constant instanceof VariableElement named) {
      return ofConstant(named);
    }
    return constant == null ? null : ofLiteral(constant);
  }

  /** The class of a type, boxed if need be; or null. */
  @Nullable TypeElement elementOf(@Nullable TypeMirror type) {
    return type != null && type.getKind().isPrimitive()
        ? types.boxedClass((PrimitiveType) type)
        : Hierarchy.elementOf(type);
  }

  static Region ofType(TypeElement type) {
    return Region.of(idOf(type), type.getSimpleName().toString(), supertypes(type), parts(type));
  }

  private static Region ofConstant(VariableElement constant) {
    return Region.of(
        constant,
        constant.getSimpleName().toString(),
        supertypes((TypeElement) Objects.requireNonNull(constant.getEnclosingElement())),
        null);
  }

  private static Region ofLiteral(Object value) {
    Set<Object> around = new HashSet<>();
    addSupertypes(value.getClass(), around);
    return Region.of(List.of(value), MatchMessages.literal(value), around, null);
  }

  private static void addSupertypes(@Nullable Class<?> type, Set<Object> ids) {
    if (type != null && ids.add(type.getName())) {
      addSupertypes(type.getSuperclass(), ids);
      Arrays.stream(type.getInterfaces()).forEach(each -> addSupertypes(each, ids));
    }
  }

  /** A top-level class goes by its name, which a literal's class can give too. */
  private static Object idOf(TypeElement type) {
    return type.getNestingKind() == NestingKind.TOP_LEVEL
        ? type.getQualifiedName().toString()
        : type;
  }

  private static Set<Object> supertypes(TypeElement type) {
    Set<Object> ids = new HashSet<>(Set.of(OBJECT));
    Deque<TypeElement> pending = new ArrayDeque<>(List.of(type));
    while (!pending.isEmpty()) {
      TypeElement next = pending.remove();
      if (ids.add(idOf(next))) {
        pending.addAll(Hierarchy.parents(next));
      }
    }
    return ids;
  }

  private static @Nullable List<Region> parts(TypeElement type) {
    if (type.getKind() == ElementKind.ENUM) {
      return Hierarchy.constants(type).stream().map(SourceRegions::ofConstant).toList();
    } else if (idOf(type).equals(Boolean.class.getName())) {
      return List.of(ofLiteral(true), ofLiteral(false));
    }
    return Hierarchy.isUnion(type)
        ? Hierarchy.permitted(type).stream().map(SourceRegions::ofType).toList()
        : null;
  }
}
