package dev.sealant.internal.read.scalar;

import dev.sealant.internal.json.Kind;
import dev.sealant.internal.read.base.Reader;
import dev.sealant.internal.read.base.Reading;
import dev.sealant.internal.token.Cursor;
import dev.sealant.internal.token.Token;
import java.io.IOException;

/** Reads {@code true} and {@code false}. */
public final class BooleanReader extends Reader {
  @Override
  public Object read(Cursor in, Reading reading) throws IOException {
    Token token = in.token();
    if (token == Token.TRUE || token == Token.FALSE) {
      return token == Token.TRUE;
    }
    return reading.wrongType(in, Kind.BOOLEAN);
  }
}
