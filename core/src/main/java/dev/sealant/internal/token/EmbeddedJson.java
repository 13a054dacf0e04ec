package dev.sealant.internal.token;

import dev.sealant.internal.report.LimitMessages;
import java.io.IOException;
import java.math.BigInteger;
import java.util.Base64;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Splits the JSON inside a string into tokens. It is strict JSON, whatever the format and the
 * settings of the parser that the string came from.
 */
public final class EmbeddedJson {
  /** As Jackson's default, which keeps the parsing of a big number cheap. */
  private static final int LONGEST_NUMBER = 1000;

  private static final Pattern NUMBER =
      Pattern.compile("-?(?:0|[1-9][0-9]*+)(\\.[0-9]++)?([eE][+-]?[0-9]++)?");
  private static final String ESCAPES = "\"\\/bfnrt";
  private static final String ESCAPED = "\"\\/\b\f\n\r\t";

  /** The text is not one JSON value. */
  public static final class Malformed extends Exception {
    private static final long serialVersionUID = 1L;

    /** Where the fault is, from 0; the text's length if it ends too soon. */
    public final int offset;

    Malformed(int offset) {
      super(null, null, false, false);
      this.offset = offset;
    }
  }

  private final String text;
  private final Recorder tokens;
  private final Budget budget;
  private final int maxDepth;
  private long held;
  private int at;

  /** Prepares for the string at a cursor. Its tokens count toward that cursor's limits. */
  public EmbeddedJson(Cursor in, int maxDepth) throws IOException {
    this.text = in.text();
    this.tokens = new Recorder(in.position());
    this.budget = in.budget();
    this.maxDepth = maxDepth;
  }

  /** A cursor at the value's first token. Call {@link #release} once it has been read. */
  public Cursor parse() throws Malformed {
    value(0);
    skipSpace();
    require(at == text.length());
    return tokens.cursor();
  }

  public void release() {
    budget.release(held);
  }

  private void value(int depth) throws Malformed {
    held += Budget.TOKEN_BYTES;
    budget.hold(Budget.TOKEN_BYTES);
    if (take("{")) {
      tokens.startObject(null);
      members("}", depth);
      tokens.endObject();
    } else if (take("[")) {
      tokens.startArray(null);
      members("]", depth);
      tokens.endArray();
    } else if (take("\"")) {
      tokens.string(restOfString());
    } else if (take("true")) {
      tokens.bool(true);
    } else if (take("false")) {
      tokens.bool(false);
    } else if (take("null")) {
      tokens.nul();
    } else {
      number();
    }
  }

  private void members(String end, int depth) throws Malformed {
    if (depth >= maxDepth) {
      throw new LimitPassed(LimitMessages.tooDeep(maxDepth));
    } else if (take(end)) {
      return;
    }
    do {
      if (end.equals("}")) {
        require(take("\""));
        tokens.key(restOfString());
        require(take(":"));
      }
      value(depth + 1);
    } while (take(","));
    require(take(end));
  }

  private void number() throws Malformed {
    Matcher number = NUMBER.matcher(text).region(at, text.length());
    require(number.lookingAt());
    if (number.end() - at > LONGEST_NUMBER) {
      throw new LimitPassed(LimitMessages.numberTooLong(LONGEST_NUMBER));
    } else if (number.group(1) == null && number.group(2) == null && !number.group().equals("-0")) {
      tokens.number(new BigInteger(number.group()));
    } else {
      tokens.decimal(number.group());
    }
    at = number.end();
  }

  private String restOfString() throws Malformed {
    StringBuilder string = new StringBuilder();
    while (true) {
      require(at < text.length() && text.charAt(at) >= ' ');
      char next = text.charAt(at++);
      if (next == '"') {
        return string.toString();
      }
      string.append(next == '\\' ? escaped() : next);
    }
  }

  private char escaped() throws Malformed {
    require(at < text.length());
    int simple = ESCAPES.indexOf(text.charAt(at));
    require(simple >= 0 || text.charAt(at) == 'u');
    at++;
    if (simple >= 0) {
      return ESCAPED.charAt(simple);
    }
    for (int end = at + 4; at < end; at++) {
      require(at < text.length() && HexFormat.isHexDigit(text.charAt(at)));
    }
    return (char) HexFormat.fromHexDigits(text, at - 4, at);
  }

  private boolean take(String expected) {
    skipSpace();
    boolean found = text.startsWith(expected, at);
    at += found ? expected.length() : 0;
    return found;
  }

  private void skipSpace() {
    while (at < text.length() && " \t\r\n".indexOf(text.charAt(at)) >= 0) {
      at++;
    }
  }

  private void require(boolean holds) throws Malformed {
    if (!holds) {
      throw new Malformed(at);
    }
  }

  /** The compact JSON text of the value at a cursor. */
  public static String print(Cursor in) throws IOException {
    StringBuilder json = new StringBuilder();
    boolean needsComma = false;
    int open = 0;
    for (Token token = in.token(); ; token = in.next()) {
      json.append(needsComma && token.nesting >= 0 ? "," : "");
      switch (token) {
        case START_OBJECT -> json.append('{');
        case END_OBJECT -> json.append('}');
        case START_ARRAY -> json.append('[');
        case END_ARRAY -> json.append(']');
        case KEY -> quote(in.text(), json).append(':');
        case STRING -> quote(in.text(), json);
        case INTEGER, DECIMAL -> json.append(in.text());
        case TRUE, FALSE -> json.append(token == Token.TRUE);
        case NULL, END -> json.append("null");
        case EMBEDDED ->
            quote(
                in.embedded() instanceof byte[] bytes
                    ? Base64.getEncoder().encodeToString(bytes)
                    : String.valueOf(in.embedded()),
                json);
      }
      needsComma = token != Token.KEY && !token.opens();
      open += token.nesting;
      if (open == 0) {
        return json.toString();
      }
    }
  }

  private static StringBuilder quote(String string, StringBuilder json) {
    json.append('"');
    for (int i = 0; i < string.length(); i++) {
      char next = string.charAt(i);
      int simple = next == '/' ? -1 : ESCAPED.indexOf(next);
      if (simple >= 0) {
        json.append('\\').append(ESCAPES.charAt(simple));
      } else if (next < ' ') {
        json.append("\\u").append(HexFormat.of().toHexDigits(next));
      } else {
        json.append(next);
      }
    }
    return json.append('"');
  }
}
