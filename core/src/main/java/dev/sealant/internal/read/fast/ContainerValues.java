package dev.sealant.internal.read.fast;

import static dev.sealant.internal.read.base.Reader.FAILED;

import dev.sealant.internal.adapter.Trees;
import dev.sealant.internal.read.collection.ListReader;
import dev.sealant.internal.read.collection.MapReader;
import dev.sealant.internal.read.collection.NumberArrayReader;
import dev.sealant.internal.read.freeform.AnyReader;
import dev.sealant.internal.read.freeform.PlainTrees;
import dev.sealant.internal.token.Source;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The fast values of lists, arrays, tuples and maps. */
final class ContainerValues {
  private ContainerValues() {}

  /** {@code [a, b, c]}, of a size from min to max. */
  record Sequence(FastValue element, int min, int max, ListReader list) implements FastValue {
    @Override
    public @Nullable Object scan(Scanning in) throws IOException {
      if (!in.enter('[')) {
        return FAILED;
      }
      List<Object> items = new ArrayList<>();
      for (boolean more = !in.leave(']'); more; more = in.hasMore(']')) {
        Object item = element.scan(in);
        if (item == FAILED) {
          return FAILED;
        }
        items.add(item);
      }
      return items.size() >= min && items.size() <= max ? list.collect(items) : FAILED;
    }
  }

  /** {@code [1, 2, 3]} as an array of primitives, of a size from min to max. */
  record Primitives(UnboxedValue element, int min, int max, NumberArrayReader array)
      implements FastValue {
    @Override
    public @Nullable Object scan(Scanning in) throws IOException {
      if (!in.enter('[')) {
        return FAILED;
      }
      long[] bits = in.numbers;
      int count = 0;
      for (boolean more = !in.leave(']'); more; more = in.hasMore(']')) {
        long item = element.scanBits(in);
        if (item == Source.NO_LONG && in.isRefused()) {
          return FAILED;
        } else if (count == bits.length) {
          bits = Arrays.copyOf(bits, 2 * count + Long.BYTES);
          in.numbers = bits;
        }
        bits[count++] = item;
      }
      return count >= min && count <= max ? array.array(bits, 0, count) : FAILED;
    }
  }

  /** {@code [1, "a"]}: fields by position, of which none may be absent. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Positions(FastField[] fields, int slots, boolean closed, FastAssembler assembler)
      implements FastValue {
    @Override
    public @Nullable Object scan(Scanning in) throws IOException {
      if (!in.enter('[')) {
        return FAILED;
      }
      @Nullable Object[] values = new Object[slots];
      long[] bits = new long[slots];
      boolean more = !in.leave(']');
      for (FastField field : fields) {
        if (!more || !field.scanInto(in, values, bits)) {
          return FAILED;
        }
        more = in.hasMore(']');
      }
      for (; more && !closed; more = in.hasMore(']')) {
        in.skipValue();
      }
      return more ? FAILED : assembler.buildScanned(in, values, bits);
    }
  }

  /** <code>{"a": 1, "b": 2}</code> as a map with string keys, of a size from min to max. */
  record Dictionary(FastValue value, int min, int max, MapReader map) implements FastValue {
    @Override
    public @Nullable Object scan(Scanning in) throws IOException {
      if (!in.enter('{')) {
        return FAILED;
      }
      Map<Object, Object> entries = new LinkedHashMap<>();
      for (boolean more = !in.leave('}'); more; more = in.hasMore('}')) {
        if (!put(in.key(), in, entries)) {
          return FAILED;
        }
      }
      return entries.size() >= min && entries.size() <= max ? map.finish(entries) : FAILED;
    }

    /** Takes the value of a key, and returns whether it is valid and the key is new. */
    boolean put(String key, Scanning in, Map<Object, Object> entries) throws IOException {
      Object item = value.scan(in);
      int size = entries.size();
      entries.put(key, item);
      return item != FAILED && entries.size() > size;
    }
  }

  /** Free-form JSON of any kind. The general reader picks the Java type of each number. */
  record Free(AnyReader any, boolean asTree) implements FastValue {
    @Override
    public @Nullable Object scan(Scanning in) throws IOException {
      int first = in.peek();
      return any.takes(Scanning.kindOf(first))
          ? value(in, asTree ? in.trees() : PlainTrees.INSTANCE)
          : in.read(any);
    }

    private @Nullable Object value(Scanning in, Trees trees) throws IOException {
      int first = in.peek();
      if (first == '"') {
        return trees.scalar(in.string());
      } else if (in.enter('{')) {
        return object(in, trees);
      } else if (in.enter('[')) {
        return array(in, trees);
      } else if (in.takeNull()) {
        return trees.scalar(null);
      }
      return any.value(in.cursorAtValue(), in.reading(), trees);
    }

    private Object object(Scanning in, Trees trees) throws IOException {
      Object object = trees.object();
      for (boolean more = !in.leave('}'); more; more = in.hasMore('}')) {
        String key = in.key();
        Object value = value(in, trees);
        if (value == FAILED || !trees.put(object, key, value)) {
          return FAILED;
        }
      }
      return object;
    }

    private Object array(Scanning in, Trees trees) throws IOException {
      Object array = trees.array();
      for (boolean more = !in.leave(']'); more; more = in.hasMore(']')) {
        Object value = value(in, trees);
        if (value == FAILED) {
          return FAILED;
        }
        trees.add(array, value);
      }
      return array;
    }
  }
}
