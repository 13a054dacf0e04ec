package dev.sealant.internal.read.object;

import dev.sealant.internal.access.Assembly;
import dev.sealant.internal.model.BooleanForm;
import dev.sealant.internal.model.ChoiceForm;
import dev.sealant.internal.model.Field;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.NamedForm;
import dev.sealant.internal.model.NullableForm;
import dev.sealant.internal.model.NumberForm;
import dev.sealant.internal.model.OpenForm;
import dev.sealant.internal.model.RuledForm;
import dev.sealant.internal.model.TextForm;
import dev.sealant.internal.model.WrappedForm;
import dev.sealant.internal.read.base.Reader;
import dev.sealant.internal.read.base.Reading;
import dev.sealant.internal.read.base.Shortcut;
import dev.sealant.internal.token.Cursor;
import dev.sealant.internal.token.Key;
import dev.sealant.internal.token.KeyOrder;
import dev.sealant.internal.token.Keys;
import dev.sealant.internal.token.Source;
import dev.sealant.internal.token.Token;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Reads the scalars before a late tag without holding their tokens. A key that has one form in
 * every variant that has it is read the same whatever the tag turns out to be, so its value can go
 * straight into a slot. Anything else, a faulty value too, is left for the tape.
 */
public final class EarlyMembers {
  /** Each member takes three slots: its value, its key's position, and its key's index. */
  public static final int SLOTS = 3;

  /** One of the union's keys. */
  private static final class Member {
    final Key key;
    final int index;

    /** That of any variant with this key; null if the value cannot be read ahead. */
    @Nullable Reader reader;

    Shortcut shortcut = Shortcut.NONE;

    /** The likeliest to follow. It is learnt as a {@link KeyOrder} is. */
    Member next;

    Member(Key key, int index, @Nullable Member tag) {
      this.key = key;
      this.index = index;
      this.next = tag == null ? this : tag;
    }
  }

  private final Keys keys;
  private final Member[] members;
  private final @Nullable ObjectReader[] variants;

  /** For each variant that has been met, its field for each key; null where it has none. */
  private final AtomicReferenceArray<@Nullable FieldReader[]> fieldsByKey;

  /** The variants are null where they need a member's own tokens, as an unknown variant does. */
  public EarlyMembers(Keys keys, @Nullable ObjectReader[] variants, boolean hasUnknown) {
    this.keys = keys;
    this.variants = variants;
    this.fieldsByKey = new AtomicReferenceArray<>(variants.length);
    this.members = new Member[keys.size()];
    for (int i = 0; i < members.length; i++) {
      members[i] = new Member(keys.key(i), i, members[0]);
    }
    if (hasUnknown
        || !Arrays.stream(variants)
            .allMatch(variant -> variant != null && variant.takesEarlyMembers())) {
      return;
    }
    Map<String, Form> forms = new HashMap<>();
    Set<String> mixed = new HashSet<>();
    for (ObjectReader variant : variants) {
      FieldReader[] fields = Objects.requireNonNull(variant).fields();
      for (int i = 1; i < fields.length; i++) {
        Field field = fields[i].field;
        mixed.addAll(field.aliases());
        if (!isPlainScalar(field.form())
            || !field.form().equals(forms.computeIfAbsent(field.name(), name -> field.form()))) {
          mixed.add(field.name());
        }
        members[keys.find(field.name())].reader = fields[i].reader;
      }
    }
    for (Member member : members) {
      if (mixed.contains(member.key.text)) {
        member.reader = null;
      } else if (member.reader != null) {
        member.shortcut = member.reader.shortcut();
      }
    }
  }

  /** Whether a form is a scalar whose reading runs none of the model's code. */
  private static boolean isPlainScalar(Form form) {
    if (form instanceof NullableForm nullable) {
      return isPlainScalar(nullable.present());
    } else if (form instanceof RuledForm ruled) {
      return isPlainScalar(ruled.inner());
    } else if (form instanceof WrappedForm wrapped) {
      return wrapped.assembly() == Assembly.OPTIONAL && isPlainScalar(wrapped.inner());
    } else if (form instanceof NamedForm named) {
      return named.definition().form() instanceof ChoiceForm;
    }
    return form instanceof TextForm
        || form instanceof NumberForm
        || form instanceof BooleanForm
        || form instanceof OpenForm;
  }

