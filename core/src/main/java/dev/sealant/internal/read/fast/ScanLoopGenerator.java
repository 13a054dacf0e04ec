package dev.sealant.internal.read.fast;

import dev.sealant.internal.bytecode.HiddenClass;
import dev.sealant.internal.bytecode.MethodBody.Label;
import dev.sealant.internal.bytecode.MethodBody.Variable;
import dev.sealant.internal.read.base.Reader;
import dev.sealant.internal.read.object.GeneralObjectReader;
import dev.sealant.internal.scan.Utf8Key;
import dev.sealant.internal.scan.Utf8Scanner;
import dev.sealant.internal.token.Source;
import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Generates a {@link ScanLoop}. It reads every valid object, so to give up ends the scan. */
final class ScanLoopGenerator extends LoopGenerator<ScanLoop> {
  private final MemberFinder finder;
  private final FastAssembler assembler;
  private final Variable in = code.parameter(0);
  private final Variable afterTag = code.parameter(1);
  private final Variable extras = code.variable(Map.class);

  ScanLoopGenerator(GeneralObjectReader general, List<FastField> fields, MemberFinder finder) {
    super(
        new HiddenClass<>(MethodHandles.lookup(), "GeneratedScanLoop", ScanLoop.class, "scan"),
        fields,
        general.slots.size);
    this.finder = finder;
    this.assembler = FastAssembler.of(general.slots.assembler);
  }

  @Override
  void start() {
    Label untagged = new Label();
    code.push(finder, MemberFinder.class).call(MemberFinder.class, "startExtras").store(extras);
    code.load(afterTag).jumpUnless(untagged).pushLong(1).store(seen).place(untagged);
    code.push(finder, MemberFinder.class).load(in, extras, afterTag);
    code.call(MemberFinder.class, "findFirst").store(field);
  }

  @Override
  void read(FastField each, Variable value) {
    code.push(each.value(), each.value().getClass()).load(in);
    if (each.isUnboxed()) {
      Label good = new Label();
      code.call(UnboxedValue.class, "scanBits").store(value);
      code.load(value).differsFrom(Source.NO_LONG).jumpIf(good);
      code.load(in).call(Scanning.class, "isRefused").jumpIf(giveUp).place(good);
    } else {
      code.call(FastValue.class, "scan").store(value);
      code.load(value).jumpIfSame(Reader.FAILED, giveUp);
    }
  }

  @Override
  void expect(@Nullable FastField next, Label otherwise) {
    if (next != null) {
      code.load(in).push(Utf8Key.of(next.general().key.text), Utf8Key.class);
      code.call(Utf8Scanner.class, "takeNextKey").jumpUnless(otherwise);
    }
  }

  @Override
  void lookUp() {
    code.push(finder, MemberFinder.class).load(in, extras).call(MemberFinder.class, "findNext");
  }

  @Override
  void pushReading() {
    code.load(in).call(Scanning.class, "reading");
  }

  @Override
  void build() {
    code.push(assembler, FastAssembler.class).load(in);
    pushSlots();
    if (finder.extras() == null) {
      code.call(FastAssembler.class, "buildScanned");
    } else {
      code.push(finder, MemberFinder.class).load(extras);
      code.call(ScanLoopGenerator.class, "buildWithExtras");
    }
  }

  @Override
  void finish() {
    code.place(giveUp).push(Reader.FAILED, Object.class).returnValue();
  }

  /** The generated code calls this. */
  static @Nullable Object buildWithExtras(
      FastAssembler assembler,
      Scanning in,
      @Nullable Object[] values,
      long[] bits,
      MemberFinder finder,
      Map<Object, Object> extras) {
    values[finder.extrasSlot()] = Objects.requireNonNull(finder.extras()).map().finish(extras);
    return assembler.buildScanned(in, values, bits);
  }
}
