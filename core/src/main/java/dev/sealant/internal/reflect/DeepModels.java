package dev.sealant.internal.reflect;

import java.lang.reflect.Field;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Finds the models in which hundreds of classes lead one to the next. Sealant walks a model with a
 * queue, but Jackson resolves a class by recursion into its properties, and can't be asked about a
 * class without doing so. For such a model it is asked on a thread with enough stack.
 */
public final class DeepModels {
  /** Jackson takes one to two kilobytes of stack for each class. */
  private static final int DEEPEST_ON_ANY_STACK = 150;

  private static final long STACK_PER_CLASS = 16 << 10;

  private DeepModels() {}

  /** Whether Jackson might use up the stack as it resolves these classes. */
  public static boolean isDeep(Collection<Class<?>> roots) {
    return isDeep(roots, new HashSet<>(), DEEPEST_ON_ANY_STACK);
  }

  private static boolean isDeep(Collection<Class<?>> roots, Set<Class<?>> seen, int deepest) {
    Deque<Iterator<Class<?>>> path = new ArrayDeque<>(List.of(roots.iterator()));
    while (!path.isEmpty() && path.size() <= deepest) {
      if (!path.element().hasNext()) {
        path.pop();
        continue;
      }
      Class<?> next = path.element().next();
      if (seen.add(next)) {
        path.push(named(next).iterator());
      }
    }
    return !path.isEmpty();
  }

  /** Runs work that asks a mapper about these classes, and about all that they lead to. */
  public static <T> T withEnoughStack(Collection<Class<?>> roots, Supplier<T> work) {
    if (!isDeep(roots)) {
      return work.get();
    }
    Set<Class<?>> all = new HashSet<>();
    isDeep(roots, all, Integer.MAX_VALUE);
    try {
      return CompletableFuture.supplyAsync(
              work,
              task -> new Thread(null, task, "sealant-model", all.size() * STACK_PER_CLASS).start())
          .join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException unchecked ? unchecked : e;
    }
  }

  /** The classes in a class's fields, its parent and its variants. */
  private static List<Class<?>> named(Class<?> type) {
    List<Class<?>> named = new ArrayList<>();
    if (type.isPrimitive() || type.isEnum() || type.getName().startsWith("java.")) {
      return named;
    }
    try {
      add(type.isArray() ? type.getComponentType() : type.getGenericSuperclass(), named);
      for (Field field : type.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers())) {
          add(field.getGenericType(), named);
        }
      }
      if (type.isSealed()) {
        named.addAll(Arrays.asList(type.getPermittedSubclasses()));
      }
    } catch (LinkageError | TypeNotPresentException absent) {
      // A class that is not there leads nowhere.
    }
    return named;
  }

  private static void add(@Nullable Type type, List<Class<?>> named) {
    if (type instanceof Class<?> raw) {
      named.add(raw);
    } else if (type instanceof ParameterizedType generic) {
      add(generic.getRawType(), named);
      for (Type argument : generic.getActualTypeArguments()) {
        add(argument, named);
      }
    } else if (type instanceof GenericArrayType array) {
      add(array.getGenericComponentType(), named);
    } else if (type instanceof WildcardType wildcard) {
      add(wildcard.getUpperBounds()[0], named);
    }
  }
}
