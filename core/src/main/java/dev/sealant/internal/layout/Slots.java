package dev.sealant.internal.layout;

import dev.sealant.Panic;
import dev.sealant.internal.access.Assembly;
import dev.sealant.internal.model.Field;
import dev.sealant.internal.model.ObjectForm;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Lets an object's values be read in one place and put together in another. */
public final class Slots {
  private Slots() {}

  /** The slots that an object's fields and extras fill. */
  public static int[] of(ObjectForm object) {
    ObjectForm.Extras extras = object.extras();
    return IntStream.concat(
            object.fields().stream().mapToInt(Field::slot).filter(slot -> slot != Field.NO_SLOT),
            extras == null ? IntStream.empty() : IntStream.of(extras.slot()))
        .toArray();
  }

  /** An array of the values in these slots. */
  public static Assembly array(int[] slots) {
    return new Assembly.Apply(
        values -> values, Arrays.stream(slots).<Assembly>mapToObj(Assembly.Slot::new).toList());
  }

  /** What was in a slot, once those slots have become an {@link #array} in another. */
  public static Assembly fromArray(int arraySlot, int[] slots, int slot) {
    int index =
        IntStream.range(0, slots.length).filter(i -> slots[i] == slot).findFirst().orElseThrow();
    return new Assembly.Apply(
        values -> ((Object[]) values[0])[index], List.of(new Assembly.Slot(arraySlot)));
  }

  /** A record's assembly, with something else in the place of each slot. */
  public static Assembly replace(Assembly assembly, IntFunction<Assembly> replacement) {
    if (assembly instanceof Assembly.Slot slot) {
      return replacement.apply(slot.index());
    } else if (assembly instanceof Assembly.Call call) {
      return new Assembly.Call(call.target(), replace(call.arguments(), replacement));
    } else if (assembly instanceof Assembly.Apply apply) {
      return new Assembly.Apply(apply.function(), replace(apply.arguments(), replacement));
    } else if (assembly instanceof Assembly.Constant) {
      return assembly;
    }
    throw new Panic("it must get all of its components through its constructor.");
  }

  private static List<Assembly> replace(List<Assembly> parts, IntFunction<Assembly> replacement) {
    return parts.stream().map(part -> replace(part, replacement)).toList();
  }
}
