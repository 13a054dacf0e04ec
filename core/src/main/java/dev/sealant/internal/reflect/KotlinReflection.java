package dev.sealant.internal.reflect;

import dev.sealant.internal.access.Assembly;
import dev.sealant.internal.access.Getter;
import dev.sealant.internal.adapter.TypeUse;
import dev.sealant.internal.annotation.JacksonAnnotation;
import dev.sealant.internal.annotation.Nullness;
import java.lang.annotation.Annotation;
import java.lang.invoke.MethodType;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import kotlin.jvm.JvmClassMappingKt;
import kotlin.reflect.KCallable;
import kotlin.reflect.KClass;
import kotlin.reflect.KFunction;
import kotlin.reflect.KParameter;
import kotlin.reflect.KProperty;
import kotlin.reflect.KType;
import kotlin.reflect.KTypeParameter;
import kotlin.reflect.full.KClasses;
import kotlin.reflect.jvm.KCallablesJvm;
import kotlin.reflect.jvm.ReflectJvmMapping;
import org.jspecify.annotations.Nullable;

/** The only class that names Kotlin's. {@link KotlinClasses} says when it may be loaded. */
final class KotlinReflection {
  private static final Map<String, Integer> UNSIGNED_BITS =
      Map.of("kotlin.UByte", 8, "kotlin.UShort", 16, "kotlin.UInt", 32, "kotlin.ULong", 64);

  private KotlinReflection() {}

  private static KClass<?> of(Class<?> type) {
    return JvmClassMappingKt.getKotlinClass(type);
  }

  static @Nullable Object singleton(Class<?> type) {
    // Kotlin's own way fails for a private object.
    for (java.lang.reflect.Field field : type.getDeclaredFields()) {
      if (field.getName().equals("INSTANCE")
          && field.getType() == type
          && Modifier.isStatic(field.getModifiers())
          && of(type).getConstructors().isEmpty()
          && field.trySetAccessible()) {
        return Getters.of(field).get(type);
      }
    }
    return null;
  }

  static KotlinClasses.@Nullable ValueClass valueClass(TypeUse type) {
    Integer bits = UNSIGNED_BITS.get(type.raw().getName());
    KFunction<?> constructor =
        type.raw().getName().startsWith("kotlin.")
            ? null
            : KClasses.getPrimaryConstructor(of(type.raw()));
    if (bits != null) {
      return unsigned(type.raw(), bits);
    } else if (constructor == null) {
      return null;
    }
    KParameter only = constructor.getParameters().get(0);
    String name = Objects.requireNonNull(only.getName());
    Member field = ClassState.state(type.raw()).get(0);
    List<Annotation> annotations = new ArrayList<>(only.getAnnotations());
    Collections.addAll(annotations, ((AnnotatedElement) field).getAnnotations());
    TypeUse content = refine(Types.ofMember(Getters.typeOf(field), field, type), only.getType());
    KCallablesJvm.setAccessible(constructor, true);
    return new KotlinClasses.ValueClass(
        Types.marked(content, annotations),
        value -> unwrapping(() -> constructor.call(value)),
        Objects.requireNonNull(getter(type.raw(), name)),
        null);
  }

  private static KotlinClasses.ValueClass unsigned(Class<?> type, int bits) {
    Function<Object, Object> box =
        value -> {
          long whole = ((Number) value).longValue();
          Object raw =
              bits == 8
                  ? (Object) (byte) whole
                  : bits == 16
                      ? (Object) (short) whole
                      : bits == 32 ? (Object) (int) whole : (Object) whole;
          Class<?> primitive = MethodType.methodType(raw.getClass()).unwrap().returnType();
          return unwrapping(() -> type.getMethod("box-impl", primitive).invoke(null, raw));
        };
    return new KotlinClasses.ValueClass(
        TypeUse.of(bits == 64 ? BigInteger.class : long.class),
        box,
        value ->
            bits == 64 ? new BigInteger(value.toString()) : (Object) Long.valueOf(value.toString()),
        BigDecimal.valueOf(2).pow(bits).subtract(BigDecimal.ONE));
  }

  static TypeUse refine(TypeUse type, Executable creator, int index) {
    List<KParameter> parameters = values(function(creator));
    if (index >= parameters.size()) {
      return type;
    }
    KParameter parameter = parameters.get(index);
    TypeUse refined = refine(type, parameter.getType());
    if (parameters.stream().noneMatch(each -> isValueClass(each.getType()))) {
      return refined;
    }
    // The parameters' annotations are then on the synthetic twin, which Jackson 3 doesn't look at.
    return Types.marked(
        refined,
        parameter.getAnnotations().stream()
            .filter(each -> !JacksonAnnotation.isJacksons(each))
            .map(CompleteAnnotation::of)
            .toList());
  }

  static @Nullable String parameterName(Executable creator, int index) {
    List<KParameter> parameters = values(function(creator));
    return index < parameters.size() ? parameters.get(index).getName() : null;
  }

  /** Null unless one of the supertype's arguments is {@code Nothing}. */
  static @Nullable TypeUse supertypeWithNothing(TypeUse template, Class<?> target) {
    for (KType parent : KClasses.getAllSupertypes(of(template.raw()))) {
      if (classOf(parent) == target
          && parent.getArguments().stream().anyMatch(it -> classOf(it.getType()) == Void.class)) {
        return pattern(parent, template);
      }
    }
    return null;
  }

