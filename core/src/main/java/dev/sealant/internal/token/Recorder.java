package dev.sealant.internal.token;

import dev.sealant.internal.report.Position;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Records one value, for cursors to read. It serves where there is no parser. */
public class Recorder implements Sink {
  private final Tape tape;
  private final long position;

  /** Each token gets this {@link Position}. */
  public Recorder(long position) {
    this(new Tape(Budget.unlimited()), position);
  }

  private Recorder(Tape tape, long position) {
    this.tape = tape;
    this.position = position;
  }

  /** A recording of maps, lists, strings, numbers, booleans and nulls. */
  public static Recorder of(@Nullable Object json, long position) {
    Recorder recorder = new Recorder(position);
    recorder.plain(json);
    return recorder;
  }

  /** As {@link #of}, onto the end of a tape. */
  static void addPlain(@Nullable Object json, Tape tape, long position) {
    new Recorder(tape, position).plain(json);
  }

  private void plain(@Nullable Object json) {
    if (json instanceof Map<?, ?> map) {
      startObject(map);
      map.forEach(
          (key, value) -> {
            key(key.toString());
            plain(value);
          });
      endObject();
    } else if (json instanceof List<?> list) {
      startArray(list);
      list.forEach(this::plain);
      endArray();
    } else if (json instanceof Number number) {
      number(number);
    } else if (json instanceof Boolean bool) {
      bool(bool);
    } else if (json == null) {
      nul();
    } else {
      string(json.toString());
    }
  }

  /** A new cursor on the value's first token. Any number of threads may each have one. */
  public final Cursor cursor() {
    return new Cursor(tape);
  }

  @Override
  public final void startObject(@Nullable Object value) {
    tape.addMark(Token.START_OBJECT, position);
  }

  @Override
  public final void endObject() {
    tape.addMark(Token.END_OBJECT, position);
  }

  @Override
  public final void startArray(@Nullable Object value) {
    tape.addMark(Token.START_ARRAY, position);
  }

  @Override
  public final void endArray() {
    tape.addMark(Token.END_ARRAY, position);
  }

  @Override
  public final void key(String key) {
    tape.addKey(key, position);
  }

  @Override
  public final void string(String value) {
    tape.addText(Token.STRING, value, position);
  }

  @Override
  public final void integer(long value) {
    tape.add(Token.INTEGER, value, null, position);
  }

  @Override
  public final void number(double value) {
    decimal(Double.toString(value));
  }

  @Override
  public final void number(Number value) {
    if (value instanceof BigInteger big && big.bitLength() >= Long.SIZE) {
      tape.addText(Token.INTEGER, big.toString(), position);
    } else if (value instanceof Double || value instanceof Float || value instanceof BigDecimal) {
      decimal(value.toString());
    } else {
      integer(value.longValue());
    }
  }

  @Override
  public final void decimal(String text) {
    tape.addChars(Token.DECIMAL, text.toCharArray(), 0, text.length(), position);
  }

  @Override
  public final void bool(boolean value) {
    tape.addMark(value ? Token.TRUE : Token.FALSE, position);
  }

  @Override
  public final void nul() {
    tape.addMark(Token.NULL, position);
  }

  @Override
  public final void embedded(@Nullable Object value) {
    tape.addEmbedded(value, position);
  }
}
