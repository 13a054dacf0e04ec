package dev.sealant.internal.bytecode;

import java.io.ByteArrayOutputStream;

/** Big-endian bytes. The methods are named for the class file's types. */
final class ByteBuilder extends ByteArrayOutputStream {
  ByteBuilder u1(int value) {
    write(value);
    return this;
  }

  ByteBuilder u2(int value) {
    return u1(value >> 8).u1(value);
  }

  ByteBuilder u4(int value) {
    return u2(value >> 16).u2(value);
  }

  ByteBuilder append(ByteBuilder other) {
    write(other.buf, 0, other.count);
    return this;
  }

  /** Appends an attribute: the index of its name, its length and its body. */
  ByteBuilder attribute(int name, ByteBuilder body) {
    return u2(name).u4(body.size()).append(body);
  }

  /** Overwrites this many bytes at an index. */
  void patch(int index, int width, int value) {
    for (int i = 0; i < width; i++) {
      buf[index + i] = (byte) (value >> (Byte.SIZE * (width - 1 - i)));
    }
  }
}
