package dev.sealant.internal.read.object;

import static dev.sealant.internal.read.base.Reader.FAILED;

import dev.sealant.internal.model.Field;
import dev.sealant.internal.model.ObjectForm;
import dev.sealant.internal.read.base.Reading;
import dev.sealant.internal.read.collection.MapReader;
import dev.sealant.internal.report.Pointers;
import dev.sealant.internal.token.Cursor;
import dev.sealant.internal.token.HeldObjects;
import dev.sealant.internal.token.KeyOrder;
import dev.sealant.internal.token.Keys;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads the rest of any object: its aliases, and its unknown, repeated and missing keys too. */
public final class GeneralObjectReader {
  /** In place of a key: the one after the cursor. */
  static final int NEXT = Integer.MIN_VALUE;

  private static final int UNKNOWN = -1;
  private static final int IGNORED = -2;

  /** The fields' names, then their aliases, then the ignored keys. */
  public final Keys keys;

  /** The keys below this are names of fields with a bit, sent exactly as they are declared. */
  final int plainKeys;

  private final ObjectForm form;
  private final FieldReader[] fields;
  private final Assembler assembler;
  private final @Nullable MapReader extras;
  private final KeyOrder order;
  private final int[] fieldOfKey;
  private final long required;

  GeneralObjectReader(ObjectForm form, FieldSlots slots, @Nullable MapReader extras) {
    this.form = form;
    this.fields = slots.fields;
    this.assembler = slots.assembler;
    this.extras = extras;
    Map<String, Integer> owners = new LinkedHashMap<>();
    long requiredBits = 0;
    for (FieldReader field : fields) {
      owners.put(field.key.text, field.index);
      requiredBits |= field.field.required() ? field.bit : 0;
    }
    for (FieldReader field : fields) {
      for (String alias : field.field.aliases()) {
        owners.putIfAbsent(alias, field.index);
      }
    }
    for (ObjectForm.Ignored ignored : form.ignored()) {
      owners.putIfAbsent(ignored.name(), IGNORED);
    }
    this.keys = new Keys(new ArrayList<>(owners.keySet()), form.ignoreCase());
    this.order = new KeyOrder(keys);
    this.fieldOfKey = new int[owners.size()];
    int key = 0;
    for (int owner : owners.values()) {
      fieldOfKey[key++] = owner;
    }
    this.required = requiredBits;
    this.plainKeys = form.ignoreCase() ? 0 : Math.min(fields.length, Long.SIZE);
  }

  /** Reads the tag at the cursor into its component. If that fails, it leaves the object. */
  boolean keepTag(Cursor in, Reading reading, int base) throws IOException {
    int faults = reading.faults.count();
    if (fields[0].read(in, reading, base)) {
      return true;
    }
    reading.faults.under(faults, fields[0].key.text);
    reading.top = base;
    if (!reading.stopped) {
      in.skipRest();
    }
    return false;
  }

  /**
   * Reads the members from a key on, given the fields that are in their slots already.
   *
   * @param firstKey the key at the cursor, or {@link #NEXT}
   */
  @Nullable Object from(
      int firstKey,
      Cursor in,
      Reading reading,
      long start,
      int base,
      long seenSoFar,
      ObjectReadState strays)
      throws IOException {
    long seen = seenSoFar;
    int key = firstKey;
    if (key == NEXT) {
      // The last field that was seen stands for the key before the next.
      int previous = Long.SIZE - 1 - Long.numberOfLeadingZeros(seen);
      key = reading.stopped ? Keys.END : in.nextKey(order, previous);
    }
    for (; key != Keys.END; key = in.nextKey(order, key)) {
      if (key >= 0 && key < plainKeys && (seen & (1L << key)) == 0) {
        int faults = reading.faults.count();
        seen |= 1L << key;
        in.next();
        if (fields[key].read(in, reading, base)) {
          continue;
        }
        reading.faults.under(faults, keys.get(key));
      } else {
        seen = unusual(key, seen, strays, in, reading, base);
      }
      if (reading.stopped || strays.abandoned) {
        reading.top = base;
        return FAILED;
      }
    }
    return finish(reading, start, base, seen, strays);
  }

  /** Builds an object that has ended with no fault so far, or reports the fields that it lacks. */
  @Nullable Object finish(Reading reading, long start, int base, long seen) throws IOException {
    return finish(reading, start, base, seen, new ObjectReadState(reading.faults.count()));
  }

