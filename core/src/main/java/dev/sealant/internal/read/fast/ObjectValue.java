package dev.sealant.internal.read.fast;

import dev.sealant.internal.adapter.WarmUp;
import dev.sealant.internal.model.Field;
import dev.sealant.internal.model.ObjectForm;
import dev.sealant.internal.read.object.ObjectReader;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An object, which the general reader takes until it has proved hot and has a loop of its own. */
final class ObjectValue implements FastValue {
  private final ObjectForm form;
  private final ObjectReader general;

  /** The key of the first field, if no one needs its value. */
  private final @Nullable String droppedKey;

  private final WarmUp<ScanLoop> warmUp;
  private @Nullable ScanLoop loop;

  ObjectValue(ObjectForm form, ObjectReader general, WarmUp<ScanLoop> warmUp) {
    this.form = form;
    this.general = general;
    Field first = form.fields().isEmpty() ? null : form.fields().get(0);
    this.droppedKey = first != null && first.slot() == Field.NO_SLOT ? first.name().intern() : null;
    this.warmUp = warmUp;
  }

  @Override
  public @Nullable Object scan(Scanning in) throws IOException {
    ScanLoop made = loop;
    return made != null ? made.scan(in, false) : scanCold(in);
  }

  private @Nullable Object scanCold(Scanning in) throws IOException {
    ScanLoop made = warmUp.use();
    if (made != null) {
      loop = made;
      return made.scan(in, false);
    }
    int start = in.index();
    Object value = in.read(general);
    warmUp.add(in.index() - start);
    return value;
  }

  /** Whether a union that has taken this key and the tag can go on with {@link #scanAfterTag}. */
  boolean goesOnAfter(String key) {
    return key.equals(droppedKey) && loop != null;
  }

  @Nullable Object scanAfterTag(Scanning in) throws IOException {
    return Objects.requireNonNull(loop).scan(in, true);
  }

  /** Whether this is the wrapper of an external tag, with no room for a second key. */
  boolean takesOneKey() {
    return form.fields().size() == 1
        && form.closed()
        && form.extras() == null
        && form.ignored().isEmpty();
  }
}
