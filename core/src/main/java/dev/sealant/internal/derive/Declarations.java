package dev.sealant.internal.derive;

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
final class Declarations {
  final Configuration configuration;
  private final Map<Class<?>, Marks> own = new HashMap<>();
  private final Map<Class<?>, Marks> inherited = new HashMap<>();

  Declarations(Configuration configuration) {
    this.configuration = configuration;
  }

  boolean inScope(Class<?> type) {
    return configuration.settings().scope().allows(type);
  }

  static boolean isJdks(Class<?> type) {
    String module = type.getModule().getName();
    return module != null && (module.startsWith("java.") || module.startsWith("jdk."));
  }

  /** What is on the class itself. */
  Marks own(Class<?> type) {
    Marks marks = own.get(type);
    if (marks == null) {
      List<Annotation> all = new ArrayList<>();
      Class<?> mixIn = configuration.mixIn(type);
      if (mixIn != null) {
        Collections.addAll(all, mixIn.getAnnotations());
      }
      Collections.addAll(all, type.getDeclaredAnnotations());
      marks = Marks.of(all);
      own.put(type, marks);
    }
    return marks;
  }

  /** What is on the class, and Jackson's annotations on its supertypes, which Jackson inherits. */
  Marks inherited(Class<?> type) {
    Marks marks = inherited.get(type);
    if (marks == null) {
      List<Annotation> all = new ArrayList<>(own(type).all());
      for (Class<?> parent : parents(type)) {
        for (Annotation annotation : inherited(parent).all()) {
          if (Marks.isJacksons(annotation)
              && !annotation.annotationType().getSimpleName().equals("JsonClassDescription")) {
            all.add(annotation);
          }
        }
      }
      marks = new Marks(all);
      inherited.put(type, marks);
    }
    return marks;
  }

  /** What is on an enum's constant. */
  Marks constant(Enum<?> constant) {
    List<Annotation> all = new ArrayList<>();
    Class<?> mixIn = configuration.mixIn(constant.getDeclaringClass());
    for (java.lang.reflect.Field field :
        mixIn == null ? new java.lang.reflect.Field[0] : mixIn.getDeclaredFields()) {
      if (field.getName().equals(constant.name())) {
        Collections.addAll(all, field.getAnnotations());
      }
    }
    Collections.addAll(all, DeclaredTags.field(constant).getAnnotations());
    return Marks.of(all);
  }

  /** Whether any constant of an enum has one of Sealant's annotations. */
  boolean hasMarkedConstant(Class<?> type) {
    for (Object constant : type.getEnumConstants()) {
      if (constant((Enum<?>) constant).namesVariant()) {
        return true;
      }
    }
    return false;
  }

  /** Whether a field or method of a class, or of its mix-in, has this annotation of Jackson's. */
  boolean declares(Class<?> type, String annotation) {
    Class<?> mixIn = configuration.mixIn(type);
    for (Class<?> each : mixIn == null ? List.<Class<?>>of(type) : List.of(type, mixIn)) {
      List<AnnotatedElement> members = new ArrayList<>(List.of(each.getDeclaredMethods()));
      Collections.addAll(members, each.getDeclaredFields());
      for (AnnotatedElement member : members) {
        if (Marks.of(List.of(member.getAnnotations())).hasJackson(annotation)) {
          return true;
        }
      }
    }
    return false;
  }

  /** As {@link #declares}, in the class or in a supertype. */
  boolean inherits(Class<?> type, String annotation) {
    return declares(type, annotation)
        || parents(type).stream().anyMatch(parent -> inherits(parent, annotation));
  }

  /** Whether a class has a variant's annotation, though no sealed type is above it. */
  boolean isStrayVariant(Class<?> type) {
    return own(type).namesVariant() && parents(type).stream().noneMatch(Sealed::is);
  }

  /** The direct supertypes, but for the JDK's. */
  static List<Class<?>> parents(Class<?> type) {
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
  boolean isUnion(Class<?> type) {
    return Sealed.is(type) && !type.isEnum() && !isJdks(type) && inScope(type);
  }

  /** The direct supertypes that are such sealed types. */
  List<Class<?>> unionsOf(Class<?> type) {
    List<Class<?>> unions = parents(type);
    unions.removeIf(parent -> !isUnion(parent));
    return unions;
  }
}
