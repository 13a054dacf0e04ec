package dev.sealant.internal.read.scalar;

import dev.sealant.KeySet;
import dev.sealant.internal.model.KeySetForm;
import dev.sealant.internal.read.base.Reader;
import dev.sealant.internal.read.base.Reading;
import dev.sealant.internal.token.Cursor;
import dev.sealant.internal.token.Token;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads one of the keys that a key set has at this moment. */
public final class KeySetReader extends Reader {
  private final KeySetForm form;

  public KeySetReader(KeySetForm form) {
    this.form = form;
  }

  @Override
  public @Nullable Object read(Cursor in, Reading reading) throws IOException {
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
