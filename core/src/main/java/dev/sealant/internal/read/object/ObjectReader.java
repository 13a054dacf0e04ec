package dev.sealant.internal.read.object;

import dev.sealant.internal.adapter.WarmUp;
import dev.sealant.internal.json.Kind;
import dev.sealant.internal.model.Field;
import dev.sealant.internal.model.ObjectForm;
import dev.sealant.internal.read.base.Reader;
import dev.sealant.internal.read.base.Reading;
import dev.sealant.internal.read.collection.MapReader;
import dev.sealant.internal.token.Cursor;
import dev.sealant.internal.token.Token;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads {@code {"x": 1, "y": 2}}: named fields in any order. A tag is a field like any other. */
public final class ObjectReader extends Reader {
  public final GeneralObjectReader members;

  private final FieldReader[] fields;

  private @Nullable WarmUp<ObjectLoop> warmUp;
  private @Nullable ObjectLoop fast;

  public ObjectReader(ObjectForm form, FieldSlots slots, @Nullable MapReader extras) {
    this.members = new GeneralObjectReader(form, slots, extras);
    this.fields = slots.fields;
  }

  /** Reads objects that come straight from the parser with a faster loop, once there is one. */
  public void speedUp(WarmUp<ObjectLoop> whenHot) {
    warmUp = whenHot;
  }

  /** The loop for an object that comes straight from the parser. */
  public ObjectLoop liveLoop() {
    ObjectLoop loop = fast;
    if (loop == null && warmUp != null && (loop = warmUp.use()) != null) {
      fast = loop;
    }
    return loop != null ? loop : members;
  }

  /** Whether a union that has read this key first can go on with {@link #readAfterTag}. */
  public boolean startsWith(String key) {
    return fields.length > 0 && fields[0].key.text.equals(key) && fields[0].unboxed == null;
  }

  @Override
  public @Nullable Object read(Cursor in, Reading reading) throws IOException {
    return in.token() == Token.START_OBJECT
        ? (in.isLive() ? liveLoop() : members).read(in, reading, in.position(), ObjectLoop.NO_TAG)
        : reading.wrongType(in, Kind.OBJECT);
  }

  /** Reads on from the value of the first field, a tag that has come straight from the parser. */
  public @Nullable Object readAfterTag(Cursor in, Reading reading, long start) throws IOException {
    FieldReader field = fields[0];
    if (field.field.slot() == Field.NO_SLOT) {
      return liveLoop().read(in, reading, start, null);
    }
    int faults = reading.faults.count();
    Object tag = field.reader.read(in, reading);
    if (tag != FAILED) {
      return liveLoop().read(in, reading, start, tag);
    }
    reading.faults.under(faults, field.key.text);
    if (!reading.stopped) {
      in.skipRest();
    }
    return FAILED;
  }
}
