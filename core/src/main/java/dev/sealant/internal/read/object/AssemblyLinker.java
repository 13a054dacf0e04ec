package dev.sealant.internal.read.object;

import dev.sealant.Rejection;
import dev.sealant.internal.access.Assembly;
import dev.sealant.internal.access.Setter;
import dev.sealant.internal.read.base.Reader;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/** Turns an assembly into one method handle of {@code (values, bits, base)}. */
final class AssemblyLinker {
  private static final MethodType SLOTS =
      MethodType.methodType(Object.class, Object[].class, long[].class, int.class);
  private static final MethodHandle VALUE = slotGetter("value", Object.class);
  private static final MethodHandle LONG = slotGetter("bits", long.class);
  private static final MethodHandle DOUBLE = slotGetter("real", double.class);

  /** A handle takes at most 255 words, and composing one needs a few more than the call. */
  private static final int MOST_ARGUMENTS = 120;

  private final Reader.@Nullable Unboxed[] unboxed;

  private AssemblyLinker(Reader.@Nullable Unboxed[] unboxed) {
    this.unboxed = unboxed;
  }

  /** The handle, or null if the assembly can only be run by reflection. */
  static @Nullable MethodHandle of(Assembly assembly, Reader.@Nullable Unboxed[] unboxed) {
    try {
      return linkable(assembly) ? new AssemblyLinker(unboxed).link(assembly, Object.class) : null;
    } catch (IllegalAccessException e) {
      throw new LinkageError("A creator was not made accessible.", e);
    }
  }

  private static boolean linkable(Assembly part) {
    if (part instanceof Assembly.Call call) {
      return call.arguments().size() <= MOST_ARGUMENTS
          && call.arguments().stream().allMatch(AssemblyLinker::linkable);
    } else if (part instanceof Assembly.Populate bean) {
      return linkable(bean.instance())
          && bean.setters().stream().allMatch(setter -> linkable(setter.value()));
    }
    return part instanceof Assembly.Slot || part instanceof Assembly.Constant;
  }

  private MethodHandle link(Assembly part, Class<?> type) throws IllegalAccessException {
    MethodHandle handle;
    if (part instanceof Assembly.Slot slot) {
      handle = slot(slot.index());
    } else if (part instanceof Assembly.Constant constant) {
      handle =
          MethodHandles.dropArguments(
              MethodHandles.constant(Object.class, constant.value()), 0, SLOTS.parameterList());
    } else if (part instanceof Assembly.Populate bean) {
      handle = populate(bean);
    } else {
      handle = call((Assembly.Call) part);
    }
    MethodType wanted = SLOTS.changeReturnType(type);
    // An explicit cast turns null into zero, as the reflective way does.
    return type.isPrimitive()
        ? MethodHandles.explicitCastArguments(handle, wanted)
        : handle.asType(wanted);
  }

  private MethodHandle populate(Assembly.Populate bean) throws IllegalAccessException {
    MethodHandle handle = link(bean.instance(), Object.class);
    for (Setter setter : bean.setters()) {
      MethodHandle step =
          MethodHandles.collectArguments(
              LinkedSetter.of(setter, bean.build() != null), 1, link(setter.value(), Object.class));
      handle = MethodHandles.foldArguments(step, handle);
    }
    return bean.build() == null
        ? handle
        : MethodHandles.filterReturnValue(
            handle,
            MethodHandles.lookup().unreflect(bean.build()).asType(MethodType.genericMethodType(1)));
  }

  private MethodHandle slot(int index) {
    Reader.Unboxed number = unboxed[index];
    if (number == null) {
      return MethodHandles.insertArguments(VALUE, 3, index);
    }
    MethodHandle bits =
        MethodHandles.insertArguments(number.primitive() == double.class ? DOUBLE : LONG, 3, index);
    return MethodHandles.explicitCastArguments(bits, SLOTS.changeReturnType(number.primitive()));
  }

  private MethodHandle call(Assembly.Call call) throws IllegalAccessException {
    MethodHandle target =
        call.target() instanceof Constructor<?> constructor
            ? MethodHandles.lookup().unreflectConstructor(constructor)
            : MethodHandles.lookup().unreflect((Method) call.target());
    Class<?>[] types = target.type().parameterArray();
    MethodHandle handle =
        MethodHandles.dropArguments(target.asFixedArity(), types.length, SLOTS.parameterList());
    for (int i = types.length - 1; i >= 0; i--) {
      Assembly argument = call.arguments().get(i);
      MethodHandle part = link(argument, types[i]);
      handle =
          MethodHandles.foldArguments(
              handle, i, argument instanceof Assembly.Call inner ? naming(inner, part) : part);
    }
    return handle;
  }

  /** Has a rejection say which call it came from. */
  private static MethodHandle naming(Assembly.Call call, MethodHandle handle)
      throws IllegalAccessException {
    try {
      MethodHandle failure =
          MethodHandles.lookup()
              .findConstructor(
                  PartFailure.class,
                  MethodType.methodType(void.class, Assembly.Call.class, Rejection.class));
      return MethodHandles.catchException(
          handle,
          Rejection.class,
          MethodHandles.filterReturnValue(
              failure.bindTo(call),
              MethodHandles.throwException(handle.type().returnType(), PartFailure.class)));
    } catch (NoSuchMethodException e) {
      throw new LinkageError("PartFailure", e);
    }
  }

  private static MethodHandle slotGetter(String name, Class<?> type) {
    try {
      return MethodHandles.lookup()
          .findStatic(
              AssemblyLinker.class,
              name,
              SLOTS.changeReturnType(type).appendParameterTypes(int.class));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(name, e);
    }
  }

  static Object value(Object[] values, long[] bits, int base, int slot) {
    return values[base + slot];
  }

  static long bits(Object[] values, long[] bits, int base, int slot) {
    return bits[base + slot];
  }

  static double real(Object[] values, long[] bits, int base, int slot) {
    return Double.longBitsToDouble(bits[base + slot]);
  }
}
