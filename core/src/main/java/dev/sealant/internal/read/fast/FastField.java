package dev.sealant.internal.read.fast;

import dev.sealant.internal.model.DelegatedForm;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.NullableForm;
import dev.sealant.internal.model.ValueCheck;
import dev.sealant.internal.read.base.Reader;
import dev.sealant.internal.read.base.Reading;
import dev.sealant.internal.read.object.FieldReader;
import dev.sealant.internal.token.Cursor;
import dev.sealant.internal.token.Source;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * One field of an object or a tuple: its fast value, and the reader that this falls back on.
 *
 * <p>The methods that take a parser are for one that a cursor has lent. They give it back for as
 * long as the general reader needs it, and for good if that fails.
 */
record FastField(FastValue value, Reader reader, FieldReader general) {
  boolean isUnboxed() {
    return general.unboxed != null;
  }

  /** Takes the field's value from bytes into its slot, and returns whether that worked. */
  boolean scanInto(Scanning in, @Nullable Object[] values, long[] bits) throws IOException {
    if (isUnboxed()) {
      bits[general.slot] = ((UnboxedValue) value).scanBits(in);
      return !in.isRefused();
    }
    Object item = value.scan(in);
    values[general.slot] = item;
    return item != Reader.FAILED;
  }

  /** Moves a parser from the field's key to the end of its value, and returns that value. */
  @Nullable Object read(Source source, Cursor in, Reading reading) throws IOException {
    Object item = value.nextValue(source);
    if (item != FastValue.MISSED) {
      return item;
    }
    in.takeSourceBack();
    item = reader.read(in, reading);
    if (item != Reader.FAILED) {
      in.lendSource();
    }
    return item;
  }

  /** As {@link #read}. A failure is {@link Source#NO_LONG} with a fault or a stop. */
  long readBits(Source source, Cursor in, Reading reading) throws IOException {
    long bits = ((UnboxedValue) value).nextBits(source);
    if (bits != Source.NO_LONG) {
      return bits;
    }
    in.takeSourceBack();
    int slot = reading.spareBits(0);
    return ((Reader.Unboxed) reader).readBits(in, reading, slot) ? reading.bits[slot] : bits;
  }

  /** Whether this is a scalar, and another field would make the very same of each value. */
  boolean readsAs(FastField other) {
    return value.isScalar()
        && isUnboxed() == other.isUnboxed()
        && withoutMapper(general.field.form()).equals(withoutMapper(other.general.field.form()));
  }

  /** Each property has its own handle on the mapper, which a plainly valid value never needs. */
  private static Form withoutMapper(Form form) {
    if (form instanceof NullableForm nullable) {
      return new NullableForm(withoutMapper(nullable.present()), nullable.empty());
    } else if (form instanceof DelegatedForm each) {
      Form described = withoutMapper(each.described());
      return new DelegatedForm(described, described, each.when(), ValueCheck.NONE);
    }
    return form;
  }

  /** Moves a parser from a key to its value, and returns whether that is now in this slot. */
  boolean nextInto(Source source, Reading reading, int slot) throws IOException {
    if (isUnboxed()) {
      long bits = ((UnboxedValue) value).nextBits(source);
      reading.bits[slot] = bits;
      return bits != Source.NO_LONG;
    }
    Object item = value.nextValue(source);
    reading.values[slot] = item;
    return item != FastValue.MISSED;
  }

  /** A literal for which {@link #nextInto} would fill this slot as it is. */
  @Nullable Object literalIn(Reading reading, int slot) {
    return general.unboxed != null
        ? general.unboxed.box(reading.bits[slot])
        : value.literalOf(reading.values[slot]);
  }
}
