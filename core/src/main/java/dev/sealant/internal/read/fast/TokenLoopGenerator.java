package dev.sealant.internal.read.fast;

import dev.sealant.internal.bytecode.HiddenClass;
import dev.sealant.internal.bytecode.MethodBody.Label;
import dev.sealant.internal.bytecode.MethodBody.Variable;
import dev.sealant.internal.model.Field;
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
 * Generates a loop over a parser's tokens. It borrows the parser from the cursor, and returns it
 * before anyone else reads. A parser cannot go back, so to give up is to hand the reference what
 * has been read, and let it read on from the token at hand.
 */
final class TokenLoopGenerator<T> extends LoopGenerator<T> {
  private final GeneralObjectReader general;
  private final @Nullable EarlyMembers early;
  private final Variable in = code.parameter(0);
  private final Variable reading = code.parameter(1);
  private final Variable start = code.parameter(2);
  private final Variable source = code.variable(Source.class);
  private final Variable firstFault = code.variable(int.class);
  private final Label failed = new Label();

  private TokenLoopGenerator(
      Class<T> type,
      GeneralObjectReader general,
      List<FastField> fields,
      @Nullable EarlyMembers early) {
    super(
        new HiddenClass<>(MethodHandles.lookup(), "Generated" + type.getSimpleName(), type, "read"),
        fields,
        general.slots.size);
    this.general = general;
    this.early = early;
  }

  static @Nullable ObjectLoop objectLoop(GeneralObjectReader general, List<FastField> fields) {
    return new TokenLoopGenerator<>(ObjectLoop.class, general, fields, null).generate();
  }

  static @Nullable LateLoop lateLoop(
      GeneralObjectReader general, List<FastField> fields, EarlyMembers early) {
    return new TokenLoopGenerator<>(LateLoop.class, general, fields, early).generate();
  }

  @Override
  void start() {
    code.load(reading).call(TokenLoopGenerator.class, "faultCount").store(firstFault);
    if (early != null) {
      startLate(early);
      return;
    }
    Variable tag = code.parameter(3);
    Label untagged = new Label();
    Label missed = new Label();
    Label started = new Label();
    code.load(in).call(Cursor.class, "lendSource").store(source);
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

  /**
   * Takes the early members from their slots. The parser is at the tag, which is the first field.
   */
  private void startLate(EarlyMembers members) {
    Variable earlySeen = code.parameter(3);
    Variable base = code.parameter(4);
    code.load(in).call(Cursor.class, "lendSource").store(source).pushLong(1).store(seen);
    for (int i = 1; i < fields.size(); i++) {
      FastField each = fields.get(i);
      int index = members.indexOf(each.general().key.text);
      if (index >= 0) {
        Label absent = new Label();
        code.load(earlySeen).and(1L << index).differsFrom(0).jumpUnless(absent);
        code.load(reading, base).pushInt(index);
        code.call(TokenLoopGenerator.class, each.isUnboxed() ? "bitsAt" : "valueAt");
        code.store(valueOf(i)).load(seen).or(each.general().bit).store(seen).place(absent);
      }
    }
    if (fields.get(0).general().field.slot() != Field.NO_SLOT) {
      readGenerally(fields.get(0), valueOf(0));
      code.load(valueOf(0)).jumpIfSame(Reader.FAILED, failed);
    }
    expect(null, giveUp);
    lookUp();
    code.store(field);
  }

  @Override
  void read(FastField each, Variable value) {
    Label good = new Label();
    if (each.isUnboxed()) {
      ((UnboxedValue) each.value()).emitNextBits(code, source);
      code.store(value).load(value).differsFrom(Source.NO_LONG).jumpIf(good);
      code.push(each.general().unboxed, Reader.Unboxed.class).load(in, reading);
      code.call(TokenLoopGenerator.class, "readBits").store(value);
      code.load(reading, firstFault).call(TokenLoopGenerator.class, "hasFailed").jumpUnless(good);
    } else {
      Label fault = new Label();
      each.value().emitNextValue(code, source);
      code.store(value).load(value).jumpUnlessSame(FastValue.MISSED, good);
      readGenerally(each, value);
      code.load(value).jumpIfSame(Reader.FAILED, fault);
      code.load(in).call(Cursor.class, "lendSource").discard().jump(good).place(fault);
    }
    code.pushInt(each.general().index).store(field).jump(failed).place(good);
  }

  private void readGenerally(FastField each, Variable value) {
    Label done = new Label();
    code.load(in).call(Cursor.class, "takeSourceBack");
    FastField.Container container = each.container();
    if (container != null) {
      Label other = new Label();
      code.load(in).call(Cursor.class, "token").jumpUnlessSame(container.first(), other);
      code.push(container.reader(), Reader.class).load(in, reading).call(Reader.class, "read");
      code.store(value).jump(done).place(other);
    }
    code.push(each.general().reader, Reader.class).load(in, reading).call(Reader.class, "read");
    code.store(value).place(done);
  }

  @Override
  void expect(@Nullable FastField next, Label otherwise) {
    // At the end any key will do: the same call as for the others keeps the parser's code warm.
    Key key = (next == null ? fields.get(0) : next).general().key;
    code.load(source).push(key, Key.class).call(Source.class, "nextKeyIs");
    if (next == null) {
      code.discard();
    } else {
      code.jumpUnless(otherwise);
    }
  }

  @Override
  void lookUp() {
    code.load(source).push(general.keys, Keys.class).call(Source.class, "findKey");
  }

  @Override
  void pushReading() {
    code.load(reading);
  }

  @Override
  void build() {
    code.load(in).call(Cursor.class, "takeSourceBackAtEnd");
    code.push(FastAssembler.of(general.slots.assembler), FastAssembler.class).load(reading, start);
    pushSlots();
    code.call(FastAssembler.class, "build");
  }

  @Override
  void finish() {
    Label handOver = new Label();
    code.place(failed).push(general, GeneralObjectReader.class);
    code.load(in, reading, firstFault, field).call(GeneralObjectReader.class, "passFault");
    code.jumpIf(handOver).push(Reader.FAILED, Object.class).returnValue();

    code.place(giveUp).load(in).call(Cursor.class, "takeSourceBack");
    code.place(handOver).push(general, GeneralObjectReader.class);
    code.load(in, reading, start, firstFault, seen);
    pushSlots();
    code.call(TokenLoopGenerator.class, "partial");
    code.call(GeneralObjectReader.class, "resume").returnValue();
  }

  // The generated code calls these.

  static int faultCount(Reading reading) {
    return reading.faults.count();
  }

  static boolean hasFailed(Reading reading, int firstFault) {
    return reading.stopped || reading.faults.count() != firstFault;
  }

  static @Nullable Object valueAt(Reading reading, int base, int index) {
    return reading.values[base + index];
  }

  static long bitsAt(Reading reading, int base, int index) {
    return reading.bits[base + index];
  }

  static long readBits(Reader.Unboxed reader, Cursor in, Reading reading) throws IOException {
    in.takeSourceBack();
    int slot = reading.spareBits(0);
    return reader.readBits(in, reading, slot) ? reading.bits[slot] : 0;
  }

  static PartialObject partial(
      long start, int firstFault, long seen, @Nullable Object[] values, long[] bits) {
    return new PartialObject(start, firstFault, seen, values, bits);
  }
}
