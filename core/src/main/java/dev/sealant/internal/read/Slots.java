package dev.sealant.internal.read;

import dev.sealant.internal.adapter.Host;
import dev.sealant.internal.adapter.Settings;
import dev.sealant.internal.model.Absent;
import dev.sealant.internal.model.Assembly;
import dev.sealant.internal.model.Field;
import dev.sealant.internal.report.Position;
import dev.sealant.internal.token.Cursor;
import dev.sealant.internal.token.Recorder;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the fields of one object or tuple into slots, and builds the value from them. */
final class Slots {
  final int size;
  private final Field[] fields;
  private final Reader[] readers;
  private final Reader.@Nullable Unboxed[] unboxed;
  private final int[] slots;
  private final @Nullable Recorder[] defaults;
  private final Assembler assembler;

  Slots(List<Field> list, int extraSlot, Assembly assembly, Readers compiler) {
    fields = list.toArray(new Field[0]);
    readers = new Reader[fields.length];
    unboxed = new Reader.Unboxed[fields.length];
    slots = new int[fields.length];
    defaults = new Recorder[fields.length];
    int last = extraSlot;
    for (Field field : fields) {
      last = Math.max(last, field.slot());
    }
    // The slot after the last takes the values that nothing needs.
    size = last + 2;
    Reader.@Nullable Unboxed[] bySlot = new Reader.Unboxed[size];
    for (int i = 0; i < fields.length; i++) {
      Field field = fields[i];
      readers[i] = compiler.of(field.form());
      slots[i] = field.slot() == Field.NO_SLOT ? last + 1 : field.slot();
      if (readers[i] instanceof Reader.Unboxed number && field.required()) {
        unboxed[i] = number;
        bySlot[slots[i]] = number;
      }
      if (field.absent() instanceof Absent.Json json) {
        defaults[i] = Recorder.of(json.json(), Position.NONE);
      }
    }
    assembler = new Assembler(assembly, bySlot);
  }

  Reader reader(int field) {
    return readers[field];
  }

  /** Reads the value at the cursor into a field's slot, and returns whether that worked. */
  boolean read(int field, Cursor in, Reading reading, int base) throws IOException {
    Reader.Unboxed number = unboxed[field];
    if (number != null) {
      return number.readBits(in, reading, base + slots[field]);
    }
    // The two commonest readers are named, so that the compiler can inline them.
    Reader reader = readers[field];
    Object value =
        reader instanceof StringReader text
            ? text.read(in, reading)
            : reader instanceof ChoiceReader choice
                ? choice.read(in, reading)
                : reader.read(in, reading);
    reading.values[base + slots[field]] = value;
    return value != Reader.FAILED;
  }

  /** Moves a value that an equal reader has read from its slot into a field's. */
  void move(int field, Reading reading, int from, int base) {
    if (unboxed[field] != null) {
      reading.bits[base + slots[field]] = reading.bits[from];
    } else {
      reading.values[base + slots[field]] =
          readers[field] instanceof Reader.Unboxed number
              ? number.box(reading.bits[from])
              : reading.values[from];
    }
  }

  /** Fills the slot of an optional field that is absent, and returns whether that worked. */
  boolean fill(int field, Reading reading, int base) throws IOException {
    Recorder json = defaults[field];
    if (json != null) {
      return read(field, json.cursor(), reading, base);
    }
    reading.values[base + slots[field]] =
        fields[field].absent() instanceof Absent.Value value ? value.value() : null;
    return true;
  }

  @Nullable Object build(Reading reading, int base, long start) {
    return assembler.build(reading, base, start);
  }

  boolean hasDefaults() {
    for (Recorder json : defaults) {
      if (json != null) {
        return true;
      }
    }
    return false;
  }

  void checkDefaults(@Nullable Host host, Settings settings, List<String> problems)
      throws IOException {
    for (int i = 0; i < fields.length; i++) {
      Reading reading = new Reading(host, settings, false);
      String subject = "The default of \"" + fields[i].name() + "\" ";
      try {
        if (defaults[i] != null && !fill(i, reading, reading.reserve(size))) {
          problems.add(subject + "is not valid: " + reading.faults.issues().get(0).message());
        }
      } catch (StackOverflowError e) {
        problems.add(subject + "needs itself, without end.");
      }
    }
  }
}
