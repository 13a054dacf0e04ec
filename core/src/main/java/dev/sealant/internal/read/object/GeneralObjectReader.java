package dev.sealant.internal.read.object;

import static dev.sealant.internal.read.base.Reader.FAILED;

import dev.sealant.internal.model.Field;
import dev.sealant.internal.model.ObjectForm;
import dev.sealant.internal.read.base.Reading;
import dev.sealant.internal.read.collection.MapReader;
import dev.sealant.internal.report.Pointers;
import dev.sealant.internal.report.Reporting;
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

/**
 * The reference loop. It reads any object: its aliases, and its unknown, repeated and missing keys
 * too. It alone reports an object's issues.
 */
public final class GeneralObjectReader extends ObjectLoop {
  private static final int UNKNOWN = -1;
  private static final int IGNORED = -2;

  /** The fields' names, then their aliases, then the ignored keys. */
  public final Keys keys;

  public final FieldSlots slots;
  public final @Nullable MapReader extras;

  /** The keys below this are names of fields with a bit, sent exactly as they are declared. */
  private final int plainKeys;

  public final ObjectForm form;
  private final FieldReader[] fields;
  private final Assembler assembler;
  private final KeyOrder order;
  private final int[] fieldOfKey;
  private final long required;
  private @Nullable UnknownKeys unknownKeys;

  GeneralObjectReader(ObjectForm form, FieldSlots slots, @Nullable MapReader extras) {
    this.form = form;
    this.fields = slots.fields;
    this.slots = slots;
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

  /** Has these asked before a key is refused. It is called before the first read. */
  public void offerUnknownKeysTo(@Nullable UnknownKeys others) {
    unknownKeys = others;
  }

  @Override
  public @Nullable Object read(Cursor in, Reading reading, long start, @Nullable Object tag)
      throws IOException {
    ObjectReadState state = begin(reading, start, reading.faults.count());
    int previous = KeyOrder.START;
    if (tag != NO_TAG) {
      state.see(fields[0]);
      reading.values[state.base + fields[0].slot] = tag;
      previous = 0;
    }
    return from(in.nextKey(order, previous), in, reading, state);
  }

  /** Takes an object over from another loop. The cursor is at an unread key, or at the end. */
  public @Nullable Object resume(Cursor in, Reading reading, PartialObject partial)
      throws IOException {
    int base = reading.push(partial.values(), partial.bits());
    ObjectReadState state = new ObjectReadState(partial.start(), base, partial.firstFault());
    state.seen = partial.seen();
    return from(in.findKey(keys), in, reading, state);
  }

  /**
   * For another loop, at the end of the value that had its object's first faults. It puts them
   * under the field's key, and moves to where the object can be resumed, unless the read has
   * stopped.
   */
  public boolean passFault(Cursor in, Reading reading, int firstFault, int field)
      throws IOException {
    reading.faults.under(firstFault, fields[field].key.text);
    if (!reading.stopped) {
      in.nextKey();
    }
    return !reading.stopped;
  }

  /** The index of the field for one of the {@link #keys}; negative if the key is ignored. */
  public int fieldOf(int key) {
    return fieldOfKey[key];
  }

  /** Reads the value at the cursor as the only field, and builds the object. */
  public @Nullable Object readOnlyField(Cursor in, Reading reading, long start) throws IOException {
    ObjectReadState state = begin(reading, start, reading.faults.count());
    return fields[0].read(in, reading, state.base)
        ? assembler.build(reading, state.base, start)
        : abandon(reading, state);
  }

  private ObjectReadState begin(Reading reading, long start, int firstFault) {
    return new ObjectReadState(start, reading.reserve(slots.size), firstFault);
  }

  /** Gives the slots back. */
  private static Object abandon(Reading reading, ObjectReadState state) {
    reading.top = state.base;
    return FAILED;
  }

  /** Reads the members from the key at the cursor on, given that key's index. */
  private @Nullable Object from(int firstKey, Cursor in, Reading reading, ObjectReadState state)
      throws IOException {
    for (int key = firstKey; key != Keys.END; key = in.nextKey(order, key)) {
      if (key >= 0 && key < plainKeys && (state.seen & (1L << key)) == 0) {
        int faults = reading.faults.count();
        state.seen |= 1L << key;
        in.nextValue();
        if (fields[key].read(in, reading, state.base)) {
          continue;
        }
        reading.faults.under(faults, keys.get(key));
      } else {
        unusual(key, state, in, reading, state.base);
      }
      if (reading.stopped || state.abandoned) {
        return abandon(reading, state);
      }
    }
    return finish(reading, state);
  }

  /** Builds an object that has ended, or reports the fields that it lacks. */
  private @Nullable Object finish(Reading reading, ObjectReadState state) throws IOException {
    for (int i = 0; i < fields.length && !reading.stopped; i++) {
      if (!state.saw(fields[i])) {
        absent(fields[i], state, reading, state.base, state.start);
      }
    }
    if (reading.stopped || reading.faults.count() != state.firstFault) {
      return abandon(reading, state);
    } else if (extras != null) {
      Object kept = extras.finish(state.entries(extras).map());
      reading.values[state.base + Objects.requireNonNull(form.extras()).slot()] = kept;
    }
    return assembler.build(reading, state.base, state.start);
  }

  private static void absent(
      FieldReader field, ObjectReadState state, Reading reading, int base, long start)
      throws IOException {
    String name = field.key.text;
    if (!field.field.required()) {
      int faults = reading.faults.count();
      field.fill(reading, base);
      reading.faults.under(faults, name);
    } else if (!state.reportMisspelt(name, reading)) {
      reading.fail(
          Pointers.step(name),
          start,
          words -> Reporting.of(field.field.form()).absent(words.missingField(name), words));
    }
  }

  private boolean refusesUnknown() {
    return extras == null && form.closed();
  }

  /** Reads a member that is not a field under its plain name. */
  private void unusual(int key, ObjectReadState state, Cursor in, Reading reading, int base)
      throws IOException {
    int field = key < 0 ? UNKNOWN : fieldOfKey[key];
    String sent = in.text();
    int faults = reading.faults.count();
    if (field == UNKNOWN && unknownKeys != null && refusesUnknown()) {
      long position = in.position();
      in.next();
      if (!unknownKeys.take(sent, in, reading)) {
        state.add(sent, position, faults);
        reading.fail(position, words -> words.unknownField(sent, names()));
      }
    } else if (field < 0) {
      boolean anyMissing = (state.seen & required) != required || fields.length > Long.SIZE;
      if (field == UNKNOWN && anyMissing && !reading.quiet) {
        state.add(sent, in.position(), refusesUnknown() ? faults : ObjectReadState.NO_FAULT);
      }
      stray(field == UNKNOWN, sent, state, in, reading);
    } else if (state.see(fields[field])) {
      in.next();
      fields[field].read(in, reading, base);
    } else if (form.lenient() && fields[field].field.role() != Field.Role.TAG) {
      in.next();
      fields[field].read(in, reading, base);
    } else {
      repeated(fields[field], sent, state, in, reading, base);
    }
    reading.faults.under(state.abandoned ? state.firstFault : faults, sent);
  }

  private void stray(boolean unknown, String key, ObjectReadState state, Cursor in, Reading reading)
      throws IOException {
    if (unknown && extras != null) {
      extras.entry(key, state.entries(extras), in, reading);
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
      FieldReader field, String key, ObjectReadState state, Cursor in, Reading reading, int base)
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
      reading.faults.dropFrom(state.firstFault);
      reading.fail(position, words -> words.duplicateKey(key));
      state.abandoned = true;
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
