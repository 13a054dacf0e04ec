package dev.sealant.internal.read;

import dev.sealant.KeySet;
import dev.sealant.internal.model.KeySetForm;
import dev.sealant.internal.token.Cursor;
import dev.sealant.internal.token.Token;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads one of the keys that a key set has at this moment. */
final class KeySetReader extends Reader {
  private final KeySetForm form;

  KeySetReader(KeySetForm form) {
    this.form = form;
  }

  @Override
  @Nullable Object read(Cursor in, Reading reading) throws IOException {
    KeySet<?> keys = form.keySet().get();
    String key = in.token() == Token.STRING ? in.text() : null;
    if (key == null || !keys.contains(key)) {
      return reading.refuse(
          in,
          (words, found) -> words.unknownValue(found, form.name(), form.choice(keys).options()));
    }
    return form.asKey() ? key : keys.parse(key);
  }
}