  private @Nullable Object finish(
      Reading reading, long start, int base, long seen, ObjectReadState strays) throws IOException {
    for (int i = 0; i < fields.length && !reading.stopped; i++) {
      if (i < Long.SIZE ? (seen & (1L << i)) == 0 : !strays.saw(i)) {
        absent(fields[i], strays, reading, base, start);
      }
    }
    if (reading.stopped || reading.faults.count() != strays.firstFault) {
      reading.top = base;
      return FAILED;
    } else if (extras != null) {
      Object kept = extras.finish(strays.entries(extras).map());
      reading.values[base + Objects.requireNonNull(form.extras()).slot()] = kept;
    }
    return assembler.build(reading, base, start);
  }

  private static void absent(
      FieldReader field, ObjectReadState strays, Reading reading, int base, long start)
      throws IOException {
    String name = field.key.text;
    if (!field.field.required()) {
      int faults = reading.faults.count();
      field.fill(reading, base);
      reading.faults.under(faults, name);
    } else if (!strays.reportMisspelt(name, reading)) {
      reading.fail(Pointers.step(name), start, words -> words.missingField(name));
    }
  }

  private boolean refusesUnknown() {
    return extras == null && form.closed();
  }

  /** Takes note of a key that this object doesn't have, whose value a union has read ahead. */
  void strayEarly(String key, long position, ObjectReadState strays, Reading reading) {
    strays.add(key, position, refusesUnknown() ? reading.faults.count() : ObjectReadState.NO_FAULT);
    if (refusesUnknown()) {
      reading.fail(Pointers.step(key), position, words -> words.unknownField(key, names()));
    }
  }

  /** Reads a member that is not a field under its plain name, and returns the fields now seen. */
  private long unusual(
      int key, long seen, ObjectReadState strays, Cursor in, Reading reading, int base)
      throws IOException {
    int field = key < 0 ? UNKNOWN : fieldOfKey[key];
    String sent = in.text();
    int faults = reading.faults.count();
    if (field < 0) {
      boolean anyMissing = (seen & required) != required || fields.length > Long.SIZE;
      if (field == UNKNOWN && anyMissing && !reading.quiet) {
        strays.add(sent, in.position(), refusesUnknown() ? faults : ObjectReadState.NO_FAULT);
      }
      stray(field == UNKNOWN, sent, strays, in, reading);
    } else if (field < Long.SIZE ? (seen & (1L << field)) == 0 : strays.see(field)) {
      in.next();
      fields[field].read(in, reading, base);
    } else {
      repeated(fields[field], sent, strays, in, reading, base);
    }
    reading.faults.under(strays.abandoned ? strays.firstFault : faults, sent);
    return field < 0 ? seen : (seen | fields[field].bit);
  }

  private void stray(
      boolean unknown, String key, ObjectReadState strays, Cursor in, Reading reading)
      throws IOException {
    if (unknown && extras != null) {
      extras.entry(key, strays.entries(extras), in, reading);
      return;
    } else if (unknown && refusesUnknown()) {
      reading.fail(in.position(), words -> words.unknownField(key, names()));
    }
    if (!reading.stopped) {
      in.next();
      in.skip();
    }
  }

  /** Both values are checked, so that it doesn't matter which came first. */
  private static void repeated(
      FieldReader field, String key, ObjectReadState strays, Cursor in, Reading reading, int base)
      throws IOException {
    long position = in.position();
    reading.fail(position, words -> words.duplicateKey(key));
    if (reading.stopped) {
      return;
    }
    in.next();
    if (!field.read(in, reading, base)
        && field.field.role() == Field.Role.TAG
        && !reading.stopped) {
      // Two tags name two variants, so nothing can be said about the other members.
      reading.faults.dropFrom(strays.firstFault);
      reading.fail(position, words -> words.duplicateKey(key));
      strays.abandoned = true;
      in.skipRest();
    }
  }

  private List<String> names() {
    return form.fields().stream().map(Field::name).toList();
  }

  /** How near the held object at a mark is: the members that fit, less the required ones absent. */
  public int closeness(Cursor in, Reading reading, int mark) throws IOException {
    int score = 0;
    for (FieldReader field : fields) {
      if (HeldObjects.seek(in, mark, new Keys(field.field.keys(), form.ignoreCase()))) {
        score += reading.attempt(field.reader, in, in.mark()) == FAILED ? 0 : 2;
      } else if (field.field.required()) {
        score--;
      }
    }
    in.moveTo(mark);
    return score;
  }
}
