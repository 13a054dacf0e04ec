package dev.sealant.internal.read.fast;

import dev.sealant.internal.model.DelegatedForm;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.NullableForm;
import dev.sealant.internal.model.ValueCheck;
import dev.sealant.internal.read.base.Reader;
import dev.sealant.internal.read.base.Reading;
import dev.sealant.internal.read.object.FieldReader;
import dev.sealant.internal.token.Source;
import dev.sealant.internal.token.Token;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One field of an object or a tuple.
 *
 * @param container the reader that an object or an array comes to, past any that only deal with
 *     null and with coercion; null if there are none such
 */
record FastField(FastValue value, FieldReader general, @Nullable Container container) {
  /** A longer string before a late tag goes on the tape, where its memory is counted. */
  static final int LONGEST_EARLY_TEXT = 4096;

  /** The reader for values that start with this token. */
  record Container(Token first, Reader reader) {}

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
    Object content = item instanceof Optional<?> optional ? optional.orElse(null) : item;
    return item != FastValue.MISSED
        && !(content instanceof String text && text.length() > LONGEST_EARLY_TEXT);
  }

  /** A literal for which {@link #nextInto} would fill this slot as it is. */
  @Nullable Object literalIn(Reading reading, int slot) {
    return general.unboxed != null
        ? general.unboxed.box(reading.bits[slot])
        : value.literalOf(reading.values[slot]);
  }
}