  private static TypeUse pattern(@Nullable KType type, TypeUse template) {
    Class<?> raw = classOf(type);
    if (type != null && raw != null && raw != Void.class) {
      return TypeUse.of(
          MethodType.methodType(raw).wrap().returnType(),
          type.getArguments().stream().map(each -> pattern(each.getType(), template)).toList());
    }
    // Nothing fits every argument, as a variable does.
    String name =
        type != null && type.getClassifier() instanceof KTypeParameter own ? own.getName() : "";
    return template.arguments().stream()
        .filter(each -> name.equals(each.variable()))
        .findFirst()
        .orElse(new TypeUse(Object.class, List.of(), List.of(), ""));
  }

  private static @Nullable Class<?> classOf(@Nullable KType type) {
    return type != null && type.getClassifier() instanceof KClass<?> classifier
        ? JvmClassMappingKt.getJavaClass(classifier)
        : null;
  }

  static TypeUse refine(TypeUse type, Class<?> owner, String name) {
    KProperty<?> property = property(owner, name);
    return property == null ? type : refine(type, property.getReturnType());
  }

  private static TypeUse refine(TypeUse type, KType declared) {
    TypeUse refined = type;
    List<Annotation> annotations = new ArrayList<>();
    declared.getAnnotations().forEach(each -> annotations.add(CompleteAnnotation.of(each)));
    Class<?> raw = classOf(declared);
    if (raw != null) {
      if (raw != type.raw() && KotlinClasses.isValueClass(raw)) {
        refined = TypeUse.of(raw).withAnnotations(type.annotations());
      }
      // A type from Java, whose nullness Kotlin does not know, is printed as String!.
      if (!declared.isMarkedNullable() && !declared.toString().endsWith("!")) {
        annotations.add(Nullness.NON_NULL);
      }
    }
    if (declared.isMarkedNullable()) {
      annotations.add(Nullness.NULLABLE);
    }
    for (int i = 0;
        declared.getArguments().size() == refined.arguments().size()
            && i < refined.arguments().size();
        i++) {
      KType argument = declared.getArguments().get(i).getType();
      refined =
          refined.withArgument(
              i, argument == null ? refined.argument(i) : refine(refined.argument(i), argument));
    }
    return Types.marked(refined, annotations);
  }

  static boolean hasDefault(Executable creator, int index) {
    List<KParameter> parameters = values(function(creator));
    return index < parameters.size() && parameters.get(index).isOptional();
  }

  /** Null if a plain call will do. */
  static @Nullable Function<Object[], Object> caller(Executable creator) {
    KFunction<?> function = function(creator);
    List<KParameter> parameters = values(function);
    if (function == null
        || parameters.stream()
            .noneMatch(each -> each.isOptional() || isValueClass(each.getType()))) {
      return null;
    }
    KCallablesJvm.setAccessible(function, true);
    Object companion =
        creator instanceof Method
            ? KClasses.getCompanionObjectInstance(of(creator.getDeclaringClass()))
            : null;
    return values -> {
      Map<KParameter, @Nullable Object> arguments = new HashMap<>();
      if (companion != null) {
        arguments.put(function.getParameters().get(0), companion);
      }
      for (int i = 0; i < values.length; i++) {
        if (values[i] != Assembly.UNSET) {
          arguments.put(parameters.get(i), values[i]);
        }
      }
      return unwrapping(() -> function.callBy(arguments));
    };
  }

  static @Nullable Getter getter(Class<?> owner, String name) {
    KProperty<?> property = property(owner, name);
    if (property == null) {
      return null;
    }
    KCallablesJvm.setAccessible(property, true);
    return value -> {
      try {
        return property.getGetter().call(value);
      } catch (Exception e) {
        throw new Getter.Failed(name, e instanceof InvocationTargetException ? e.getCause() : e);
      }
    };
  }

  private static boolean isValueClass(KType type) {
    Class<?> raw = classOf(type);
    return raw != null && KotlinClasses.isValueClass(raw);
  }

  private static @Nullable KProperty<?> property(Class<?> owner, String name) {
    String asFlag = "is" + Character.toUpperCase(name.charAt(0)) + name.substring(1);
    KProperty<?> found = null;
    for (KCallable<?> member : of(owner).getMembers()) {
      if (member instanceof KProperty<?> property
          && property.getParameters().size() == 1
          && (member.getName().equals(name)
              || (found == null
                  && (member.getName().equalsIgnoreCase(name)
                      || member.getName().equals(asFlag))))) {
        found = property;
      }
    }
    return found;
  }

  private static @Nullable KFunction<?> function(Executable creator) {
    if (creator instanceof Method factory) {
      return ReflectJvmMapping.getKotlinFunction(factory);
    }
    for (KFunction<?> constructor : of(creator.getDeclaringClass()).getConstructors()) {
      Constructor<?> real = ReflectJvmMapping.getJavaConstructor(constructor);
      int count = constructor.getParameters().size();
      // One that takes a value class has a synthetic twin, with a marker after its parameters.
      if (real != null
          && count == creator.getParameterCount()
          && Arrays.equals(
              Arrays.copyOf(real.getParameterTypes(), count), creator.getParameterTypes())) {
        return constructor;
      }
    }
    return null;
  }

  private static List<KParameter> values(@Nullable KFunction<?> function) {
    return function == null
        ? List.of()
        : function.getParameters().stream()
            .filter(each -> each.getKind() == KParameter.Kind.VALUE)
            .toList();
  }

  /** Runs the model's code, so that what it throws comes out as it is: a rejection. */
  private static Object unwrapping(java.util.concurrent.Callable<?> call) {
    try {
      return call.call();
    } catch (Exception e) {
      Throwable cause = e instanceof InvocationTargetException ? e.getCause() : e;
      if (cause instanceof Error error) {
        throw error;
      }
      throw cause instanceof RuntimeException unchecked
          ? unchecked
          : new IllegalStateException(cause);
    }
  }
}
