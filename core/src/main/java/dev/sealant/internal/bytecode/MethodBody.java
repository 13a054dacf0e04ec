package dev.sealant.internal.bytecode;

import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The instructions of one method. Two rules make its stack map trivial: every variable is declared
 * before the first jump, and the operand stack is empty at every label.
 */
public final class MethodBody {
  private static final int ACONST_NULL = 0x01;
  private static final int SIPUSH = 0x11;
  private static final int LDC_W = 0x13;
  private static final int LDC2_W = 0x14;
  private static final int ILOAD = 0x15;
  private static final int ISTORE = 0x36;
  private static final int IASTORE = 0x4F;
  private static final int POP = 0x57;
  private static final int DUP = 0x59;
  private static final int LAND = 0x7F;
  private static final int LOR = 0x81;
  private static final int LCMP = 0x94;
  private static final int IFEQ = 0x99;
  private static final int IFNE = 0x9A;
  private static final int IF_ACMPEQ = 0xA5;
  private static final int IF_ACMPNE = 0xA6;
  private static final int GOTO = 0xA7;
  private static final int TABLESWITCH = 0xAA;
  private static final int ARETURN = 0xB0;
  private static final int RETURN = 0xB1;
  private static final int GETSTATIC = 0xB2;
  private static final int PUTSTATIC = 0xB3;
  private static final int INVOKEVIRTUAL = 0xB6;
  private static final int INVOKESPECIAL = 0xB7;
  private static final int INVOKESTATIC = 0xB8;
  private static final int INVOKEINTERFACE = 0xB9;
  private static final int NEWARRAY = 0xBC;
  private static final int ANEWARRAY = 0xBD;
  private static final int CHECKCAST = 0xC0;

  private static final int T_LONG = 11;
  private static final int FULL_FRAME = 255;
  private static final int ITEM_INTEGER = 1;
  private static final int ITEM_LONG = 4;
  private static final int ITEM_OBJECT = 7;

  private static final int MOST_COMPILED_BYTES = 8000;

  /** More words than any generated call needs. */
  private static final int MAX_STACK = 16;

  /** A parameter or a local variable: a {@code boolean}, {@code int}, {@code long} or reference. */
  public record Variable(int index, Class<?> type) {
    /** The distance from an instruction for an {@code int} to its twin for this type. */
    private int opcodeOffset() {
      return type == long.class ? 1 : type.isPrimitive() ? 0 : 4;
    }
  }

  /** A place in the code. It can be jumped to before it is placed. */
  public static final class Label {
    private int offset = -1;
  }

  private record Jump(int instruction, int operand, int width, Label target) {}

  private final HiddenClass<?> owner;
  private final ConstantPool pool;
  private final ByteBuilder code = new ByteBuilder();
  private final boolean isStatic;
  private final List<Variable> variables = new ArrayList<>();
  private final List<Jump> jumps = new ArrayList<>();
  private final Set<Integer> labelOffsets = new TreeSet<>();
  private int words;

  MethodBody(HiddenClass<?> owner, boolean isStatic, Class<?>... parameters) {
    this.owner = owner;
    this.pool = owner.pool;
    this.isStatic = isStatic;
    this.words = isStatic ? 0 : 1;
    for (Class<?> type : parameters) {
      declare(type);
    }
  }

  private Variable declare(Class<?> type) {
    Variable variable = new Variable(words, type);
    variables.add(variable);
    words += type == long.class ? 2 : 1;
    return variable;
  }

  public Variable parameter(int index) {
    return variables.get(index);
  }

  /** A new variable, which starts as zero or null. */
  public Variable variable(Class<?> type) {
    Variable variable = declare(type);
    if (type == long.class) {
      pushLong(0);
    } else if (type.isPrimitive()) {
      pushInt(0);
    } else {
      push(null, type);
    }
    store(variable);
    return variable;
  }

  public MethodBody load(Variable... all) {
    for (Variable variable : all) {
      code.u1(ILOAD + variable.opcodeOffset()).u1(variable.index);
    }
    return this;
  }

  public MethodBody store(Variable variable) {
    code.u1(ISTORE + variable.opcodeOffset()).u1(variable.index);
    return this;
  }

  /** Pushes any object as a constant. */
  public MethodBody push(@Nullable Object value, Class<?> type) {
    return value == null ? op(ACONST_NULL) : op(GETSTATIC, owner.constant(value, type));
  }

  /** Pushes an {@code int} in the range of a {@code short}. */
  public MethodBody pushInt(int value) {
    return op(SIPUSH, value);
  }

  public MethodBody pushLong(long value) {
    return op(LDC2_W, pool.number(value));
  }

  /** Drops the one word on the stack. */
  public MethodBody discard() {
    return op(POP);
  }

  /** Replaces the {@code long} on the stack with its bitwise and with this one. */
  public MethodBody and(long mask) {
    return pushLong(mask).op(LAND);
  }

  /** Replaces the {@code long} on the stack with its bitwise or with this one. */
  public MethodBody or(long mask) {
    return pushLong(mask).op(LOR);
  }

  /** Replaces the {@code long} on the stack with whether it differs from this one. */
  public MethodBody differsFrom(long value) {
    return pushLong(value).op(LCMP);
  }

