package dev.sealant.internal.reflect;

import dev.sealant.internal.adapter.Description;
import dev.sealant.internal.adapter.TypeUse;
import dev.sealant.internal.annotation.Annotations;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds the type of a property, with the annotations from all the places that declare it. */
public final class PropertyTypes {
  private PropertyTypes() {}

  public static @Nullable RecordComponent named(Class<?> owner, String javaName) {
    if (owner.isRecord()) {
      for (RecordComponent component : owner.getRecordComponents()) {
        if (component.getName().equals(javaName)) {
          return component;
        }
      }
    }
    return null;
  }

  /** A compact constructor's parameters lose the annotations on type arguments; this doesn't. */
  public static TypeUse typeOf(
      RecordComponent component, TypeUse owner, List<Annotation> fromMapper) {
    List<Annotation> declared = new ArrayList<>(List.of(component.getAnnotations()));
    Collections.addAll(declared, component.getAccessor().getAnnotations());
    java.lang.reflect.Field field = field(owner.raw(), component.getName());
    Collections.addAll(declared, Objects.requireNonNull(field).getAnnotations());
    return declared(
        Types.of(component.getAnnotatedType(), Types.bindings(owner)),
        merged(fromMapper, declared));
  }

  public static TypeUse typeOf(
      Executable creator, int index, Description.Property property, TypeUse owner) {
    Parameter parameter = creator.getParameters()[index];
    RecordComponent component = named(owner.raw(), property.javaName());
    List<Annotation> declared = new ArrayList<>(property.annotations());
    Collections.addAll(declared, parameter.getAnnotations());
    if (component != null && component.getType() == parameter.getType()) {
      return typeOf(component, owner, declared);
    }
    return withField(
        Types.of(parameter.getAnnotatedType(), bindings(creator, owner)),
        declared,
        owner,
        property.javaName());
  }

  public static TypeUse typeOf(
      Member accessor, String javaName, List<Annotation> fromMapper, TypeUse owner) {
    RecordComponent component = named(owner.raw(), javaName);
    AnnotatedType type = Getters.typeOf(accessor);
    if (component != null && component.getType() == TypeUse.erasure(type.getType())) {
      return typeOf(component, owner, fromMapper);
    }
    return withField(Types.ofMember(type, accessor, owner), fromMapper, owner, javaName);
  }

  /** A static factory's type variables stand for the class's, in order. */
  public static Map<TypeVariable<?>, TypeUse> bindings(Executable creator, TypeUse owner) {
    Map<TypeVariable<?>, TypeUse> bindings = Types.bindings(owner);
    TypeVariable<?>[] own = creator.getTypeParameters();
    for (int i = 0;
        creator instanceof Method && own.length == owner.arguments().size() && i < own.length;
        i++) {
      bindings.put(own[i], owner.argument(i));
    }
    return bindings;
  }

  /** In a plain class, nullness and constraints may stand on the field or the parameter alone. */
  private static TypeUse withField(
      TypeUse type, List<Annotation> fromMapper, TypeUse owner, String javaName) {
    List<Annotation> declared = new ArrayList<>();
    java.lang.reflect.Field field = field(owner.raw(), javaName);
    if (field != null && field.getType() == type.raw()) {
      Collections.addAll(declared, field.getAnnotations());
      Collections.addAll(declared, field.getAnnotatedType().getAnnotations());
    }
    Constructor<?> constructor = Constructors.named(owner.raw());
    for (Parameter parameter :
        constructor == null ? new Parameter[0] : constructor.getParameters()) {
      if (parameter.getName().equals(javaName) && parameter.getType() == type.raw()) {
        Collections.addAll(declared, parameter.getAnnotatedType().getAnnotations());
      }
    }
    return declared(type, merged(fromMapper, declared));
  }

  /**
   * The mapper's annotations, which win, and then those in the source. Jackson lists its own in an
   * order that changes from run to run, and that must reach neither exports nor issues: they take
   * the source's order, or else their names'. A bundle goes last, as its contents never win.
   */
  private static List<Annotation> merged(List<Annotation> fromMapper, List<Annotation> inSource) {
    List<Annotation> all = new ArrayList<>(fromMapper);
    if (all.size() > 1) {
      List<Class<? extends Annotation>> order = new ArrayList<>();
      inSource.forEach(each -> order.add(each.annotationType()));
      all.sort(
          Comparator.comparing(Annotations::isBundle)
              .thenComparingInt(each -> order.indexOf(each.annotationType()))
              .thenComparing(each -> each.annotationType().getName()));
    }
    all.addAll(inSource);
    return all;
  }

  private static java.lang.reflect.@Nullable Field field(@Nullable Class<?> owner, String name) {
    if (owner == null) {
      return null;
    }
    try {
      return owner.getDeclaredField(name);
    } catch (NoSuchFieldException e) {
      return field(owner.getSuperclass(), name);
    }
  }

  private static TypeUse declared(TypeUse type, List<Annotation> declared) {
    return Types.marked(type.raw().isArray() ? offElements(type, declared) : type, declared);
  }

  /** Java puts the {@code @Size} of {@code @Size String[]} on the elements too. It isn't theirs. */
  private static TypeUse offElements(TypeUse type, List<Annotation> declared) {
    if (type.raw().isArray()) {
      return type.withArgument(0, offElements(type.argument(0), declared));
    }
    List<Annotation> own = new ArrayList<>(type.annotations());
    own.removeAll(declared);
    return type.withAnnotations(own);
  }
}
