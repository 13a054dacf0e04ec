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
import java.util.concurrent.atomic.AtomicBoolean;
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

  /** Each class of a deep model is asked about, so what one search finds serves the next. */
  private static final ClassValue<AtomicBoolean> KNOWN_DEEP =
      new ClassValue<>() {
        @Override
        protected AtomicBoolean computeValue(Class<?> type) {
          return new AtomicBoolean();
        }
      };

  private DeepModels() {}

  /** Whether Jackson might use up the stack as it resolves these classes. */
  public static boolean isDeep(Collection<Class<?>> roots) {
    Set<Class<?>> seen = new HashSet<>();
    List<Class<?>> path = new ArrayList<>();
    Deque<Iterator<Class<?>>> unvisited = new ArrayDeque<>(List.of(roots.iterator()));
    while (!unvisited.isEmpty()) {
      if (!unvisited.element().hasNext()) {
        unvisited.pop();
        path.subList(Math.max(0, path.size() - 1), path.size()).clear();
        continue;
      }
      Class<?> next = unvisited.element().next();
      boolean known = KNOWN_DEEP.get(next).get();
      if (known || path.size() == DEEPEST_ON_ANY_STACK) {
        // The last classes of the path may be shallow ones that other models share.
        path.subList(0, known ? path.size() : path.size() / 2)
            .forEach(type -> KNOWN_DEEP.get(type).set(true));
        return true;
      } else if (seen.add(next)) {
        path.add(next);
        unvisited.push(named(next).iterator());
      }
    }
    return false;
  }

  private static int count(Collection<Class<?>> roots) {
    Set<Class<?>> seen = new HashSet<>(roots);
    for (Deque<Class<?>> pending = new ArrayDeque<>(roots); !pending.isEmpty(); ) {
      named(pending.remove()).stream().filter(seen::add).forEach(pending::add);
    }
    return seen.size();
  }

  /** Runs work that asks a mapper about these classes, and about all that they lead to. */
  public static <T> T withEnoughStack(Collection<Class<?>> roots, Supplier<T> work) {
    if (!isDeep(roots)) {
      return work.get();
    }
    long stack = Math.max(count(roots), DEEPEST_ON_ANY_STACK) * STACK_PER_CLASS;
    try {
      return CompletableFuture.supplyAsync(
              work, task -> new Thread(null, task, "sealant-model", stack).start())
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
