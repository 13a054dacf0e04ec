package dev.sealant.internal.read.fast;

import dev.sealant.internal.bytecode.HiddenClass;
import dev.sealant.internal.bytecode.MethodBody;
import dev.sealant.internal.bytecode.MethodBody.Label;
import dev.sealant.internal.bytecode.MethodBody.Variable;
import dev.sealant.internal.model.Absent;
import dev.sealant.internal.read.base.Reader;
import dev.sealant.internal.read.base.Reading;
import dev.sealant.internal.read.object.FieldReader;
import dev.sealant.internal.token.Keys;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Generates the loop for one kind of object. The loop is only control flow over constants: all the
 * work is in the plain Java methods that it calls. For {@code record Point(int x, String label)}:
 *
 * <pre>{@code
 * int field = firstKey();
 * while (true) {
 *   switch (field) {
 *     case 0:
 *       if (seen x) giveUp(); else x = X.read();
 *       if (!nextKeyIs("label")) break;       // else fall through, with no look-up
 *     case 1:
 *       if (seen label) giveUp(); else label = LABEL.read();
 *       break;
 *     case END:
 *       return seen all that is required ? ASSEMBLER.build(x, label) : giveUp();
 *     default:
 *       return giveUp();
 *   }
 *   field = lookUpKey();
 * }
 * }</pre>
 *
 * A subclass says what those calls are for its input: a cursor's tokens, or bytes.
 */
abstract class LoopGenerator<T> {
  final MethodBody code;
  final List<FastField> fields;

  /** The fields that have been read, by {@link FieldReader#bit}. */
  final Variable seen;

  /** The index of the field at hand, or {@link Keys#END}; any other number gives up. */
  final Variable field;

  /** Where the loop meets something that it does not read itself. */
  final Label giveUp = new Label();

  private final HiddenClass<T> loop;
  private final int slots;
  private final List<Variable> values = new ArrayList<>();

  LoopGenerator(HiddenClass<T> loop, List<FastField> fields, int slots) {
    this.loop = loop;
    this.code = loop.body();
    this.fields = fields;
    this.slots = slots;
    this.seen = code.variable(long.class);
    this.field = code.variable(int.class);
    for (FastField each : fields) {
      Variable value = code.variable(each.isUnboxed() ? long.class : Object.class);
      if (each.general().empty != null) {
        code.push(each.general().empty, Object.class).store(value);
      }
      values.add(value);
    }
  }

  /** Sets {@link #field} for the first member that is still to be read. */
  abstract void start();

  /** Reads the value of the field at hand into a variable, and jumps away if that fails. */
  abstract void read(FastField each, Variable value);

  /** Moves on from a value. It jumps to the label unless the next key is this field's. */
  abstract void expect(@Nullable FastField next, Label otherwise);

  /** After {@link #expect} has missed, pushes the index of the next field. */
  abstract void lookUp();

  /** Pushes the {@link Reading}. */
  abstract void pushReading();

  /** Pushes the object's value. */
  abstract void build();

  /** Places {@link #giveUp}, and any label of the subclass's own. */
  abstract void finish();

  final Variable valueOf(int index) {
    return values.get(index);
  }

  /** Null if the loop would be too large to be compiled. */
  final @Nullable T generate() {
    Label dispatch = new Label();
    Label lookUp = new Label();
    Label end = new Label();
    List<Label> cases = new ArrayList<>(List.of(end, giveUp));
    fields.forEach(each -> cases.add(new Label()));

    start();
    code.place(dispatch).load(field).jumpByTable(Keys.END, cases, giveUp);
    for (int i = 0; i < fields.size(); i++) {
      long bit = fields.get(i).general().bit;
      code.place(cases.get(i - Keys.END)).load(seen).and(bit).differsFrom(0).jumpIf(giveUp);
      code.load(seen).or(bit).store(seen);
      read(fields.get(i), values.get(i));
      expect(i + 1 < fields.size() ? fields.get(i + 1) : null, lookUp);
    }
    code.place(lookUp);
    lookUp();
    code.store(field).jump(dispatch);

    code.place(end);
    fillAbsentFields();
    build();
    code.returnValue();
    finish();
    return loop.instantiate();
  }

  private void fillAbsentFields() {
    long required = 0;
    for (FastField each : fields) {
      // For any other kind of absence, the reference says what it means.
      Absent absent = each.general().field.absent();
      required |=
          absent instanceof Absent.Value || absent instanceof Absent.Json ? 0 : each.general().bit;
    }
    code.load(seen).and(required).differsFrom(required).jumpIf(giveUp);
    for (int i = 0; i < fields.size(); i++) {
      FieldReader general = fields.get(i).general();
      if (general.hasDefault()) {
        Label present = new Label();
        code.load(seen).and(general.bit).differsFrom(0).jumpIf(present);
        code.push(general, FieldReader.class);
        pushReading();
        code.call(FieldReader.class, "tryDefault").store(values.get(i));
        code.load(values.get(i)).jumpIfSame(Reader.FAILED, giveUp);
        code.load(seen).or(general.bit).store(seen).place(present);
      }
    }
  }

  /** Pushes two new arrays with the fields in their slots: the references, then the bits. */
  final void pushSlots() {
    for (Class<?> type : List.of(Object.class, long.class)) {
      code.newArray(type, slots);
      for (int i = 0; i < fields.size(); i++) {
        if (values.get(i).type() == type) {
          code.setElement(fields.get(i).general().slot, values.get(i));
        }
      }
    }
  }
}
