package dev.sealant.internal.read.scalar;

import dev.sealant.KeySet;
import dev.sealant.internal.model.KeySetForm;
import dev.sealant.internal.model.Option;
import dev.sealant.internal.read.base.Reader;
import dev.sealant.internal.read.base.Reading;
import dev.sealant.internal.token.Cursor;
import dev.sealant.internal.token.Token;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads one of the keys that a key set has at this moment. */
public final class KeySetReader extends Reader {
  /** A key set, and its keys as a message takes them. */
  private record Listed(KeySet<?> keys, List<Option> options) {}

  private final KeySetForm form;

  /** For the key set that last refused a value. Threads may race to make it: it is immutable. */
  private @Nullable Listed listed;

  public KeySetReader(KeySetForm form) {
    this.form = form;
  }

  @Override
  public @Nullable Object read(Cursor in, Reading reading) throws IOException {
    KeySet<?> keys = form.keySet().get();
    String key = in.token() == Token.STRING ? in.text() : null;
    if (key == null || !keys.contains(key)) {
      return reading.refuse(
          in, (words, found) -> words.unknownValue(found, form.name(), options(keys)));
    }
    return form.asKey() ? key : keys.parse(key);
  }

  @SuppressWarnings("ReferenceEquality") // Comparing the keys would cost as much as listing them.
  private List<Option> options(KeySet<?> keys) {
    Listed last = listed;
    if (last == null || last.keys != keys) {
      last = new Listed(keys, form.choice(keys).options());
      listed = last;
    }
    return last.options;
  }
}
