package dev.sealant.internal.read.freeform;

import dev.sealant.internal.adapter.Trees;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Free-form JSON as maps, lists and scalars. */
@SuppressWarnings("unchecked") // Each container was made here.
public final class PlainTrees implements Trees {
  public static final PlainTrees INSTANCE = new PlainTrees();

  private PlainTrees() {}

  @Override
  public Object object() {
    return new LinkedHashMap<String, Object>();
  }

  @Override
  public boolean put(Object object, String key, @Nullable Object value) {
    Map<String, @Nullable Object> map = (Map<String, @Nullable Object>) object;
    int size = map.size();
    map.put(key, value);
    return map.size() > size;
  }

  @Override
  public Object array() {
    return new ArrayList<Object>();
  }

  @Override
  public void add(Object array, @Nullable Object value) {
    ((List<@Nullable Object>) array).add(value);
  }

  @Override
  public @Nullable Object scalar(@Nullable Object value) {
    return value;
  }
}
