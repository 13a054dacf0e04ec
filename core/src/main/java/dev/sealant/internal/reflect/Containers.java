package dev.sealant.internal.reflect;

import dev.sealant.Epoch;
import dev.sealant.OneOf;
import dev.sealant.internal.adapter.TypeUse;
import dev.sealant.internal.annotation.JacksonAnnotation;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Arrays, and the JDK's collections and maps that the engine can build. */
public final class Containers {
  private static final Set<String> KNOWN =
      Set.of(
          "Iterable",
          "Collection",
          "List",
          "ArrayList",
          "LinkedList",
          "Queue",
          "Deque",
          "ArrayDeque",
          "Set",
          "HashSet",
          "LinkedHashSet",
          "SortedSet",
          "NavigableSet",
          "TreeSet",
          "EnumSet",
          "SequencedCollection",
          "SequencedSet",
          "CopyOnWriteArrayList",
          "CopyOnWriteArraySet",
          "Map",
          "HashMap",
          "LinkedHashMap",
          "SortedMap",
          "NavigableMap",
          "TreeMap",
          "EnumMap",
          "SequencedMap",
          "ConcurrentMap",
          "ConcurrentHashMap",
          "ConcurrentNavigableMap",
          "ConcurrentSkipListMap");

  private Containers() {}

  /** Bytes and characters are strings in JSON, so their arrays don't count. */
  public static boolean isContainer(Class<?> type) {
    return type.isArray()
        ? type != byte[].class && type != char[].class
        : type.getName().startsWith("java.") && KNOWN.contains(type.getSimpleName());
  }

  /** The type inside any optionals, collections and maps' values. */
  public static TypeUse innermost(TypeUse type) {
    if (Optionals.isOptional(type.raw())) {
      return innermost(Optionals.content(type));
    }
    return isContainer(type.raw()) ? innermost(item(type)) : type;
  }

  /** The type of the elements or values, with the container's annotations that are about them. */
  public static TypeUse item(TypeUse container) {
    List<Annotation> passed = new ArrayList<>();
    for (Annotation annotation : container.annotations()) {
      if (annotation instanceof OneOf
          || annotation instanceof Epoch
          || JacksonAnnotation.FORMAT.matches(annotation)) {
        passed.add(annotation);
      }
    }
    return Types.marked(
        container.argument(Map.class.isAssignableFrom(container.raw()) ? 1 : 0), passed);
  }
}
