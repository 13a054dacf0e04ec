package dev.sealant.internal.read.object;

import dev.sealant.internal.access.Assembly;
import dev.sealant.internal.access.Setter;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * A bean's setter as part of one method handle for the whole bean. It is a record because the JIT
 * compiler takes the fields of a constant record for constants.
 *
 * @param handle of {@code (bean, value)}; null for a member that only reflection can use
 * @param chains whether the member may give a builder's successor
 */
record LinkedSetter(
    Setter setter, @Nullable MethodHandle handle, boolean takesNull, boolean chains) {
  private static final MethodType STEP = MethodType.genericMethodType(2);

  /** A handle of {@code (bean, value)} that gives the bean to go on with. */
  static MethodHandle of(Setter setter, boolean chains) throws IllegalAccessException {
    MethodHandles.Lookup lookup = MethodHandles.lookup();
    MethodHandle member = null;
    if (setter.way() == Setter.Way.SET && !Modifier.isStatic(setter.member().getModifiers())) {
      member =
          setter.member() instanceof Method method
              ? lookup.unreflect(method).asFixedArity()
              : lookup.unreflectSetter((java.lang.reflect.Field) setter.member());
    }
    LinkedSetter linked =
        member == null
            ? new LinkedSetter(setter, null, false, chains)
            : new LinkedSetter(
                setter, member.asType(STEP), !member.type().parameterType(1).isPrimitive(), chains);
    try {
      return lookup.findVirtual(LinkedSetter.class, "set", STEP).bindTo(linked);
    } catch (NoSuchMethodException e) {
      throw new LinkageError("set", e);
    }
  }

  Object set(Object bean, @Nullable Object value) throws Throwable {
    if (value == Assembly.UNSET) {
      return bean;
    }
    Object next;
    if (handle == null || (value == null && !takesNull)) {
      try {
        next = setter.apply(bean, value);
      } catch (InvocationTargetException e) {
        throw failure(e.getCause());
      }
    } else {
      try {
        next = (Object) handle.invokeExact(bean, value);
      } catch (Throwable e) {
        throw failure(e);
      }
    }
    return chains && next != null ? next : bean;
  }

  private Throwable failure(@Nullable Throwable cause) {
    return cause instanceof Error ? cause : new Assembler.SetterFailure(setter, cause);
  }
}
