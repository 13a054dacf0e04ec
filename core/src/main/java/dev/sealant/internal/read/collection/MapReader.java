package dev.sealant.internal.read.collection;

import dev.sealant.internal.json.Kind;
import dev.sealant.internal.model.MapForm;
import dev.sealant.internal.read.base.Reader;
import dev.sealant.internal.read.base.Reading;
import dev.sealant.internal.token.Cursor;
import dev.sealant.internal.token.Token;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads {@code {"a": 1, "b": 2}} into a map, or an object's extra keys one at a time. */
public final class MapReader extends Reader {
  /** A map that is being filled. */
  public record Entries(
      Map<Object, Object> map,
      @Nullable HashCollisionGuard collisions,
      @Nullable SortedRepeats repeats) {}

  private final MapKeyReader keys;
  private final Reader values;
  private final boolean sorted;
  private final boolean lenient;
  private final Function<Map<Object, Object>, Object> finish;

  public MapReader(MapForm form, MapKeyReader keys, Reader values) {
    this.lenient = form.lenient();
    this.keys = keys;
    this.values = values;
    this.sorted = SortedMap.class.isAssignableFrom(form.type()) && !keys.isPlain();
    this.finish = ContainerFactory.map(form);
  }

  @Override
  public Object read(Cursor in, Reading reading) throws IOException {
    if (in.token() != Token.START_OBJECT) {
      return reading.wrongType(in, Kind.OBJECT);
    }
    Entries entries = start();
    int faults = reading.faults.count();
    boolean failed = false;
    int count = 0;
    for (String key = in.nextKey(); key != null; key = in.nextKey(), count++) {
      if (!entry(key, entries, in, reading)) {
        failed = true;
        faults = reading.faults.under(faults, key);
        if (reading.stopped) {
          return FAILED;
        }
      }
    }
    reading.lastSize = count;
    try {
      return failed ? FAILED : finish(entries.map());
    } catch (RuntimeException e) {
      // A concurrent map refuses a null value, and a sorted one a key that it cannot compare.
      return reading.fail(in.position(), words -> words.rejected(e));
    }
  }

  public Entries start() {
    return new Entries(
        new LinkedHashMap<>(),
        keys.isPlain() ? null : new HashCollisionGuard(),
        sorted ? new SortedRepeats() : null);
  }

  public Object finish(Map<Object, Object> map) {
    return finish.apply(map);
  }

  /** Reads the key at the cursor and its value, and returns whether both are good. */
  public boolean entry(String text, Entries entries, Cursor in, Reading reading)
      throws IOException {
    long position = in.position();
    Object key = keys.read(text, position, reading);
    if (reading.stopped) {
      return false;
    }
    in.nextValue();
    int faults = reading.faults.count();
    Object value = values.read(in, reading);
    if (key == FAILED || reading.stopped) {
      return false;
    }
    int size = entries.map().size();
    entries.map().put(key, value);
    if (!lenient
        && (entries.map().size() == size
            || (entries.repeats() != null && entries.repeats().isRepeat(key)))) {
      reading.repeatedKey(text, position, faults);
      return false;
    }
    if (entries.collisions() != null) {
      entries.collisions().count(key);
    }
    return value != FAILED;
  }
}
