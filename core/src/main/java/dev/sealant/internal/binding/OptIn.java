package dev.sealant.internal.binding;

import dev.sealant.Open;
import dev.sealant.internal.adapter.Configuration;
import dev.sealant.internal.adapter.Scope;
import dev.sealant.internal.adapter.TypeUse;
import dev.sealant.internal.annotation.Annotations;
import dev.sealant.internal.annotation.Declarations;
import dev.sealant.internal.annotation.SealedTypes;
import dev.sealant.internal.reflect.Containers;
import dev.sealant.internal.reflect.Optionals;
import java.lang.reflect.AnnotatedArrayType;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Executable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Says which types have asked for a module that is opt-in: those that are included, and those with
 * an annotation of Sealant's on the class or on a member. One such class speaks for its whole
 * sealed hierarchy. Holding a type that has asked is not asking, except for a container.
 */
final class OptIn {
  private static final ClassValue<Boolean> ANNOTATED =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          return isAnnotated(type);
        }
      };

  private OptIn() {}

  /** Whether the module may take this type. Without opt-in it may take any. */
  static boolean admits(TypeUse type, Configuration mapper) {
    Scope scope = mapper.settings().scope();
    if (!scope.optIn()
        || type.raw() == Open.class
        || mapper.settings().extensions().isScalar(type.raw())) {
      return true;
    } else if (Containers.isContainer(type.raw()) || Optionals.isOptional(type.raw())) {
      return type.arguments().stream().anyMatch(argument -> admits(argument, mapper));
    }
    return anyRelative(
        type.raw(),
        each -> {
          Class<?> mixIn = mapper.mixIn(each);
          return asks(each, scope) || (mixIn != null && ANNOTATED.get(mixIn));
        },
        new HashSet<>());
  }

  /** The same for a class, where the mapper's mix-ins are not known. */
  static boolean admits(Class<?> type, Scope scope) {
    return !scope.optIn() || anyRelative(type, each -> asks(each, scope), new HashSet<>());
  }

  private static boolean asks(Class<?> type, Scope scope) {
    // Sealant's own sealed types, such as Checked, keep their JSON.
    return scope.includes(type)
        || type.getPackageName().equals("dev.sealant")
        || ANNOTATED.get(type);
  }

  /** Tests a class, and all that it is connected to by {@code permits}. */
  private static boolean anyRelative(Class<?> type, Predicate<Class<?>> test, Set<Class<?>> seen) {
    if (Declarations.isJdks(type) || !seen.add(type)) {
      return false;
    }
    List<Class<?>> relatives = Declarations.parents(type);
    relatives.removeIf(parent -> !SealedTypes.is(parent));
    return test.test(type)
        || relatives.stream().anyMatch(parent -> anyRelative(parent, test, seen))
        || (SealedTypes.is(type)
            && Arrays.stream(type.getPermittedSubclasses())
                .anyMatch(variant -> anyRelative(variant, test, seen)));
  }

  private static boolean isAnnotated(Class<?> type) {
    if (hasOurs(type)) {
      return true;
    }
    for (java.lang.reflect.Field field : type.getDeclaredFields()) {
      if (hasOurs(field) || hasOursWithin(field.getAnnotatedType())) {
        return true;
      }
    }
    if (type.isRecord() && Arrays.stream(type.getRecordComponents()).anyMatch(OptIn::hasOurs)) {
      return true;
    }
    List<Executable> executables = new ArrayList<>(List.of(type.getDeclaredConstructors()));
    executables.addAll(List.of(type.getDeclaredMethods()));
    for (Executable each : executables) {
      if (hasOurs(each)
          || hasOursWithin(each.getAnnotatedReturnType())
          || Arrays.stream(each.getParameters())
              .anyMatch(taken -> hasOurs(taken) || hasOursWithin(taken.getAnnotatedType()))) {
        return true;
      }
    }
    return Declarations.parents(type).stream().anyMatch(ANNOTATED::get);
  }

  private static boolean hasOursWithin(AnnotatedType type) {
    return hasOurs(type)
        || (type instanceof AnnotatedArrayType array
            && hasOursWithin(array.getAnnotatedGenericComponentType()))
        || (type instanceof AnnotatedParameterizedType generic
            && Arrays.stream(generic.getAnnotatedActualTypeArguments())
                .anyMatch(OptIn::hasOursWithin));
  }

  private static boolean hasOurs(AnnotatedElement element) {
    return Annotations.on(element).all().stream().anyMatch(Annotations::isOurs);
  }
}
