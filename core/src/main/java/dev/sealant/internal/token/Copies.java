package dev.sealant.internal.token;

import java.io.IOException;
import java.math.BigInteger;
import java.util.Set;

/** Copies values from a cursor to a sink. */
public final class Copies {
  private Copies() {}

  /** Copies the current value, without these keys if it is an object. */
  public static void value(Cursor in, Sink out, Set<String> without) throws IOException {
    if (in.token() == Token.START_OBJECT) {
      out.startObject(null);
      members(in, out, without);
      out.endObject();
      return;
    }
    int open = 0;
    for (Token token = in.token(); ; token = in.next()) {
      token(in, out);
      open += token.nesting;
      if (open == 0) {
        return;
      }
    }
  }

  /** Copies the members of the current object, but for those with these keys. */
  public static void members(Cursor in, Sink out, Set<String> without) throws IOException {
    int open = 0;
    for (Token token = in.next(); open + token.nesting >= 0; token = in.next()) {
      if (open == 0 && token == Token.KEY && without.contains(in.text())) {
        in.next();
        in.skip();
      } else {
        token(in, out);
        open += token.nesting;
      }
    }
  }

  private static void token(Cursor in, Sink out) throws IOException {
    switch (in.token()) {
      case START_OBJECT -> out.startObject(null);
      case END_OBJECT -> out.endObject();
      case START_ARRAY -> out.startArray(null);
      case END_ARRAY -> out.endArray();
      case KEY -> out.key(in.text());
      case STRING -> out.string(in.text());
      case INTEGER -> {
        if (in.isMinusZero()) {
          out.decimal("-0");
        } else if (in.isLong()) {
          out.integer(in.longValue());
        } else {
          out.number(new BigInteger(in.text()));
        }
      }
      case DECIMAL -> out.decimal(in.text());
      case TRUE, FALSE -> out.bool(in.token() == Token.TRUE);
      case NULL, END -> out.nul();
      case EMBEDDED -> out.embedded(in.embedded());
    }
  }
}
