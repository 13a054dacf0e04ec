package dev.sealant.internal.reflect;

import dev.sealant.internal.access.Getter;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/** Getters over fields and methods that are accessible already. */
public final class Getters {
  private Getters() {}

  public static Getter of(Member member) {
    return new Reflective(member, member instanceof Method method ? method : null);
  }

  /** The type of a field, of a getter, or of what a setter takes last. */
  public static AnnotatedType typeOf(Member member) {
    return member instanceof Method method
        ? (method.getParameterCount() == 0
            ? method.getAnnotatedReturnType()
            : method.getAnnotatedParameterTypes()[method.getParameterCount() - 1])
        : ((java.lang.reflect.Field) member).getAnnotatedType();
  }

  /**
   * Reflection is as quick here as a method handle, which is compiled for each accessor by itself
   * and so is slower in a model with hundreds of them.
   */
  private record Reflective(Member member, @Nullable Method method) implements Getter {
    private static final Object[] NO_ARGUMENTS = {};

    @Override
    public Member plainMember() {
      return member;
    }

    @Override
    public @Nullable Object get(Object owner) {
      try {
        return method != null
            ? method.invoke(owner, NO_ARGUMENTS)
            : ((java.lang.reflect.Field) member).get(owner);
      } catch (InvocationTargetException e) {
        if (e.getCause() instanceof Error error) {
          throw error;
        }
        throw new Getter.Failed(member.getName(), e.getCause());
      } catch (IllegalAccessException | IllegalArgumentException e) {
        throw new Getter.Failed(member.getName(), e);
      }
    }
  }
}
