package dev.sealant.internal.read;

import dev.sealant.internal.adapter.Features;
import dev.sealant.internal.adapter.Settings;
import dev.sealant.internal.json.Kind;
import dev.sealant.internal.model.AnyForm;
import dev.sealant.internal.read.base.Reader;
import dev.sealant.internal.read.base.Reading;
import dev.sealant.internal.read.freeform.AnyReader;
import dev.sealant.internal.token.Cursor;
import dev.sealant.internal.token.Limits;
import dev.sealant.internal.token.Source;
import dev.sealant.internal.token.Token;
import java.io.IOException;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the JSON text of a default as plain Java values, keeping every digit. */
public final class PlainValues {
  private PlainValues() {}

  /** Throws an {@link IllegalArgumentException} unless the source holds exactly one value. */
  public static @Nullable Object read(Source source) throws IOException {
    Token first = source.next();
    if (first != Token.END) {
      Features exact = Features.of(Set.of(Features.Feature.BIG_DECIMALS));
      Reader reader = new AnyReader(AnyForm.of(Kind.all(), AnyForm.Carrier.PLAIN), exact, false);
      Object value =
          reader.read(
              new Cursor(source, first, 0, Limits.NONE), new Reading(null, Settings.DEFAULT, true));
      if (value != Reader.FAILED && source.next() == Token.END) {
        return value;
      }
    }
    throw new IllegalArgumentException("Not one JSON value.");
  }
}
