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
    return members(in, reading, in.position(), reading.reserve(slots.size), 0, null, false);
  }

  /** Reads on from the value of the first field, a tag that has been matched. */
  @Nullable Object resume(Cursor in, Reading reading, long start) throws IOException {
    return afterTag(in, reading, start, reading.reserve(slots.size), 0, null, false);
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
        strays = strays == null ? new Strays() : strays;
        strayEarly(name, EarlyMembers.position(reading, member), strays, reading);
      } else if (key < fields.length) {
        seen |= 1L << key;
        slots.move(key, reading, member, base);
      }
    }
    boolean failed = strays != null && refusesUnknown();
    if (reading.stopped) {
      return FAILED;
    }
    return in.token() == Token.START_OBJECT
        ? members(in, reading, start, base, seen, strays, failed)
        : afterTag(in, reading, start, base, seen, strays, failed);
  }

  private void strayEarly(String key, long position, Strays strays, Reading reading) {
    strays.add(key, position, refusesUnknown() ? reading.faults.count() : Strays.NO_FAULT);
    if (refusesUnknown()) {
      reading.fail(Pointers.step(key), position, words -> words.unknownField(key, names()));
    }
  }

  private @Nullable Object afterTag(
      Cursor in,
      Reading reading,
      long start,
      int base,
      long seen,
      @Nullable Strays strays,
      boolean failed)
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
    return members(in, reading, start, base, seen | 1, strays, failed);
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
      @Nullable Strays straysSoFar,
      boolean failedSoFar)
      throws IOException {
    long seen = seenSoFar;
    int faults = reading.faults.count();
    boolean failed = failedSoFar;
    Strays strays = straysSoFar;
    // The last field that was seen stands for the key before the next.
    for (int key = Long.SIZE - 1 - Long.numberOfLeadingZeros(seen); ; ) {
      key = in.nextKey(order, key);
      if (key == Keys.END) {
        break;
      }
      if (key >= 0 && key < plainFields && (seen & (1L << key)) == 0) {
        seen |= 1L << key;
        in.next();
        if (slots.read(key, in, reading, base)) {
          continue;
        }
        failed = true;
        faults = reading.faults.under(faults, keys.get(key));
        if (reading.stopped) {
          return FAILED;
        }
        continue;
      }
      int field = key < 0 ? UNKNOWN : fieldOfKey[key];
      if (field >= Long.SIZE && strays == null) {
        strays = new Strays();
      }
      String sent = key < 0 || keys.ignoresCase() ? in.text() : keys.get(key);
      boolean read;
      if (field >= 0
          && (field < Long.SIZE
              ? (seen & (1L << field)) == 0
              : Objects.requireNonNull(strays).see(field))) {
        seen |= bit(field);

        in.next();
        read = slots.read(field, in, reading, base);
      } else {
        boolean mayBeMisspelt =
            field == UNKNOWN
                && !reading.quiet
                && ((seen & required) != required || fields.length > Long.SIZE);
        if (strays == null && (mayBeMisspelt || extras != null)) {
          strays = new Strays();
        }
        if (mayBeMisspelt) {
          Objects.requireNonNull(strays)
              .add(sent, in.position(), refusesUnknown() ? faults : Strays.NO_FAULT);
        }
        read = other(field, sent, in, reading, strays);
      }
      if (!read) {
        failed = true;
        faults = reading.faults.under(faults, sent);
        if (reading.stopped) {
          return FAILED;
        }
      }
    }
    if ((seen != all || fields.length > Long.SIZE) && !absent(seen, strays, reading, base, start)) {
      failed = true;
    }
    if (failed) {
      reading.top = base;
      return FAILED;
    }
    if (extras != null) {
      Object kept =
          extras.finish(strays == null ? new LinkedHashMap<>() : strays.entries(extras).map());
      reading.values[base + Objects.requireNonNull(form.extras()).slot()] = kept;
    }
    return slots.build(reading, base, start);
  }

  private boolean refusesUnknown() {
    return extras == null && form.closed();
  }

  /** Deals with a key that is repeated, ignored or unknown, and with its value. */
  private boolean other(int field, String key, Cursor in, Reading reading, @Nullable Strays strays)
      throws IOException {
    if (field == UNKNOWN && extras != null) {
      return extras.entry(key, Objects.requireNonNull(strays).entries(extras), in, reading);
    }
    boolean refused = field >= 0 || (field == UNKNOWN && refusesUnknown());
    if (refused) {
      reading.fail(
          in.position(),
          words -> field >= 0 ? words.duplicateKey(key) : words.unknownField(key, names()));
    }
    if (!reading.stopped) {
      in.next();
      in.skip();
    }
    return !refused;
  }

  private List<String> names() {
    return Arrays.stream(fields).map(Field::name).toList();
  }

  /** Fills the optional fields that are absent, and reports the required ones. */
  private boolean absent(long seen, @Nullable Strays strays, Reading reading, int base, long start)
      throws IOException {
    boolean whole = true;
    for (int i = 0; i < fields.length && !reading.stopped; i++) {
      if (i < Long.SIZE ? (seen & (1L << i)) != 0 : strays != null && strays.saw(i)) {
        continue;
      }
      if (!fields[i].required()) {
        int faults = reading.faults.count();
        if (!slots.fill(i, reading, base)) {
          whole = false;
          reading.faults.under(faults, fields[i].name());
        }
        continue;
      }
      whole = false;
      String name = fields[i].name();
      if (strays == null || !strays.reportMisspelt(name, reading)) {
        reading.fail(Pointers.step(name), start, words -> words.missingField(name));
      }
    }
    return whole;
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
