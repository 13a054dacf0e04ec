package dev.sealant.internal.read.object;

import dev.sealant.internal.read.base.Reading;
import dev.sealant.internal.read.collection.MapReader;
import dev.sealant.internal.report.Pointers;
import dev.sealant.internal.report.Suggestions;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An object that is partly read: its slots, the fields seen so far, and its keys that are none. */
public final class ObjectReadState {
  static final int NO_FAULT = -1;
  private static final int MOST_KEPT = 256;

  private record Stray(String key, long position, int fault) {}

  /** The index of the object's first fault, if it has any. */
  final int firstFault;

  /** The position of the object's first token. */
  final long start;

  /** The first of the object's slots. */
  final int base;

  /** Which of the first 64 fields have been seen, by {@link FieldReader#bit}. */
  long seen;

  /** Whether the rest of the object has been skipped. */
  boolean abandoned;

  private @Nullable List<Stray> unknown;
  private @Nullable BitSet seenPast64;
  private MapReader.@Nullable Entries entries;

  ObjectReadState(long start, int base, int firstFault) {
    this.start = start;
    this.base = base;
    this.firstFault = firstFault;
  }

  /** Keeps an unknown key, with the index of the fault that it is about to get. */
  void add(String key, long position, int fault) {
    if (unknown == null) {
      unknown = new ArrayList<>();
    }
    if (unknown.size() < MOST_KEPT) {
      unknown.add(new Stray(key, position, fault));
    }
  }

  /**
   * Reports a missing field and the unknown key that is close to it as one fault, if there is one.
   */
  boolean reportMisspelt(String name, Reading reading) {
    if (unknown == null) {
      return false;
    }
    String key = Suggestions.misspelling(name, unknown.stream().map(Stray::key).toList());
    if (key == null) {
      return false;
    }
    Stray stray = unknown.stream().filter(each -> each.key().equals(key)).findFirst().orElseThrow();
    unknown.remove(stray);
    if (stray.fault() == NO_FAULT) {
      reading.fail(Pointers.step(name), stray.position(), words -> words.misspeltField(name, key));
    } else {
      reading.faults.replace(
          stray.fault(), Pointers.step(name), reading.messages.misspeltField(name, key));
    }
    return true;
  }

  /** Notes a field, and returns whether this is the first time. */
  boolean see(FieldReader field) {
    boolean first = !saw(field);
    seen |= field.bit;
    if (field.bit == 0) {
      seenPast64 = seenPast64 == null ? new BitSet() : seenPast64;
      seenPast64.set(field.index);
    }
    return first;
  }

  boolean saw(FieldReader field) {
    return (seen & field.bit) != 0 || (seenPast64 != null && seenPast64.get(field.index));
  }

  MapReader.Entries entries(MapReader reader) {
    if (entries == null) {
      entries = reader.start();
    }
    return entries;
  }
}
