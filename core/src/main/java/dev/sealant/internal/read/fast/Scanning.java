package dev.sealant.internal.read.fast;

import dev.sealant.internal.adapter.Host;
import dev.sealant.internal.adapter.Trees;
import dev.sealant.internal.json.Kind;
import dev.sealant.internal.read.base.BuildLog;
import dev.sealant.internal.read.base.Reader;
import dev.sealant.internal.read.base.Reading;
import dev.sealant.internal.scan.ScannerSource;
import dev.sealant.internal.scan.Utf8Key;
import dev.sealant.internal.scan.Utf8Scanner;
import dev.sealant.internal.token.Cursor;
import dev.sealant.internal.token.Source;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The state of one scan: its place in the bytes, and the way into the general reader. */
final class Scanning extends Utf8Scanner {
  /** Nested late tags would be skipped to again at each level. This bounds that work. */
  private static final int LOOKS_PER_BYTE = 4;

  /** More than the general reader needs to hold one byte of input. */
  private static final int HELD_PER_BYTE = 64;

  private static final long[] NO_NUMBERS = {};

  final BuildLog log;

  /** Where the numbers of an array are gathered. */
  long[] numbers = NO_NUMBERS;

  private final DocumentScanner owner;
  private long lookAheadLeft;
  private @Nullable Reading reading;
  private @Nullable Cursor cursor;

  Scanning(DocumentScanner owner, byte[] bytes, int offset, int length, BuildLog log) {
    super(bytes, offset, length, owner.limits, owner.keyCache);
    this.owner = owner;
    this.log = log;
    this.lookAheadLeft = (long) LOOKS_PER_BYTE * length;
  }

  /** The kind of the value that starts with this byte, if any does. */
  static Kind kindOf(int first) {
    return switch (first) {
      case '{' -> Kind.OBJECT;
      case '[' -> Kind.ARRAY;
      case '"' -> Kind.STRING;
      case 't', 'f' -> Kind.BOOLEAN;
      case 'n' -> Kind.NULL;
      default -> Kind.NUMBER;
    };
  }

  Trees trees() {
    return owner.trees;
  }

  /** Lets the general reader take the next value, quietly. */
  @Nullable Object read(Reader general) throws IOException {
    return general.read(cursorAtValue(), reading());
  }

  @Nullable Object readFrom(int start, Reader general) throws IOException {
    moveTo(start);
    return read(general);
  }

  /** As {@link #readFrom}, with the result of {@link UnboxedValue#scanBits}. */
  long readBitsFrom(int start, Reader.Unboxed general) throws IOException {
    moveTo(start);
    Reading state = reading();
    int slot = state.spareBits(0);
    return general.readBits(cursorAtValue(), state, slot) ? state.bits[slot] : Source.NO_LONG;
  }

  /** Whether the general reader has found a fault in a value. */
  boolean isRefused() {
    return reading != null && reading.stopped;
  }

  /** A cursor on the first token of the next value. */
  Cursor cursorAtValue() throws IOException {
    if (cursor == null) {
      ScannerSource source = new ScannerSource(this);
      cursor = new Cursor(source, source.next(), 0, owner.settings.limits());
    } else {
      cursor.next();
    }
    return cursor;
  }

  Reading reading() {
    if (reading == null) {
      reading =
          new Reading(null, owner.settings, true) {
            /** What only the mapper can read needs the mapper's own parser. */
            @Override
            public Host host() {
              throw doubt();
            }

            @Override
            public Trees trees() {
              return owner.trees;
            }
          };
      reading.log = log;
    }
    return reading;
  }

  /**
   * From an object's first key, skips to the value of this key. It gives up where the general
   * reader must count what it holds, and where looking ahead has cost too much already.
   */
  boolean seekKey(Utf8Key key, int start) {
    if (lookAheadLeft < 0 || peek() != '"') {
      return false;
    }
    boolean found;
    do {
      skipKey();
      skipValue();
      peek();
      found = takeNextKey(key);
    } while (!found && takeComma());
    int span = index() - start;
    lookAheadLeft -= span;
    return found && span <= owner.settings.limits().heldBytes() / HELD_PER_BYTE;
  }
}
