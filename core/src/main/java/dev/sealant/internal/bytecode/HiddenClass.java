package dev.sealant.internal.bytecode;

import static java.lang.invoke.MethodType.methodType;

import java.lang.constant.ConstantDescs;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes a class with one method, which implements an interface or an abstract class. Any object can
 * be a constant of its code: it is kept in a static final field, which the JIT compiler folds. The
 * class names none of a model's types, so it needs no access to them, and it is unloaded with its
 * one instance.
 */
public final class HiddenClass<T> {
  private static final int MAGIC = 0xCAFEBABE;
  private static final int JAVA_17 = 61;

  final ConstantPool pool = new ConstantPool();
  final String name;

  private final MethodHandles.Lookup lookup;
  private final Class<T> parent;
  private final Method implemented;
  private final MethodBody body;
  private final List<@Nullable Object> constants = new ArrayList<>();
  private final List<Class<?>> constantTypes = new ArrayList<>();

  /** The class will be in the lookup's package, and implement the parent's method of this name. */
  public HiddenClass(
      MethodHandles.Lookup lookup, String simpleName, Class<T> parent, String method) {
    this.lookup = lookup;
    this.name = lookup.lookupClass().getPackageName() + "." + simpleName;
    this.parent = parent;
    this.implemented = method(parent, method);
    this.body = new MethodBody(this, false, implemented.getParameterTypes());
  }

  public MethodBody body() {
    return body;
  }

  /** Defines the class, and returns its instance; null if the method could never be fast. */
  public @Nullable T instantiate() {
    if (body.isHuge()) {
      return null;
    }
    try {
      Class<?> type =
          lookup.defineHiddenClassWithClassData(classFile(), constants, true).lookupClass();
      return parent.cast(type.getConstructor().newInstance());
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Cannot define " + name + ".", e);
    }
  }

  /** The only method with this name that a type declares or has in public. */
  static Method method(Class<?> owner, String name) {
    for (Method[] methods : List.of(owner.getDeclaredMethods(), owner.getMethods())) {
      List<Method> found =
          Arrays.stream(methods).filter(each -> each.getName().equals(name)).toList();
      if (found.size() == 1) {
        return found.get(0);
      }
    }
    throw new NoSuchMethodError(owner.getName() + " has not exactly one " + name + ".");
  }

  static MethodType typeOf(Method method) {
    return methodType(method.getReturnType(), method.getParameterTypes());
  }

  /** Adds a field that holds this value, and returns the pool's index for it. */
  int constant(@Nullable Object value, Class<?> type) {
    constants.add(value);
    constantTypes.add(type);
    return field(constants.size() - 1);
  }

  private int field(int index) {
    return pool.member(
        ConstantPool.FIELD, name, "constant" + index, constantTypes.get(index).descriptorString());
  }

  private byte[] classFile() {
    Class<?> superclass = parent.isInterface() ? Object.class : parent;
    ByteBuilder rest = new ByteBuilder().u2(Modifier.PUBLIC | Modifier.FINAL);
    rest.u2(pool.type(name)).u2(pool.type(superclass.getName()));
    if (parent.isInterface()) {
      rest.u2(1).u2(pool.type(parent.getName()));
    } else {
      rest.u2(0);
    }
    rest.u2(constants.size());
    for (int i = 0; i < constants.size(); i++) {
      rest.u2(Modifier.PRIVATE | Modifier.STATIC | Modifier.FINAL).u2(pool.utf8("constant" + i));
      rest.u2(pool.utf8(constantTypes.get(i).descriptorString())).u2(0);
    }
    rest.u2(3);
    initializer().writeTo(rest, Modifier.STATIC, "<clinit>", methodType(void.class));
    MethodBody constructor = new MethodBody(this, false).callSuperConstructor(superclass);
    constructor.returnVoid().writeTo(rest, Modifier.PUBLIC, "<init>", methodType(void.class));
    body.writeTo(rest, Modifier.PUBLIC, implemented.getName(), typeOf(implemented));

    ByteBuilder file = new ByteBuilder().u4(MAGIC).u4(JAVA_17);
    pool.writeTo(file);
    return file.append(rest).u2(0).toByteArray();
  }

  /** Copies each constant from the class's data into its field. */
  private MethodBody initializer() {
    MethodBody code = new MethodBody(this, true);
    for (int i = 0; i < constants.size(); i++) {
      code.call(MethodHandles.class, "lookup")
          .fromPool(pool.string(ConstantDescs.DEFAULT_NAME))
          .fromPool(pool.type(Object.class.getName()))
          .pushInt(i)
          .call(MethodHandles.class, "classDataAt")
          .cast(constantTypes.get(i))
          .putStatic(field(i));
    }
    return code.returnVoid();
  }
}
