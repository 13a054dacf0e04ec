package dev.sealant.internal.declared;

import dev.sealant.internal.adapter.Features;
import dev.sealant.internal.adapter.TypeUse;
import dev.sealant.internal.annotation.Annotations;
import dev.sealant.internal.annotation.ConstraintAnnotations;
import dev.sealant.internal.annotation.Declarations;
import dev.sealant.internal.annotation.JacksonAnnotation;
import dev.sealant.internal.annotation.JacksonFacts;
import dev.sealant.internal.model.ValueCheck;
import dev.sealant.internal.reflect.Getters;
import dev.sealant.internal.reflect.KotlinClasses;
import dev.sealant.internal.reflect.PropertyMembers;
import dev.sealant.internal.reflect.PropertyTypes;
import dev.sealant.internal.reflect.Types;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * A property as its class declares it, for a class whose JSON only the mapper knows.
 *
 * @param key its likeliest key, for pointers
 */
public record DeclaredProperty(String name, String key, TypeUse type) {
  private static final List<String> LIBRARIES =
      List.of("com.fasterxml.jackson.", "tools.jackson.", "kotlin.", "scala.");

  /** What leads to it from its object: its key, unless it is a getter with no field or setter. */
  public Object stepIn(Class<?> owner) {
    boolean stored =
        PropertyMembers.hasField(owner, name)
            || Arrays.stream(owner.getMethods())
                .anyMatch(method -> method.getName().equalsIgnoreCase("set" + name));
    return stored ? key : new ValueCheck.Computed(name);
  }

  /** Whether this could be a class of the model's own. */
  public static boolean mayHave(Class<?> type) {
    return !Declarations.isJdks(type)
        && !type.isEnum()
        && !type.isArray()
        && LIBRARIES.stream().noneMatch(type.getName()::startsWith);
  }

  /**
   * The properties that hold input: not those that are ignored, injected, or loaded from a
   * database.
   */
  public static List<DeclaredProperty> of(TypeUse owner, Declarations declarations) {
    List<DeclaredProperty> properties = new ArrayList<>();
    if (!mayHave(owner.raw())) {
      return properties;
    }
    Class<?> mixIn = declarations.configuration.mixIn(owner.raw());
    List<String> ignored = declarations.inherited(owner.raw()).jackson().ignoredKeys();
    PropertyMembers.all(owner.raw())
        .forEach(
            (name, members) -> {
              List<Annotation> found = new ArrayList<>();
              for (Member member :
                  mixIn == null ? List.<Member>of() : PropertyMembers.of(mixIn, name)) {
                Collections.addAll(found, ((AnnotatedElement) member).getAnnotations());
              }
              members.forEach(
                  member ->
                      Collections.addAll(found, ((AnnotatedElement) member).getAnnotations()));
              Member first = members.get(0);
              Annotations annotations = Annotations.of(found);
              // A getter with no field is called only for a constraint of its own.
              boolean state =
                  first instanceof Method
                      ? isConstrained(first, found, declarations)
                      : !Modifier.isTransient(first.getModifiers());
              if (state
                  && !first.getName().contains("$")
                  && isInput(annotations, first instanceof Method)) {
                String javaName = first instanceof Method ? name : first.getName();
                String stated = annotations.jackson().key();
                String key =
                    stated.isEmpty()
                        ? declarations.configuration.keyOf(owner.raw(), javaName)
                        : stated;
                TypeUse type =
                    PropertyTypes.typeOf(
                        first, javaName, List.copyOf(new LinkedHashSet<>(found)), owner);
                if (!ignored.contains(key)) {
                  type = PropertyTypes.withInputs(type, owner, javaName, key);
                  properties.add(new DeclaredProperty(javaName, key, asStored(type, first)));
                }
              }
            });
    return properties;
  }

  private static boolean isConstrained(
      Member getter, List<Annotation> declared, Declarations declarations) {
    Set<Class<? extends Annotation>> registered =
        declarations.configuration.settings().extensions().constraints().keySet();
    return isConstrained(Types.marked(Types.of(Getters.typeOf(getter)), declared), registered);
  }

  private static boolean isConstrained(TypeUse type, Set<Class<? extends Annotation>> registered) {
    return !ConstraintAnnotations.in(type.annotations(), registered).isEmpty()
        || type.arguments().stream().anyMatch(each -> isConstrained(each, registered));
  }

  /** A field holds a value class as its bare content, which its own constructor has checked. */
  private static TypeUse asStored(TypeUse type, Member member) {
    return KotlinClasses.isValueClass(type.raw())
        ? TypeUse.of(TypeUse.erasure(Getters.typeOf(member).getType()))
        : type;
  }

  private static boolean isInput(Annotations annotations, boolean derived) {
    JacksonFacts facts = annotations.jackson();
    boolean relation =
        annotations.all().stream()
                .anyMatch(
                    each ->
                        each.annotationType()
                            .getName()
                            .matches("\\w+\\.persistence\\.(One|Many)To(One|Many)"))
            && annotations.all().stream()
                .noneMatch(each -> each.annotationType().getSimpleName().equals("Valid"));
    return derived
        || !(relation
            || facts.readOnly(Features.NONE)
            || (facts.has(JacksonAnnotation.IGNORE) && facts.key().isEmpty())
            || facts.has(JacksonAnnotation.INJECT, JacksonAnnotation.BACK_REFERENCE));
  }
}
