package dev.sealant.internal.read.object;

import dev.sealant.Rejection;
import dev.sealant.internal.access.Assembly;
import dev.sealant.internal.access.Setter;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.read.base.BuildLog;
import dev.sealant.internal.read.base.Reader;
import dev.sealant.internal.read.base.Reading;
import dev.sealant.internal.report.Fault;
import dev.sealant.internal.report.Pointers;
import dev.sealant.internal.report.Rejections;
import dev.sealant.internal.report.Secrets;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Builds a Java value from slots. It starts out by reflection, which needs no warming up. Once a
 * constructor is in steady use, one method handle takes over and passes numbers unboxed.
 */
public final class Assembler {
  private static final int CALLS_BEFORE_LINKING = 32;

  public final Assembly assembly;
  private final Form form;
  private final Reader.@Nullable Unboxed[] unboxed;

  /** The slot that holds the value itself, as for the content of an adjacent variant; or -1. */
  private final int ready;

  // Threads may race on these two. At worst, the handle is made twice.
  private int calls;
  private @Nullable MethodHandle handle;

  /**
   * A slot with a reader in {@code unboxed} is in the bits; any other is in the values.
   *
   * @param form what is read into the slots
   */
  public Assembler(Form form, Assembly assembly, Reader.@Nullable Unboxed[] unboxed) {
    this.form = form;
    this.assembly = assembly;
    this.unboxed = unboxed;
    this.ready =
        assembly instanceof Assembly.Slot slot && unboxed[slot.index()] == null ? slot.index() : -1;
  }

  /** The value, or a rejection at this position. It gives the slots back. */
  public @Nullable Object build(Reading reading, int base, long position) {
    reading.top = base;
    if (ready >= 0) {
      return reading.values[base + ready];
    }
    BuildLog log = reading.log;
    if (log != null && log.continuesWith(assembly)) {
      return replay(log, reading, position);
    }
    try {
      Object value = call(reading, base);
      if (log != null) {
        log.add(assembly, value);
      }
      return value;
    } catch (Throwable e) {
      if (log != null) {
        log.addFailure(assembly, e);
      }
      return reject(e, reading, position);
    }
  }

  /** As {@link #build}, with the outcome that the model's code had when it was scanned. */
  public @Nullable Object replay(BuildLog log, Reading reading, long position) {
    Object outcome = log.next();
    return outcome instanceof BuildLog.Thrown thrown
        ? reject(thrown.failure(), reading, position)
        : outcome;
  }

  /** Reports what the model's code threw. Every reader, fast or general, does that here. */
  public Object reject(Throwable failure, Reading reading, long position) {
    if (failure instanceof Error error) {
      throw error;
    } else if (reading.quiet) {
      return reading.stop();
    }
    Throwable thrown =
        failure instanceof SetterFailure || failure instanceof PartFailure
            ? Objects.requireNonNull(failure.getCause())
            : failure;
    String pointer =
        failure instanceof SetterFailure setter && !(thrown instanceof Rejection)
            ? setter.pointer
            : "";
    // The slots have been given back, but nothing has been read into them since.
    FailedAssembly failed =
        new FailedAssembly(
            form,
            failure instanceof PartFailure part ? part.call : assembly,
            assembly,
            slot -> reading.values[reading.top + slot]);
    for (Fault fault : Rejections.of(thrown, failed, position, reading.messages)) {
      reading.fail(fault.underAll(List.copyOf(Pointers.steps(pointer))));
    }
    return Reader.FAILED;
  }

  /**
   * A handle of {@code (values, bits, base)} for a reader that keeps slots of its own. It is null
   * if only reflection can do the work, or if a rejection must be searched for a secret in the
   * slots.
   */
  public @Nullable MethodHandle link() {
    return Secrets.areDeclaredIn(form) ? null : AssemblyLinker.of(assembly, unboxed);
  }

  private @Nullable Object call(Reading reading, int base) throws Throwable {
    MethodHandle linked = handle;
    if (linked != null) {
      return (Object) linked.invokeExact(reading.values, reading.bits, base);
    }
    if (assembly instanceof Assembly.Call && ++calls > CALLS_BEFORE_LINKING) {
      handle = AssemblyLinker.of(assembly, unboxed);
    }
    return evaluate(assembly, reading, base);
  }

  private @Nullable Object evaluate(Assembly part, Reading reading, int base) throws Throwable {
    if (part instanceof Assembly.Slot slot) {
      Reader.Unboxed number = unboxed[slot.index()];
      return number == null
          ? reading.values[base + slot.index()]
          : number.box(reading.bits[base + slot.index()]);
    } else if (part instanceof Assembly.Constant constant) {
      return constant.value();
    } else if (part instanceof Assembly.Populate bean) {
      return populate(bean, reading, base);
    } else if (part instanceof Assembly.DetachedTag) {
      return reading.detachedTag;
    } else if (part instanceof Assembly.Apply apply) {
      return apply.function().apply(evaluate(apply.arguments(), reading, base));
    }
    Assembly.Call call = (Assembly.Call) part;
    Object[] arguments = evaluate(call.arguments(), reading, base);
    Class<?>[] types = call.target().getParameterTypes();
    for (int i = 0; i < arguments.length; i++) {
      if (arguments[i] == null && types[i].isPrimitive()) {
        arguments[i] = Array.get(Array.newInstance(types[i], 1), 0);
      }
    }
    try {
      return call.target() instanceof Constructor<?> constructor
          ? constructor.newInstance(arguments)
          : ((Method) call.target()).invoke(null, arguments);
    } catch (InvocationTargetException e) {
      throw e.getCause() instanceof Rejection rejection
          ? new PartFailure(call, rejection)
          : Objects.requireNonNull(e.getCause());
    }
  }

  private @Nullable Object populate(Assembly.Populate bean, Reading reading, int base)
      throws Throwable {
    Object instance = Objects.requireNonNull(evaluate(bean.instance(), reading, base));
    Method build = bean.build();
    for (Setter setter : bean.setters()) {
      Object value = evaluate(setter.value(), reading, base);
      try {
        Object next = value == Assembly.UNSET ? null : setter.apply(instance, value);
        instance = build != null && next != null ? next : instance;
      } catch (InvocationTargetException e) {
        throw e.getCause() instanceof Error error ? error : new SetterFailure(setter, e.getCause());
      }
    }
    try {
      return build == null ? instance : build.invoke(instance);
    } catch (InvocationTargetException e) {
      throw Objects.requireNonNull(e.getCause());
    }
  }

  /** A setter threw, which is about its own key. */
  static final class SetterFailure extends Exception {
    private static final long serialVersionUID = 1L;

    final String pointer;

    SetterFailure(Setter setter, @Nullable Throwable cause) {
      super(null, cause, false, false);
      this.pointer = setter.key() == null ? "" : Pointers.step(setter.key());
    }
  }

  private Object[] evaluate(List<Assembly> parts, Reading reading, int base) throws Throwable {
    Object[] values = new Object[parts.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = evaluate(parts.get(i), reading, base);
    }
    return values;
  }
}