  /** Calls a type's only method of this name. */
  public MethodBody call(Class<?> type, String name) {
    Method method = HiddenClass.method(type, name);
    MethodType signature = HiddenClass.typeOf(method);
    int kind = type.isInterface() ? ConstantPool.INTERFACE_METHOD : ConstantPool.METHOD;
    int index = pool.member(kind, type.getName(), name, signature.descriptorString());
    if (Modifier.isStatic(method.getModifiers())) {
      return op(INVOKESTATIC, index);
    } else if (!type.isInterface()) {
      return op(INVOKEVIRTUAL, index);
    }
    int argumentWords = 1;
    for (Class<?> parameter : signature.parameterList()) {
      argumentWords += parameter == long.class || parameter == double.class ? 2 : 1;
    }
    code.u1(INVOKEINTERFACE).u2(index).u1(argumentWords).u1(0);
    return this;
  }

  /** Pushes a new array of {@code long}s or of references. */
  public MethodBody newArray(Class<?> element, int length) {
    pushInt(length);
    return element == long.class
        ? op(NEWARRAY).op(T_LONG)
        : op(ANEWARRAY, pool.type(element.getName()));
  }

  /** Sets an element of the array on the stack, which stays there. */
  public MethodBody setElement(int index, Variable value) {
    return op(DUP).pushInt(index).load(value).op(IASTORE + value.opcodeOffset());
  }

  public MethodBody place(Label label) {
    label.offset = code.size();
    labelOffsets.add(label.offset);
    return this;
  }

  public MethodBody jump(Label target) {
    return jump(GOTO, target);
  }

  public MethodBody jumpIf(Label target) {
    return jump(IFNE, target);
  }

  public MethodBody jumpUnless(Label target) {
    return jump(IFEQ, target);
  }

  /** Jumps if the reference on the stack is this very object. */
  public MethodBody jumpIfSame(Object constant, Label target) {
    return push(constant, Object.class).jump(IF_ACMPEQ, target);
  }

  public MethodBody jumpUnlessSame(Object constant, Label target) {
    return push(constant, Object.class).jump(IF_ACMPNE, target);
  }

  /** Jumps by the {@code int} on the stack: to the first target if it is the lowest, and so on. */
  public MethodBody jumpByTable(int lowest, List<Label> targets, Label otherwise) {
    int instruction = code.size();
    code.u1(TABLESWITCH);
    while (code.size() % Integer.BYTES != 0) {
      code.u1(0);
    }
    wideTarget(instruction, otherwise);
    code.u4(lowest).u4(lowest + targets.size() - 1);
    for (Label target : targets) {
      wideTarget(instruction, target);
    }
    return this;
  }

  /** Returns the reference on the stack. */
  public MethodBody returnValue() {
    return op(ARETURN);
  }

  public MethodBody returnVoid() {
    return op(RETURN);
  }

  MethodBody fromPool(int index) {
    return op(LDC_W, index);
  }

  MethodBody cast(Class<?> type) {
    return op(CHECKCAST, pool.type(type.getName()));
  }

  MethodBody putStatic(int field) {
    return op(PUTSTATIC, field);
  }

  MethodBody callSuperConstructor(Class<?> superclass) {
    return load(new Variable(0, superclass))
        .op(INVOKESPECIAL, pool.member(ConstantPool.METHOD, superclass.getName(), "<init>", "()V"));
  }

  private MethodBody jump(int opcode, Label target) {
    jumps.add(new Jump(code.size(), code.size() + 1, Short.BYTES, target));
    return op(opcode, 0);
  }

  private void wideTarget(int instruction, Label target) {
    jumps.add(new Jump(instruction, code.size(), Integer.BYTES, target));
    code.u4(0);
  }

  private MethodBody op(int opcode) {
    code.u1(opcode);
    return this;
  }

  private MethodBody op(int opcode, int operand) {
    code.u1(opcode).u2(operand);
    return this;
  }

  /** Whether HotSpot would only ever interpret this, or a variable needs a wide instruction. */
  boolean isHuge() {
    return code.size() > MOST_COMPILED_BYTES || words > 0xFF;
  }

  void writeTo(ByteBuilder out, int modifiers, String name, MethodType type) {
    for (Jump jump : jumps) {
      code.patch(jump.operand, jump.width, jump.target.offset - jump.instruction);
    }
    ByteBuilder body = new ByteBuilder().u2(MAX_STACK).u2(words);
    body.u4(code.size()).append(code).u2(0);
    body.u2(1).attribute(pool.utf8("StackMapTable"), stackMap());
    out.u2(modifiers).u2(pool.utf8(name)).u2(pool.utf8(type.descriptorString()));
    out.u2(1).attribute(pool.utf8("Code"), body);
  }

  private ByteBuilder stackMap() {
    ByteBuilder locals = new ByteBuilder().u2(variables.size() + (isStatic ? 0 : 1));
    if (!isStatic) {
      locals.u1(ITEM_OBJECT).u2(pool.type(owner.name));
    }
    for (Variable variable : variables) {
      if (variable.type.isPrimitive()) {
        locals.u1(variable.type == long.class ? ITEM_LONG : ITEM_INTEGER);
      } else {
        locals.u1(ITEM_OBJECT).u2(pool.type(variable.type.getName()));
      }
    }
    ByteBuilder map = new ByteBuilder().u2(labelOffsets.size());
    int previous = -1;
    for (int offset : labelOffsets) {
      map.u1(FULL_FRAME).u2(offset - previous - 1).append(locals).u2(0);
      previous = offset;
    }
    return map;
  }
}
