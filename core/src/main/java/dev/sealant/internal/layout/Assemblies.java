package dev.sealant.internal.layout;

import dev.sealant.internal.access.Assembly;
import dev.sealant.internal.model.Field;
import dev.sealant.internal.model.ObjectForm;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Lets an object's values be read in one place and put together in another. */
public final class Assemblies {
  private Assemblies() {}

  /** The slots that an object's fields and extras fill. */
  public static int[] slotsOf(ObjectForm object) {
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
}
