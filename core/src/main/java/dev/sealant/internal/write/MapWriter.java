package dev.sealant.internal.write;

import dev.sealant.internal.adapter.Features;
import dev.sealant.internal.adapter.Output;
import dev.sealant.internal.token.Keys;
import java.io.IOException;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Writes a map, or its entries among an object's fields. */
final class MapWriter implements Writer {
  private final @Nullable Writer keys;
  private final Writer values;
  private final boolean sorted;
  private final boolean mustSort;

  /** With no writer for the keys, they are strings. */
  MapWriter(@Nullable Writer keys, Writer values, Features features) {
    this.keys = keys;
    this.values = values;
    this.sorted = features.has(Features.Feature.SORT_MAPS);
    this.mustSort = features.has(Features.Feature.REFUSE_UNSORTABLE_MAPS);
  }

  @Override
  public void write(Object value, Output out, int room) throws IOException {
    int inside = WriteFailure.enter(room);
    out.startObject(value);
    entries((Map<?, ?>) value, out, inside, null);
    out.endObject();
  }

  /** The taken keys are those of the object that the entries are written into. */
  void entries(Map<?, ?> map, Output out, int room, @Nullable Keys taken) throws IOException {
    for (Map.Entry<?, ?> entry :
        (sorted && isSortable(map) ? new TreeMap<>(map) : map).entrySet()) {
      Object key = entry.getKey();
      try {
        if (key == null) {
          throw WriteFailure.of("JSON has no null key.");
        } else if (taken != null && taken.find(key.toString()) != Keys.UNKNOWN) {
          throw WriteFailure.of("this extra key is also the key of a component or a tag.");
        } else if (keys == null || key instanceof String) {
          out.key(key.toString());
        } else {
          keys.write(key, new KeyOutput(out, key), room);
        }
        values.writeOrNull(entry.getValue(), out, room);
      } catch (WriteFailure e) {
        throw e.in(map, String.valueOf(key));
      }
    }
  }

  private boolean isSortable(Map<?, ?> map) {
    boolean sortable = map.keySet().stream().allMatch(key -> key instanceof Comparable);
    if (mustSort && !sortable) {
      throw WriteFailure.of("the keys of this map have no order to be sorted by.");
    }
    return sortable;
  }
}
