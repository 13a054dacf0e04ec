package dev.sealant.internal.read;

import dev.sealant.internal.model.Assembly;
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
import dev.sealant.internal.token.Cursor;
import dev.sealant.internal.token.Keys;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads the scalars before a late tag without holding their tokens. A key that has one form in
 * every variant that has it is read the same whatever the tag turns out to be, so its value can go
 * straight into a slot. Anything else, a faulty value too, is left for the tape.
 */
final class EarlyMembers {
  /** Each member takes three slots: its value, its key's position, and its key's index. */
  static final int SLOTS = 3;

  private static final int MOST_MEMBERS = 16;

  private final Keys keys;
  private final @Nullable Reader[] readers;

  /** The variants are null where they need a member's own tokens, as an unknown variant does. */
  EarlyMembers(Keys keys, @Nullable ObjectReader[] variants, boolean hasUnknown) {
    this.keys = keys;
    this.readers = new Reader[keys.size()];
    if (hasUnknown
        || !Arrays.stream(variants)
            .allMatch(variant -> variant != null && variant.takesEarlyMembers())) {
      return;
    }
    Map<String, Form> forms = new HashMap<>();
    Set<String> mixed = new HashSet<>();
    for (ObjectReader variant : variants) {
      List<Field> fields = Objects.requireNonNull(variant).fields();
      for (int i = 1; i < fields.size(); i++) {
        Field field = fields.get(i);
        mixed.addAll(field.aliases());
        if (!isPlainScalar(field.form())
            || !field.form().equals(forms.computeIfAbsent(field.name(), name -> field.form()))) {
          mixed.add(field.name());
        }
        readers[keys.find(field.name())] = variant.reader(i);
      }
    }
    for (int key = 0; key < readers.length; key++) {
      readers[key] = mixed.contains(keys.get(key)) ? null : readers[key];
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

  /** Whether a key can be read ahead, after the members from a slot up to the top. */
  boolean takes(int key, Reading reading, int first) {
    if (key <= 0 || readers[key] == null || reading.top - first >= MOST_MEMBERS * SLOTS) {
      return false;
    }
    for (int member = first; member < reading.top; member += SLOTS) {
      if (reading.bits[member + 2] == key) {
        return false;
      }
    }
    return true;
  }

  /** Reads the value at the cursor onto the stack. If it is faulty, nothing has changed. */
  boolean read(int key, long position, Cursor in, Reading reading) throws IOException {
    Reader reader = Objects.requireNonNull(readers[key]);
    int member = reading.reserve(SLOTS);
    boolean wasQuiet = reading.quiet;
    reading.quiet = true;
    if (reader instanceof Reader.Unboxed number) {
      number.readBits(in, reading, member);
    } else {
      Object value = reader.read(in, reading);
      reading.values[member] = value;
    }
    reading.quiet = wasQuiet;
    if (reading.stopped) {
      reading.stopped = false;
      reading.top = member;
      return false;
    }
    reading.bits[member + 1] = position;
    reading.bits[member + 2] = key;
    return true;
  }

  String key(Reading reading, int member) {
    return keys.get((int) reading.bits[member + 2]);
  }

  static long position(Reading reading, int member) {
    return reading.bits[member + 1];
  }
}
