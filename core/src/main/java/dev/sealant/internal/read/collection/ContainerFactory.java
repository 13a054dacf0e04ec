package dev.sealant.internal.read.collection;

import dev.sealant.internal.model.ListForm;
import dev.sealant.internal.model.MapForm;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Moves what was read into the collection, array or map type that a model asks for. */
@SuppressWarnings({"unchecked", "rawtypes"}) // The element types are known only at run time.
final class ContainerFactory {
  private ContainerFactory() {}

  /** From a linked hash set if the form is unique, and else from an array list. */
  static Function<Collection<Object>, Object> collection(ListForm form) {
    Class<?> type = form.type();
    if (type.isArray()) {
      return items -> array(form.elementType(), items);
    } else if (type.isAssignableFrom(form.unique() ? LinkedHashSet.class : ArrayList.class)) {
      return items -> items;
    }
    return items -> {
      Collection<Object> target =
          (Collection<Object>)
              (type == EnumSet.class
                  ? enumSet(form.elementType())
                  : create(type, ArrayList.class, LinkedList.class, TreeSet.class));
      target.addAll(items);
      return target;
    };
  }

  /** From a linked hash map. */
  static Function<Map<Object, Object>, Object> map(MapForm form) {
    Class<?> type = form.type();
    if (type.isAssignableFrom(LinkedHashMap.class)) {
      return entries -> entries;
    }
    return entries -> {
      Map<Object, Object> target =
          (Map<Object, Object>)
              (type == EnumMap.class
                  ? enumMap(form.keyType())
                  : create(
                      type,
                      TreeMap.class,
                      ConcurrentHashMap.class,
                      java.util.concurrent.ConcurrentSkipListMap.class));
      target.putAll(entries);
      return target;
    };
  }

  private static <E extends Enum<E>> Object enumSet(Class<?> type) {
    return EnumSet.noneOf((Class<E>) type);
  }

  private static <E extends Enum<E>> Object enumMap(Class<?> type) {
    return new EnumMap<E, Object>((Class<E>) type);
  }

  private static Object array(Class<?> elementType, Collection<Object> items) {
    Object array = Array.newInstance(elementType, items.size());
    if (array instanceof Object[] objects) {
      return items.toArray(objects);
    }
    int index = 0;
    for (Object item : items) {
      Array.set(array, index++, item);
    }
    return array;
  }

  /** A new container of this class, or of the first of these that is one. */
  private static Object create(Class<?> type, Class<?>... usual) {
    Class<?> concrete =
        Arrays.stream(usual).filter(type::isAssignableFrom).findFirst().orElse(type);
    try {
      return concrete.getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Cannot make a " + type.getSimpleName() + ".", e);
    }
  }
}
