package dev.sealant.internal.derive;

import dev.sealant.OneOf;
import dev.sealant.internal.adapter.TypeUse;
import dev.sealant.internal.model.BooleanForm;
import dev.sealant.internal.model.ChoiceForm;
import dev.sealant.internal.model.ForeignForm;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.Forms;
import dev.sealant.internal.model.KeySetForm;
import dev.sealant.internal.model.ListForm;
import dev.sealant.internal.model.MapForm;
import dev.sealant.internal.model.NumberForm;
import dev.sealant.internal.model.OpenForm;
import dev.sealant.internal.model.TextForm;
import dev.sealant.internal.model.UnionForm;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The forms of arrays, and of the JDK's collections and maps. */
final class ContainerTypes {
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

  private final Deriver deriver;

  ContainerTypes(Deriver deriver) {
    this.deriver = deriver;
  }

  /** Bytes and characters are strings in JSON, so their arrays don't count. */
  static boolean isContainer(Class<?> type) {
    return type.isArray()
        ? type != byte[].class && type != char[].class
        : type.getName().startsWith("java.") && KNOWN.contains(type.getSimpleName());
  }

  /** The type inside any optionals, collections and maps' values. */
  static TypeUse innermost(TypeUse type) {
    if (Optionals.isOptional(type.raw())) {
      return innermost(Optionals.content(type));
    }
    return isContainer(type.raw()) ? innermost(item(type)) : type;
  }

  /** The type of the elements or values, with the container's annotations that are about them. */
  private static TypeUse item(TypeUse container) {
    List<Annotation> passed = new ArrayList<>();
    for (Annotation annotation : container.annotations()) {
      if (annotation instanceof OneOf
          || annotation.annotationType().getSimpleName().equals("JsonFormat")) {
        passed.add(annotation);
      }
    }
    return Types.marked(
        container.argument(Map.class.isAssignableFrom(container.raw()) ? 1 : 0), passed);
  }

  Form form(TypeUse type) {
    if (Map.class.isAssignableFrom(type.raw())) {
      return map(type);
    }
    TypeUse item = item(type);
    Class<?> elementType = type.raw().isArray() ? type.raw().getComponentType() : item.raw();
    return new ListForm(
        deriver.element(item), type.raw(), elementType, Set.class.isAssignableFrom(type.raw()));
  }

  MapForm map(TypeUse type) {
    return new MapForm(
        key(type.argument(0)), deriver.element(item(type)), type.raw(), type.argument(0).raw());
  }

  private Form key(TypeUse type) {
    if (type.variable() != null || (type.raw() == Object.class && deriver.mapping.reads())) {
      return TextForm.PLAIN;
    } else if (type.raw() == Object.class) {
      return deriver.present(type);
    }
    if (!deriver.mapping.hasOwnKeyBinding(type) && !isComposite(type)) {
      Form form = deriver.present(type);
      Form bare = Forms.bare(form);
      if (bare instanceof TextForm
          || bare instanceof ChoiceForm
          || bare instanceof KeySetForm
          || bare instanceof OpenForm
          || bare instanceof BooleanForm
          || (bare instanceof NumberForm number && number.integral())) {
        return form;
      } else if (type.raw().isEnum() && bare instanceof UnionForm) {
        return deriver.define(type, "Key", new Enums(deriver)::body);
      }
    }
    return new ForeignForm(type.raw(), deriver.mapping.keyBinding(type));
  }

  /** Whether this is a record of named components, whose form may be the one being derived. */
  private boolean isComposite(TypeUse type) {
    return !type.raw().isEnum()
        && (type.raw().isSealed() || type.raw().isRecord())
        && !Declarations.isJdks(type.raw())
        && deriver.mapping.valueAccessor(type) == null;
  }
}
