package dev.sealant.internal.read;

import dev.sealant.internal.model.Field;
import dev.sealant.internal.model.Kind;
import dev.sealant.internal.model.ObjectForm;
import dev.sealant.internal.report.Pointers;
import dev.sealant.internal.token.Cursor;
import dev.sealant.internal.token.KeyOrder;
import dev.sealant.internal.token.Keys;
import dev.sealant.internal.token.Token;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads {@code {"x": 1, "y": 2}}: named fields in any order. A tag is a field like any other. */
final class ObjectReader extends Reader {
  private static final int UNKNOWN = -1;
  private static final int IGNORED = -2;

  private final ObjectForm form;
  private final Field[] fields;
  private final Slots slots;
  private final @Nullable MapReader extras;

  /** The fields' names, then their aliases, then the ignored keys. */
  private final Keys keys;

  private final KeyOrder order;
  private final int[] fieldOfKey;

  /** One bit for each of the first 64 fields. */
  private final long all;

  private final long required;

  /** The keys below this are names of fields with a bit, sent exactly as they are declared. */
  private final int plainFields;

  ObjectReader(ObjectForm form, Slots slots, @Nullable MapReader extras) {
    this.form = form;
    this.fields = form.fields().toArray(new Field[0]);
    this.slots = slots;
    this.extras = extras;
    Map<String, Integer> owners = new LinkedHashMap<>();
    long requiredBits = 0;
    for (int i = 0; i < fields.length; i++) {
      owners.put(fields[i].name(), i);
      requiredBits |= fields[i].required() ? bit(i) : 0;
    }
    for (int i = 0; i < fields.length; i++) {
      for (String alias : fields[i].aliases()) {
        owners.putIfAbsent(alias, i);
      }
    }
    for (ObjectForm.Ignored ignored : form.ignored()) {
      owners.putIfAbsent(ignored.name(), IGNORED);
    }
    this.keys = new Keys(new ArrayList<>(owners.keySet()), form.ignoreCase());
    this.order = new KeyOrder(keys, fields.length);
    this.fieldOfKey = new int[owners.size()];
    int key = 0;
    for (int owner : owners.values()) {
      fieldOfKey[key++] = owner;
    }
    this.all = fields.length >= Long.SIZE ? -1L : (1L << fields.length) - 1;
    this.required = requiredBits;
    this.plainFields = form.ignoreCase() ? 0 : Math.min(fields.length, Long.SIZE);
  }

  private static long bit(int field) {
    return field < Long.SIZE ? 1L << field : 0;
  }

  List<Field> fields() {
    return form.fields();
  }

  Reader reader(int field) {
    return slots.reader(field);
  }

  /** Whether a union that has read this key first can {@link #resume} here. */
  boolean startsWith(String key) {
    return fields.length > 0 && fields[0].name().equals(key);
  }

  @Override
  @Nullable Object read(Cursor in, Reading reading) throws IOException {
    if (in.token() != Token.START_OBJECT) {
      return reading.wrongType(in, Kind.OBJECT);
    }
    return members(in, reading, in.position(), reading.reserve(slots.size), 0, null);
  }

  /** Reads on from the value of the first field, a tag that has been matched. */
  @Nullable Object resume(Cursor in, Reading reading, long start) throws IOException {
    return afterTag(in, reading, start, reading.reserve(slots.size), 0, null);
  }

  /** Whether {@link #resumeEarly} can take members that were read before the tag. */
  boolean takesEarlyMembers() {
    return extras == null && !form.ignoreCase() && fields.length <= Long.SIZE;
  }

  /**
   * Takes the members that a union has read ahead, from a slot up to the top, and reads on: from
   * the value of the tag, or from the start of the object with those members left out.
   */
  @Nullable Object resumeEarly(
      Cursor in, Reading reading, long start, EarlyMembers early, int first) throws IOException {
    int end = reading.top;
    int base = reading.reserve(slots.size);
    long seen = 0;
    Strays strays = null;
    for (int member = first; member < end; member += EarlyMembers.SLOTS) {
      String name = early.key(reading, member);
      int key = keys.find(name);
      if (key == Keys.UNKNOWN) {
        strays = strays == null ? new Strays(reading.faults.count()) : strays;
        strayEarly(name, EarlyMembers.position(reading, member), strays, reading);
      } else if (key < fields.length) {
        seen |= 1L << key;
        slots.move(key, reading, member, base);
      }
    }
    if (reading.stopped) {
      return FAILED;
    }
    return in.token() == Token.START_OBJECT
        ? members(in, reading, start, base, seen, strays)
        : afterTag(in, reading, start, base, seen, strays);
  }

  private void strayEarly(String key, long position, Strays strays, Reading reading) {
    strays.add(key, position, refusesUnknown() ? reading.faults.count() : Strays.NO_FAULT);
    if (refusesUnknown()) {
      reading.fail(Pointers.step(key), position, words -> words.unknownField(key, names()));
    }
  }

  private @Nullable Object afterTag(
      Cursor in, Reading reading, long start, int base, long seen, @Nullable Strays strays)
      throws IOException {
    int faults = reading.faults.count();
    if (fields[0].slot() != Field.NO_SLOT && !slots.read(0, in, reading, base)) {
      reading.faults.under(faults, fields[0].name());
      reading.top = base;
      if (!reading.stopped) {
        in.skipRest();
      }
      return FAILED;
    }
    return members(in, reading, start, base, seen | 1, strays);
  }

