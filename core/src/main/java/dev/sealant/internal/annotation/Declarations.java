package dev.sealant.internal.annotation;

import dev.sealant.Tagged;
import dev.sealant.internal.adapter.Configuration;
import dev.sealant.internal.naming.DeclaredTags;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The annotations on classes, with the mapper's mix-ins. It is for one thread. */
public final class Declarations {
  public final Configuration configuration;
  private final Map<Class<?>, Annotations> own = new HashMap<>();
  private final Map<Class<?>, Annotations> inherited = new HashMap<>();

  public Declarations(Configuration configuration) {
    this.configuration = configuration;
  }

  public boolean inScope(Class<?> type) {
    return configuration.settings().scope().allows(type);
  }

  public static boolean isJdks(Class<?> type) {
    String module = type.getModule().getName();
    return module != null && (module.startsWith("java.") || module.startsWith("jdk."));
  }

  /** Whether the module may look inside a type. Naming one's own packages leaves the JDK's in. */
  public boolean mayOpen(Class<?> type) {
    return inScope(type) || (isJdks(type) && !configuration.settings().scope().excludes(type));
  }

  /** Whether the builder has named a type or its package as the module's. */
  public boolean isIncluded(Class<?> type) {
    return configuration.settings().scope().includes(type);
  }

  /** What is on the class itself. */
  public Annotations own(Class<?> type) {
    Annotations annotations = own.get(type);
    if (annotations == null) {
      List<Annotation> all = new ArrayList<>();
      Class<?> mixIn = configuration.mixIn(type);
      if (mixIn != null) {
        Collections.addAll(all, mixIn.getAnnotations());
      }
      Collections.addAll(all, type.getDeclaredAnnotations());
      annotations = Annotations.of(all);
      own.put(type, annotations);
    }
    return annotations;
  }

  /** What is on the class, and Jackson's annotations on its supertypes, which Jackson inherits. */
  public Annotations inherited(Class<?> type) {
    Annotations annotations = inherited.get(type);
    if (annotations == null) {
      List<Annotation> all = new ArrayList<>(own(type).all());
      for (Class<?> parent : parents(type)) {
        for (Annotation annotation : inherited(parent).all()) {
          if (JacksonAnnotation.isJacksons(annotation)
              && !JacksonAnnotation.CLASS_DESCRIPTION.matches(annotation)) {
            all.add(annotation);
          }
        }
      }
      annotations = new Annotations(all);
      inherited.put(type, annotations);
    }
    return annotations;
  }

  /** What is on an enum's constant. */
  public Annotations constant(Enum<?> constant) {
    List<Annotation> all = new ArrayList<>();
    Class<?> mixIn = configuration.mixIn(constant.getDeclaringClass());
    for (java.lang.reflect.Field field :
        mixIn == null ? new java.lang.reflect.Field[0] : mixIn.getDeclaredFields()) {
      if (field.getName().equals(constant.name())) {
        Collections.addAll(all, field.getAnnotations());
      }
    }
    Collections.addAll(all, DeclaredTags.field(constant).getAnnotations());
    return Annotations.of(all);
  }

  /** Whether any constant of an enum has one of Sealant's annotations, or the enum a naming. */
  public boolean hasMarkedConstant(Class<?> type) {
    if (own(type).get(Tagged.class) != null) {
      return true;
    }
    for (Object constant : type.getEnumConstants()) {
      if (constant((Enum<?>) constant).namesVariant()) {
        return true;
      }
    }
    return false;
  }

  /** Whether a field or method of a class, or of its mix-in, has this annotation of Jackson's. */
  public boolean declares(Class<?> type, JacksonAnnotation annotation) {
    Class<?> mixIn = configuration.mixIn(type);
    for (Class<?> each : mixIn == null ? List.<Class<?>>of(type) : List.of(type, mixIn)) {
      List<AnnotatedElement> members = new ArrayList<>(List.of(each.getDeclaredMethods()));
      Collections.addAll(members, each.getDeclaredFields());
      for (AnnotatedElement member : members) {
        if (Annotations.on(member).jackson().has(annotation)) {
          return true;
        }
      }
    }
    return false;
  }

  /** As {@link #declares}, in the class or in a supertype. */
  public boolean inherits(Class<?> type, JacksonAnnotation annotation) {
    return declares(type, annotation)
        || parents(type).stream().anyMatch(parent -> inherits(parent, annotation));
  }

  /** Whether a class has a variant's annotation, though no sealed type is above it. */
  public boolean isStrayVariant(Class<?> type) {
    return own(type).namesVariant() && parents(type).stream().noneMatch(SealedTypes::is);
  }

  /** The direct supertypes, but for the JDK's. */
  public static List<Class<?>> parents(Class<?> type) {
    List<Class<?>> parents = new ArrayList<>();
    if (type.getSuperclass() != null && !isJdks(type.getSuperclass())) {
      parents.add(type.getSuperclass());
    }
    for (Class<?> parent : type.getInterfaces()) {
      if (!isJdks(parent)) {
        parents.add(parent);
      }
    }
    return parents;
  }

  /** Whether this is a sealed type that the module may read. An enum with bodies is sealed too. */
  public boolean isUnion(Class<?> type) {
    return SealedTypes.is(type) && !type.isEnum() && !isJdks(type) && inScope(type);
  }

  /** The direct supertypes that are such sealed types. */
  public List<Class<?>> unionsOf(Class<?> type) {
    List<Class<?>> unions = parents(type);
    unions.removeIf(parent -> !isUnion(parent));
    return unions;
  }
}