  /**
   * From the key at a source on, reads members onto the stack for as long as it can.
   *
   * @return whether it has come to the tag's key; if not, the rest of the object is held from mark
   *     0
   */
  public boolean readAhead(int firstKey, Source source, Cursor in, Reading reading, long start)
      throws IOException {
    Member member = firstKey < 0 ? null : members[firstKey];
    // Keys may share a bit, which only sends the later one to the tape.
    long seen = 0;
    while (member != null && member.reader != null && (seen & (1L << member.index)) == 0) {
      seen |= 1L << member.index;
      long position = source.position();
      int slot = reading.reserve(SLOTS);
      reading.bits[slot + 1] = position;
      reading.bits[slot + 2] = member.index;
      if (!member.shortcut.take(source, reading, slot)
          && !quietly(member.reader, in, reading, slot)) {
        reading.top = slot;
        in.markObject(start, member.key.text, position);
        return false;
      }
      Member expected = member.next;
      member = source.nextKeyIs(expected.key) ? expected : missed(member, source);
    }
    if (member != null
        && member.index == 0
        && (!keys.ignoresCase() || source.text().equals(member.key.text))) {
      return true;
    }
    in.catchUp();
    in.markObject(start, null, start);
    return false;
  }

  private @Nullable Member missed(Member previous, Source source) throws IOException {
    int key = source.findKey(keys);
    if (key < 0) {
      return null;
    } else if (KeyOrder.isLesson()) {
      previous.next = members[key];
    }
    return members[key];
  }

  private static boolean quietly(Reader reader, Cursor in, Reading reading, int slot)
      throws IOException {
    in.catchUp();
    boolean wasQuiet = reading.quiet;
    reading.quiet = true;
    if (reader instanceof Reader.Unboxed number) {
      number.readBits(in, reading, slot);
    } else {
      Object value = reader.read(in, reading);
      reading.values[slot] = value;
    }
    reading.quiet = wasQuiet;
    boolean read = !reading.stopped;
    reading.stopped = false;
    return read;
  }

  /**
   * Hands a variant the members from a slot up to the top, and lets it read on: from the value of
   * the tag, or from the start of the object with those members left out.
   */
  public @Nullable Object resume(int index, Cursor in, Reading reading, long start, int first)
      throws IOException {
    ObjectReader variant = Objects.requireNonNull(variants[index]);
    @Nullable FieldReader[] fields = fieldsOf(index, variant);
    int end = reading.top;
    int base = variant.reserve(reading);
    long seen = 0;
    int taken = first;
    for (int member = first; member < end; member += SLOTS) {
      FieldReader field = fields[(int) reading.bits[member + 2]];
      if (field != null) {
        field.move(reading, member, base);
        seen |= field.bit;
        taken += SLOTS;
      }
    }
    if (taken < end) {
      return withStrays(variant.members, in, reading, start, first, base, seen);
    }
    return in.token() == Token.START_OBJECT
        ? variant.rest(in, reading, start, base, seen)
        : variant.resume(in, reading, start, base, seen);
  }

  private @Nullable FieldReader[] fieldsOf(int index, ObjectReader variant) {
    @Nullable FieldReader[] fields = fieldsByKey.get(index);
    if (fields == null) {
      fields = new FieldReader[keys.size()];
      for (FieldReader field : variant.fields()) {
        fields[keys.find(field.key.text)] = field;
      }
      fieldsByKey.set(index, fields);
    }
    return fields;
  }

  private @Nullable Object withStrays(
      GeneralObjectReader variant,
      Cursor in,
      Reading reading,
      long start,
      int first,
      int base,
      long seen)
      throws IOException {
    ObjectReadState strays = new ObjectReadState(reading.faults.count());
    for (int member = first; member < base; member += SLOTS) {
      String key = key(reading, member);
      if (variant.keys.find(key) == Keys.UNKNOWN) {
        variant.strayEarly(key, reading.bits[member + 1], strays, reading);
      }
    }
    boolean atTag = in.token() != Token.START_OBJECT;
    return reading.stopped || (atTag && !variant.keepTag(in, reading, base))
        ? Reader.FAILED
        : variant.from(
            GeneralObjectReader.NEXT, in, reading, start, base, atTag ? seen | 1 : seen, strays);
  }

  public String key(Reading reading, int member) {
    return keys.get((int) reading.bits[member + 2]);
  }
}