  /** Reads the value at the cursor as the only field, and builds the object. */
  @Nullable Object only(Cursor in, Reading reading, long start) throws IOException {
    int base = reading.reserve(slots.size);
    boolean read = slots.read(0, in, reading, base);
    reading.top = base;
    return read ? slots.build(reading, base, start) : FAILED;
  }

  private @Nullable Object members(
      Cursor in,
      Reading reading,
      long start,
      int base,
      long seenSoFar,
      @Nullable Strays straysSoFar)
      throws IOException {
    long seen = seenSoFar;
    Strays strays = straysSoFar;
    int faults = reading.faults.count();
    int firstFault = strays == null ? faults : strays.firstFault;
    // The last field that was seen stands for the key before the next.
    for (int key = Long.SIZE - 1 - Long.numberOfLeadingZeros(seen);
        (key = in.nextKey(order, key)) != Keys.END; ) {
      if (key >= 0 && key < plainFields && (seen & (1L << key)) == 0) {
        seen |= 1L << key;
        in.next();
        if (slots.read(key, in, reading, base)) {
          continue;
        }
        faults = reading.faults.under(faults, keys.get(key));
      } else {
        strays = strays == null ? new Strays(firstFault) : strays;
        seen = unusual(key, seen, strays, in, reading, base);
        faults = reading.faults.count();
      }
      if (reading.stopped || (strays != null && strays.abandoned)) {
        reading.top = base;
        return FAILED;
      }
    }
    if (seen != all || fields.length > Long.SIZE) {
      absent(seen, strays, reading, base, start);
    }
    if (reading.stopped || reading.faults.count() != firstFault) {
      reading.top = base;
      return FAILED;
    } else if (extras != null) {
      keepExtras(extras, strays, reading, base);
    }
    return slots.build(reading, base, start);
  }

  private void keepExtras(MapReader map, @Nullable Strays strays, Reading reading, int base) {
    Object kept = map.finish(strays == null ? new LinkedHashMap<>() : strays.entries(map).map());
    reading.values[base + Objects.requireNonNull(form.extras()).slot()] = kept;
  }

  private boolean refusesUnknown() {
    return extras == null && form.closed();
  }

  /** Reads a member that is not a field under its plain name, and returns the fields now seen. */
  private long unusual(int key, long seen, Strays strays, Cursor in, Reading reading, int base)
      throws IOException {
    int field = key < 0 ? UNKNOWN : fieldOfKey[key];
    String sent = in.text();
    int faults = reading.faults.count();
    if (field < 0) {
      boolean anyMissing = (seen & required) != required || fields.length > Long.SIZE;
      if (field == UNKNOWN && anyMissing && !reading.quiet) {
        strays.add(sent, in.position(), refusesUnknown() ? faults : Strays.NO_FAULT);
      }
      stray(field == UNKNOWN, sent, strays, in, reading);
    } else if (field < Long.SIZE ? (seen & (1L << field)) == 0 : strays.see(field)) {
      in.next();
      slots.read(field, in, reading, base);
    } else {
      repeated(field, sent, strays, in, reading, base);
    }
    reading.faults.under(strays.abandoned ? strays.firstFault : faults, sent);
    return field < 0 ? seen : (seen | bit(field));
  }

  private void stray(boolean unknown, String key, Strays strays, Cursor in, Reading reading)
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
  private void repeated(int field, String key, Strays strays, Cursor in, Reading reading, int base)
      throws IOException {
    long position = in.position();
    reading.fail(position, words -> words.duplicateKey(key));
    if (reading.stopped) {
      return;
    }
    in.next();
    if (!slots.read(field, in, reading, base)
        && fields[field].role() == Field.Role.TAG
        && !reading.stopped) {
      // Two tags name two variants, so nothing can be said about the other members.
      reading.faults.dropFrom(strays.firstFault);
      reading.fail(position, words -> words.duplicateKey(key));
      strays.abandoned = true;
      in.skipRest();
    }
  }

  private List<String> names() {
    return Arrays.stream(fields).map(Field::name).toList();
  }

  /** Fills the optional fields that are absent, and reports the required ones. */
  private void absent(long seen, @Nullable Strays strays, Reading reading, int base, long start)
      throws IOException {

    for (int i = 0; i < fields.length && !reading.stopped; i++) {
      if (i < Long.SIZE ? (seen & (1L << i)) != 0 : strays != null && strays.saw(i)) {
        continue;
      }
      if (!fields[i].required()) {
        int faults = reading.faults.count();
        slots.fill(i, reading, base);
        reading.faults.under(faults, fields[i].name());
        continue;
      }

      String name = fields[i].name();
      if (strays == null || !strays.reportMisspelt(name, reading)) {
        reading.fail(Pointers.step(name), start, words -> words.missingField(name));
      }
    }
  }

  /** How near the held object at a mark is: the members that fit, less the required ones absent. */
  int closeness(Cursor in, Reading reading, int mark) throws IOException {
    int score = 0;
    for (int i = 0; i < fields.length; i++) {
      if (in.seek(mark, new Keys(fields[i].keys(), form.ignoreCase()))) {
        score += reading.attempt(slots.reader(i), in, in.mark()) == FAILED ? 0 : 2;
      } else if (fields[i].required()) {
        score--;
      }
    }
    in.moveTo(mark);
    return score;
  }
}
