package dev.sealant.internal.derive;

import dev.sealant.internal.model.Getter;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/** Getters over fields and methods that are accessible already. */
final class Getters {
  private static final int CALLS_BEFORE_LINKING = 32;

  private Getters() {}

  static Getter of(Member member) {
    return new Linking(member);
  }

  static AnnotatedType typeOf(Member member) {
    return member instanceof Method method
        ? method.getAnnotatedReturnType()
        : ((java.lang.reflect.Field) member).getAnnotatedType();
  }

  /** It starts out by reflection, which needs no warming up, then turns to a method handle. */
  private static final class Linking implements Getter {
    private final Member member;

    // Threads may race on these two. At worst, the handle is made twice.
    private int calls;
    private @Nullable MethodHandle handle;

    Linking(Member member) {
      this.member = member;
    }

    @Override
    public @Nullable Object get(Object owner) {
      try {
        MethodHandle linked = handle;
        return linked != null ? (Object) linked.invokeExact(owner) : reflectively(owner);
      } catch (Error e) {
        throw e;
      } catch (Throwable e) {
        throw new Getter.Failed(
            member.getName(), e instanceof InvocationTargetException ? e.getCause() : e);
      }
    }

    private @Nullable Object reflectively(Object owner) throws ReflectiveOperationException {
      if (++calls > CALLS_BEFORE_LINKING) {
        MethodHandle direct =
            member instanceof Method method
                ? MethodHandles.lookup().unreflect(method)
                : MethodHandles.lookup().unreflectGetter((java.lang.reflect.Field) member);
        handle = direct.asType(MethodType.methodType(Object.class, Object.class));
      }
      return member instanceof Method method
          ? method.invoke(owner)
          : ((java.lang.reflect.Field) member).get(owner);
    }
  }
}
