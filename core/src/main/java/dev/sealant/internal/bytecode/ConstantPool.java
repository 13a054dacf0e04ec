package dev.sealant.internal.bytecode;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.HashMap;
import java.util.Map;

/** A class file's constant pool. Each method returns the index of an entry, new or not. */
final class ConstantPool {
  static final int FIELD = 9;
  static final int METHOD = 10;
  static final int INTERFACE_METHOD = 11;

  private static final int UTF8 = 1;
  private static final int LONG = 5;
  private static final int CLASS = 7;
  private static final int STRING = 8;
  private static final int NAME_AND_TYPE = 12;

  private final ByteBuilder entries = new ByteBuilder();
  private final Map<String, Integer> indexes = new HashMap<>();
  private int next = 1;

  /** The text is ASCII: only Sealant's own names are written, and never a model's. */
  int utf8(String text) {
    ByteBuilder entry = new ByteBuilder().u1(UTF8).u2(text.length());
    entry.writeBytes(text.getBytes(US_ASCII));
    return add(entry, 1);
  }

  int string(String text) {
    return add(new ByteBuilder().u1(STRING).u2(utf8(text)), 1);
  }

  int number(long value) {
    return add(new ByteBuilder().u1(LONG).u4((int) (value >> 32)).u4((int) value), 2);
  }

  int type(String className) {
    return add(new ByteBuilder().u1(CLASS).u2(utf8(className.replace('.', '/'))), 1);
  }

  int member(int kind, String className, String name, String descriptor) {
    int signature = add(new ByteBuilder().u1(NAME_AND_TYPE).u2(utf8(name)).u2(utf8(descriptor)), 1);
    return add(new ByteBuilder().u1(kind).u2(type(className)).u2(signature), 1);
  }

  private int add(ByteBuilder entry, int places) {
    Integer known = indexes.putIfAbsent(entry.toString(ISO_8859_1), next);
    if (known != null) {
      return known;
    }
    entries.append(entry);
    next += places;
    return next - places;
  }

  void writeTo(ByteBuilder out) {
    out.u2(next).append(entries);
  }
}
