package dev.sealant.internal.read.fast;

import dev.sealant.internal.bytecode.HiddenClass;
import dev.sealant.internal.bytecode.MethodBody.Label;
import dev.sealant.internal.bytecode.MethodBody.Variable;
import dev.sealant.internal.read.base.Reader;
import dev.sealant.internal.read.base.Reading;
import dev.sealant.internal.read.object.GeneralObjectReader;
import dev.sealant.internal.read.object.ObjectLoop;
import dev.sealant.internal.read.object.PartialObject;
import dev.sealant.internal.token.Cursor;
import dev.sealant.internal.token.Key;
import dev.sealant.internal.token.Keys;
import dev.sealant.internal.token.Source;
import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Generates an {@link ObjectLoop}. A parser cannot go back, so to give up is to hand the reference
 * what has been read, and let it read on from the token at hand.
 */
final class TokenLoopGenerator extends LoopGenerator<ObjectLoop> {
  private final GeneralObjectReader general;
  private final Variable in = code.parameter(0);
  private final Variable reading = code.parameter(1);
  private final Variable start = code.parameter(2);
  private final Variable tag = code.parameter(3);
  private final Variable firstFault = code.variable(int.class);
  private final Label failed = new Label();

  TokenLoopGenerator(GeneralObjectReader general, List<FastField> fields) {
    super(
        new HiddenClass<>(MethodHandles.lookup(), "GeneratedTokenLoop", ObjectLoop.class, "read"),
        fields,
        general.slots.size);
    this.general = general;
  }

  @Override
  void start() {
    Label untagged = new Label();
    Label missed = new Label();
    Label started = new Label();
    code.load(reading).call(TokenLoopGenerator.class, "faultCount").store(firstFault);
    if (!fields.get(0).isUnboxed()) {
      code.load(tag).jumpIfSame(ObjectLoop.NO_TAG, untagged);
      code.load(tag).store(valueOf(0)).pushLong(1).store(seen).pushInt(1).store(field);
      expect(fields.size() > 1 ? fields.get(1) : null, missed);
      code.jump(fields.size() > 1 ? started : missed);
    }
    code.place(untagged);
    expect(fields.get(0), missed);
    code.jump(started).place(missed);
    lookUp();
    code.store(field).place(started);
  }

  @Override
  void read(FastField each, Variable value) {
    Label good = new Label();
    code.push(each, FastField.class).load(in, reading);
    if (each.isUnboxed()) {
      code.call(FastField.class, "readBits").store(value);
      code.load(value).differsFrom(Source.NO_LONG).jumpIf(good);
      code.load(reading, firstFault).call(TokenLoopGenerator.class, "hasFailed").jumpUnless(good);
    } else {
      code.call(FastField.class, "read").store(value);
      code.load(value).jumpUnlessSame(Reader.FAILED, good);
    }
    code.pushInt(each.general().index).store(field).jump(failed).place(good);
  }

  @Override
  void expect(@Nullable FastField next, Label otherwise) {
    if (next == null) {
      code.load(in).call(TokenLoopGenerator.class, "nextKey");
    } else {
      code.load(in).push(next.general().key, Key.class).call(Cursor.class, "nextKeyIs");
      code.jumpUnless(otherwise);
    }
  }

  @Override
  void lookUp() {
    code.load(in).push(general.keys, Keys.class).call(Cursor.class, "findKey");
  }

  @Override
  void pushReading() {
    code.load(reading);
  }

  @Override
  void build() {
    code.push(FastAssembler.of(general.slots.assembler), FastAssembler.class).load(reading, start);
    pushSlots();
    code.call(FastAssembler.class, "build");
  }

  @Override
  void finish() {
    code.place(giveUp);
    pushHandOver();
    code.call(GeneralObjectReader.class, "resume").returnValue();
    code.place(failed);
    pushHandOver();
    code.load(field).call(GeneralObjectReader.class, "resumeAfterFault").returnValue();
  }

  private void pushHandOver() {
    code.push(general, GeneralObjectReader.class).load(in, reading, start, firstFault, seen);
    pushSlots();
    code.call(TokenLoopGenerator.class, "partial");
  }

  // The generated code calls these.

  static int faultCount(Reading reading) {
    return reading.faults.count();
  }

  static boolean hasFailed(Reading reading, int firstFault) {
    return reading.stopped || reading.faults.count() != firstFault;
  }

  static void nextKey(Cursor in) throws IOException {
    in.nextKey();
  }

  static PartialObject partial(
      long start, int firstFault, long seen, @Nullable Object[] values, long[] bits) {
    return new PartialObject(start, firstFault, seen, values, bits);
  }
}
