package dev.sealant.internal.read.object;

import dev.sealant.internal.access.Assembly;
import dev.sealant.internal.adapter.Host;
import dev.sealant.internal.adapter.Settings;
import dev.sealant.internal.model.Field;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.read.base.Reader;
import dev.sealant.internal.read.base.Reading;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The slots of one object or tuple: which field fills each, and what builds the value of them. */
public final class FieldSlots {
  public final int size;
  public final FieldReader[] fields;
  public final Assembler assembler;

  public FieldSlots(
      Form form,
      List<Field> list,
      int extraSlot,
      Assembly assembly,
      Function<Field, Reader> compiler) {
    int last = extraSlot;
    for (Field field : list) {
      last = Math.max(last, field.slot());
    }
    // The slot after the last takes the values that nothing needs.
    size = last + 2;
    fields = new FieldReader[list.size()];
    Reader.@Nullable Unboxed[] bySlot = new Reader.Unboxed[size];
    for (int i = 0; i < fields.length; i++) {
      Field field = list.get(i);
      int slot = field.slot() == Field.NO_SLOT ? last + 1 : field.slot();
      fields[i] = new FieldReader(field, i, slot, compiler);
      bySlot[slot] = fields[i].unboxed;
    }
    assembler = new Assembler(form, assembly, bySlot);
  }

  public boolean hasDefaults() {
    for (FieldReader field : fields) {
      if (field.hasDefault()) {
        return true;
      }
    }
    return false;
  }

  public void checkDefaults(@Nullable Host host, Settings settings, List<String> problems)
      throws IOException {
    for (FieldReader field : fields) {
      Reading reading = new Reading(host, settings, false);
      String subject = "The default of \"" + field.key.text + "\" ";
      try {
        if (field.hasDefault() && !field.fill(reading, reading.reserve(size))) {
          problems.add(subject + "is not valid: " + reading.faults.issues().get(0).message());
        }
      } catch (StackOverflowError e) {
        problems.add(subject + "needs itself, without end.");
      }
    }
  }
}
