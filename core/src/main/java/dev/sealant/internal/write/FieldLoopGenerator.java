package dev.sealant.internal.write;

import dev.sealant.internal.access.Getter;
import dev.sealant.internal.adapter.Output;
import dev.sealant.internal.bytecode.HiddenClass;
import dev.sealant.internal.bytecode.MethodBody;
import dev.sealant.internal.bytecode.MethodBody.Variable;
import dev.sealant.internal.model.ObjectForm;
import dev.sealant.internal.model.fast.KnownForms;
import dev.sealant.internal.token.Key;
import java.io.IOException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * Generates a {@link FieldLoop}: one call for each field, with its getter and its key as constants.
 * A plain string, integer or tag is written at once. Any other value goes to its {@link
 * FieldWriter}, so there is no second copy of the rules for nulls and for what is left out.
 */
final class FieldLoopGenerator {
  private FieldLoopGenerator() {}

  /** Null for an object that is better left to the general writer. */
  static @Nullable FieldLoop generate(ObjectForm form, FieldWriter[] fields, boolean fixedTag) {
    if (!KnownForms.isKnown(form)) {
      return null;
    }
    HiddenClass<FieldLoop> loop =
        new HiddenClass<>(MethodHandles.lookup(), "GeneratedFieldLoop", FieldLoop.class, "write");
    MethodBody code = loop.body();
    Variable owner = code.parameter(0);
    Variable out = code.parameter(1);
    Variable room = code.parameter(2);
    for (int i = 0; i < fields.length; i++) {
      FieldWriter field = fields[i];
      Key tag = i == 0 && fixedTag ? field.tagText() : null;
      Member member = form.fields().get(i).getter().plainMember();
      if (tag != null) {
        code.push(field.key, Key.class).push(tag, Key.class).load(out);
        code.call(FieldLoopGenerator.class, "writeTag");
      } else if (i == 0 && fixedTag) {
        return null;
      } else if (member == null || Modifier.isStatic(member.getModifiers())) {
        code.push(field, FieldWriter.class).load(owner, out, room).call(FieldWriter.class, "write");
      } else {
        writeMember(code, field, member);
      }
    }
    code.returnVoid();
    return loop.instantiate();
  }

  private static void writeMember(MethodBody code, FieldWriter field, Member member) {
    Variable owner = code.parameter(0);
    Variable out = code.parameter(1);
    MethodHandle handle = handleOf(member);
    Class<?> type = handle.type().returnType();
    boolean isInt = type == int.class && field.isAlways(ScalarWriter.INT);
    if (isInt || (type == long.class && field.isAlways(ScalarWriter.NUMBER))) {
      code.push(field.key, Key.class)
          .push(Accessor.of(handle, long.class, member, field), Accessor.class);
      code.load(owner).call(Accessor.class, "getLong").load(out);
      code.call(FieldLoopGenerator.class, isInt ? "writeInt" : "writeLong");
      return;
    }
    code.push(field, FieldWriter.class).load(owner);
    code.push(Accessor.of(handle, Object.class, member, field), Accessor.class).load(owner);
    code.call(Accessor.class, "get").load(out, code.parameter(2));
    if (field.isAlways(ScalarWriter.STRING)) {
      code.call(FieldLoopGenerator.class, "writeText");
    } else {
      code.call(FieldWriter.class, "writeValue");
    }
  }

  private static MethodHandle handleOf(Member member) {
    try {
      return member instanceof Method method
          ? MethodHandles.lookup().unreflect(method)
          : MethodHandles.lookup().unreflectGetter((java.lang.reflect.Field) member);
    } catch (IllegalAccessException e) {
      throw new LinkageError("An accessor was not made accessible.", e);
    }
  }

  // The generated code calls all that follows.

  /** A field's getter. As a constant it is inlined down to the member. */
  record Accessor(MethodHandle handle, String name, String key) {
    static Accessor of(MethodHandle handle, Class<?> type, Member member, FieldWriter field) {
      MethodType erased = MethodType.methodType(type, Object.class);
      return new Accessor(handle.asType(erased), member.getName(), field.key.text);
    }

    @Nullable Object get(Object owner) {
      try {
        return (Object) handle.invokeExact(owner);
      } catch (Throwable e) {
        throw failure(e, owner);
      }
    }

    long getLong(Object owner) {
      try {
        return (long) handle.invokeExact(owner);
      } catch (Throwable e) {
        throw failure(e, owner);
      }
    }

    private WriteFailure failure(Throwable thrown, Object owner) {
      if (thrown instanceof Error error) {
        throw error;
      }
      return WriteFailure.of(new Getter.Failed(name, thrown)).in(owner, key);
    }
  }

  static void writeTag(Key key, Key tag, Output out) throws IOException {
    out.key(key);
    out.string(tag);
  }

  static void writeInt(Key key, long value, Output out) throws IOException {
    out.key(key);
    out.integer(value);
  }

  static void writeLong(Key key, long value, Output out) throws IOException {
    out.key(key);
    out.number(Long.valueOf(value));
  }

  static void writeText(
      FieldWriter field, Object owner, @Nullable Object value, Output out, int room)
      throws IOException {
    if (value instanceof String text) {
      out.key(field.key);
      out.string(text);
    } else {
      field.writeValue(owner, value, out, room);
    }
  }
}
