package dev.sealant.internal.reflect;

import dev.sealant.internal.adapter.Description;
import dev.sealant.internal.adapter.TypeUse;
import dev.sealant.internal.annotation.Annotations;
import dev.sealant.internal.annotation.JacksonAnnotation;
import dev.sealant.internal.annotation.JacksonFacts;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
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
    TypeUse type = Types.of(component.getAnnotatedType(), Types.bindings(owner));
    return withMembers(declared(type, merged(fromMapper, declared)), owner, component.getName());
  }

  /** The type of one of a description's properties. */
  public static TypeUse typeOf(Description description, int index, TypeUse owner) {
    Description.Property property = description.properties().get(index);
    Member accessor = property.accessor();
    Description.Builder builder = description.builder();
    if (accessor == null) {
      return typeOf(Objects.requireNonNull(description.creator()), index, property, owner);
    }
    return builder == null
        ? typeOf(accessor, property.javaName(), property.annotations(), owner)
        : withField(
            Types.ofMember(Getters.typeOf(accessor), accessor, builder.type()),
            property.annotations(),
            owner,
            property.javaName());
  }

  /**
   * The name of a property's field. A parameter may have another, or none, and the field's for its
   * key.
   */
  public static String nameOf(Description.Property property, TypeUse owner) {
    return PropertyMembers.of(owner.raw(), property.javaName()).isEmpty()
            && PropertyMembers.hasField(owner.raw(), property.name())
        ? property.name()
        : property.javaName();
  }

  /** The type of a {@code @JsonValue}. */
  public static TypeUse typeOfValue(Member accessor, TypeUse owner) {
    return typeOf(
        accessor,
        accessor.getName(),
        List.of(((AnnotatedElement) accessor).getAnnotations()),
        owner);
  }

  /**
   * The map of an any-getter or an any-setter. A method that takes a key and a value stands for
   * one.
   */
  public static TypeUse typeOfAny(Member member, TypeUse owner) {
    if (member instanceof Method method && method.getParameterCount() == 2) {
      return TypeUse.of(
          Map.class,
          Arrays.stream(method.getAnnotatedParameterTypes())
              .map(each -> Types.ofMember(each, method, owner))
              .toList());
    }
    return typeOf(member, member.getName(), List.of(), owner);
  }

  /** Whether unknown keys are kept in a map of the JDK's, with no handlers of their own. */
  public static boolean hasPlainAnyMember(Description description) {
    Member member = Objects.requireNonNull(description.anyMember());
    Class<?> raw = typeOfAny(member, TypeUse.of(member.getDeclaringClass())).raw();
    JacksonFacts facts = Annotations.on((AnnotatedElement) member).jackson();
    return Map.class.isAssignableFrom(raw)
        && Containers.isContainer(raw)
        && !(member instanceof Method method
            && method.getParameterCount() == 2
            && (facts.namesOwnBinding(true, void.class)
                || facts.hasTypeInfo()
                || facts.handlesNulls()));
  }

  private static TypeUse typeOf(
      Executable creator, int index, Description.Property property, TypeUse owner) {
    Parameter parameter = creator.getParameters()[index];
    String name = nameOf(property, owner);
    RecordComponent component = named(owner.raw(), name);
    List<Annotation> declared = new ArrayList<>(property.annotations());
    Collections.addAll(declared, parameter.getAnnotations());
    if (component != null && component.getType() == parameter.getType()) {
      return KotlinClasses.refine(typeOf(component, owner, declared), creator, index);
    }
    TypeUse type = Types.of(parameter.getAnnotatedType(), bindings(creator, owner));

    return withField(KotlinClasses.refine(type, creator, index), declared, owner, name);
  }

  public static TypeUse typeOf(
      Member accessor, String javaName, List<Annotation> fromMapper, TypeUse owner) {
    RecordComponent component = named(owner.raw(), javaName);
    AnnotatedType type = Getters.typeOf(accessor);
    if (component != null && component.getType() == TypeUse.erasure(type.getType())) {
      return KotlinClasses.refine(typeOf(component, owner, fromMapper), owner.raw(), javaName);
    }
    TypeUse own =
        KotlinClasses.refine(Types.ofMember(type, accessor, owner), owner.raw(), javaName);
    return withField(own, fromMapper, owner, javaName);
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
    // In a bean, the mapper alone says which of a field's Jackson annotations count.
    if (field != null && field.getType() == type.raw() && !ClassState.isBean(owner.raw())) {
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
    return withMembers(declared(type, merged(fromMapper, declared)), owner, javaName);
  }

  /**
   * Adds the rules on a property's field and on its getters, inherited ones too, as Jakarta does.
   */
  private static TypeUse withMembers(TypeUse type, TypeUse owner, String javaName) {
    TypeUse all = type;
    for (Member member : PropertyMembers.of(owner.raw(), javaName)) {
      TypeUse other = Types.ofMember(Getters.typeOf(member), member, owner);
      if (PropertyMembers.areAlike(other.raw(), type.raw())) {
        all = united(all, declared(other, List.of(((AnnotatedElement) member).getAnnotations())));
      } else if (Optionals.isOptional(other.raw())
          && Optionals.content(other).raw() == type.raw()) {
        // A getter that gives an Optional of its field.
        all =
            united(all, other.raw() == Optional.class ? other.argument(0) : TypeUse.of(type.raw()));
      }
    }
    return all;
  }

  /** Adds the rules on a property's setters, and on the parameters that creators have for it. */
  public static TypeUse withInputs(TypeUse type, TypeUse owner, String javaName, String key) {
    Class<?> raw = owner.raw();
    List<Executable> inputs = new ArrayList<>(List.of(raw.getDeclaredConstructors()));
    boolean soleConstructor = inputs.size() == 1;
    Collections.addAll(inputs, raw.getMethods());
    TypeUse all = type;
    for (Executable input : inputs) {
      boolean setter =
          input.getParameterCount() == 1 && input.getName().equalsIgnoreCase("set" + javaName);
      boolean creator =
          (soleConstructor && input instanceof Constructor)
              || Annotations.on(input).jackson().has(JacksonAnnotation.CREATOR);
      for (Parameter parameter : setter || creator ? input.getParameters() : new Parameter[0]) {
        String stated = Annotations.on(parameter).jackson().key();
        boolean named =
            setter
                || parameter.getName().equals(javaName)
                || stated.equals(javaName)
                || stated.equals(key);
        if (named && PropertyMembers.areAlike(parameter.getType(), type.raw())) {
          List<Annotation> declared = new ArrayList<>(List.of(parameter.getAnnotations()));
          if (setter) {
            Collections.addAll(declared, input.getAnnotations());
          }
          all = united(all, declared(Types.of(parameter.getAnnotatedType()), declared));
        }
      }
    }
    return all;
  }

  /** A type with the annotations of another declaration of it too, but for Jackson's. */
  private static TypeUse united(TypeUse type, TypeUse other) {
    TypeUse all = type;
    for (int i = 0;
        type.arguments().size() == other.arguments().size() && i < type.arguments().size();
        i++) {
      all = all.withArgument(i, united(type.argument(i), other.argument(i)));
    }
    List<Annotation> annotations = new ArrayList<>(type.annotations());
    for (Annotation annotation : other.annotations()) {
      if (!annotations.contains(annotation) && !JacksonAnnotation.isJacksons(annotation)) {
        annotations.add(annotation);
      }
    }
    return all.withAnnotations(annotations);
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
