package dev.sealant.internal.read.object;

import dev.sealant.internal.json.Kind;
import dev.sealant.internal.model.Field;
import dev.sealant.internal.model.ObjectForm;
import dev.sealant.internal.read.base.Reader;
import dev.sealant.internal.read.base.Reading;
import dev.sealant.internal.read.collection.MapReader;
import dev.sealant.internal.token.Cursor;
import dev.sealant.internal.token.KeyOrder;
import dev.sealant.internal.token.Keys;
import dev.sealant.internal.token.Source;
import dev.sealant.internal.token.Token;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Reads {@code {"x": 1, "y": 2}}: named fields in any order. A tag is a field like any other.
 *
 * <p>This is the loop for the usual object, which comes straight from the parser with each field
 * once under its own name. At anything else it hands the rest of the object to {@link
 * GeneralObjectReader}.
 */
public final class ObjectReader extends Reader {
  public final GeneralObjectReader members;

  private final FieldReader[] fields;
  private final int size;
  private final Assembler assembler;
  private final Keys keys;
  private final int plainKeys;
  private final long all;

  /** The fields that may be absent with nothing to read in their place. */
  private final long mayBeEmpty;

  /** Whether this loop can read the object, which takes one bit for each field. */
  private final boolean plain;

  /** Whether the first field is a tag that no component holds. */
  private final boolean dropsTag;

  /** The field whose key is likeliest to come first. */
  private int first;

  public ObjectReader(ObjectForm form, FieldSlots slots, @Nullable MapReader extras) {
    this.members = new GeneralObjectReader(form, slots, extras);
    this.fields = slots.fields;
    this.size = slots.size;
    this.assembler = slots.assembler;
    this.keys = members.keys;
    this.plainKeys = members.plainKeys;
    long allBits = 0;
    long emptyBits = 0;
    for (FieldReader field : fields) {
      allBits |= field.bit;
      emptyBits |= field.field.required() || field.hasDefault() ? 0 : field.bit;
    }
    this.all = allBits;
    this.mayBeEmpty = emptyBits;
    this.plain = fields.length > 0 && fields.length <= Long.SIZE && extras == null;
    this.dropsTag = fields.length > 0 && fields[0].field.slot() == Field.NO_SLOT;
  }

  public FieldReader[] fields() {
    return fields;
  }

  /** Whether a union that has read this key first can {@link #resume} here. */
  public boolean startsWith(String key) {
    return fields.length > 0 && fields[0].key.text.equals(key);
  }

  /** Whether members that were read before the tag can be moved into this object's slots. */
  boolean takesEarlyMembers() {
    return plain && !keys.ignoresCase();
  }

  public int reserve(Reading reading) {
    return reading.reserve(size);
  }

  @Override
  public @Nullable Object read(Cursor in, Reading reading) throws IOException {
    if (in.token() != Token.START_OBJECT) {
      return reading.wrongType(in, Kind.OBJECT);
    }
    long start = in.position();
    int base = reserve(reading);
    // Going there directly saves a stack frame for each level of held input.
    return in.sourceAhead() == null
        ? members.from(
            GeneralObjectReader.NEXT,
            in,
            reading,
            start,
            base,
            0,
            new ObjectReadState(reading.faults.count()))
        : rest(in, reading, start, base, 0);
  }

  /** Reads on from the value of the first field, a tag that has been matched. */
  public @Nullable Object resume(Cursor in, Reading reading, long start, int base, long seen)
      throws IOException {
    return dropsTag || members.keepTag(in, reading, base)
        ? rest(in, reading, start, base, seen | 1)
        : FAILED;
  }

  /** Reads the value at the cursor as the only field, and builds the object. */
  public @Nullable Object only(Cursor in, Reading reading, long start) throws IOException {
    int base = reserve(reading);
    boolean read = fields[0].read(in, reading, base);
    reading.top = base;
    return read ? assembler.build(reading, base, start) : FAILED;
  }

  /** Reads the members after the cursor, given the fields that are in their slots already. */
  @Nullable Object rest(Cursor in, Reading reading, long start, int base, long seenSoFar)
      throws IOException {
    long seen = seenSoFar;
    int faults = reading.faults.count();
    Source source = plain ? in.sourceAhead() : null;
    if (source == null) {
      return members.from(
          GeneralObjectReader.NEXT, in, reading, start, base, seen, new ObjectReadState(faults));
    }
    FieldReader previous = seen == 0 ? null : fields[0];
    FieldReader field = previous == null ? fields[first] : previous.next;
    while (true) {
      if (!source.nextKeyIs(field.key)) {
        int key = source.findKey(keys);
        if (key == Keys.END) {
          break;
        } else if (key < 0 || key >= plainKeys) {
          in.catchUp();
          return members.from(key, in, reading, start, base, seen, new ObjectReadState(faults));
        }
        field = fields[key];
        learn(previous, field);
      }
      if ((seen & field.bit) != 0) {
        in.catchUp();
        return members.from(
            field.index, in, reading, start, base, seen, new ObjectReadState(faults));
      }
      seen |= field.bit;
      if (!field.shortcut.take(source, reading, base + field.slot)) {
        in.catchUp();
        if (!field.read(in, reading, base)) {
          reading.faults.under(faults, field.key.text);
          return members.from(
              GeneralObjectReader.NEXT,
              in,
              reading,
              start,
              base,
              seen,
              new ObjectReadState(faults));
        } else if (in.sourceAhead() == null) {
          return members.from(
              GeneralObjectReader.NEXT,
              in,
              reading,
              start,
              base,
              seen,
              new ObjectReadState(faults));
        }
      }
      previous = field;
      field = field.next;
    }
    in.passedObject();
    return seen == all ? assembler.build(reading, base, start) : finish(reading, start, base, seen);
  }

  private void learn(@Nullable FieldReader previous, FieldReader field) {
    if (!KeyOrder.isLesson()) {
      return;
    } else if (previous == null) {
      first = field.index;
    } else {
      previous.next = field;
    }
  }

  private @Nullable Object finish(Reading reading, long start, int base, long seen)
      throws IOException {
    if ((seen | mayBeEmpty) != all) {
      return members.finish(reading, start, base, seen);
    }
    for (long absent = all & ~seen; absent != 0; absent &= absent - 1) {
      fields[Long.numberOfTrailingZeros(absent)].fill(reading, base);
    }
    return assembler.build(reading, base, start);
  }
}
