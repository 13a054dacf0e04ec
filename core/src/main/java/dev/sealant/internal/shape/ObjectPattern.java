package dev.sealant.internal.shape;

import dev.sealant.Panic;
import dev.sealant.internal.access.Assembly;
import dev.sealant.internal.doc.Doc;
import dev.sealant.internal.json.Kind;
import dev.sealant.internal.model.Absent;
import dev.sealant.internal.model.AnyForm;
import dev.sealant.internal.model.Field;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.MapForm;
import dev.sealant.internal.model.ObjectForm;
import dev.sealant.internal.model.TextForm;
import dev.sealant.internal.report.Echo;
import dev.sealant.shape.Shape;
import dev.sealant.shape.Shapes;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The pattern of an object. Its Java value is a map: the named keys in order, then any others. */
public final class ObjectPattern extends FormShape implements Shapes.Fields {
  /** Stands in for the value of an absent key, because null may be a value. */
  private static final Object ABSENT = new Object();

  private static final MapForm OTHERS =
      MapForm.of(TextForm.PLAIN, AnyForm.of(Kind.all(), AnyForm.Carrier.PLAIN));

  public static final ObjectPattern ANY = new ObjectPattern(List.of(), false);

  private record Key(String name, FormShape value, boolean optional) {}

  private final List<Key> keys;
  private final boolean closed;

  private ObjectPattern(List<Key> keys, boolean closed) {
    super("object", form(keys, closed, false), () -> form(keys, closed, true));
    this.keys = keys;
    this.closed = closed;
  }

  @Override
  public Shapes.Fields field(String name, Shape value) {
    return with(new Key(name, FormShape.of(value), false));
  }

  @Override
  public Shapes.Fields optionalField(String name, Shape value) {
    return with(new Key(name, FormShape.of(value), true));
  }

  @Override
  public Shapes.Fields closed() {
    return new ObjectPattern(keys, true);
  }

  private Shapes.Fields with(Key added) {
    Objects.requireNonNull(added.name(), "name");
    if (keys.stream().anyMatch(key -> key.name().equals(added.name()))) {
      throw new Panic("The key " + Echo.quoted(added.name()) + " is in this object twice.");
    }
    List<Key> more = new ArrayList<>(keys);
    more.add(added);
    return new ObjectPattern(more, closed);
  }

  private static Form form(List<Key> keys, boolean closed, boolean written) {
    List<Field> fields = new ArrayList<>();
    for (Key key : keys) {
      Absent absent =
          written ? new Absent.Omitted(false, value -> value == ABSENT) : new Absent.Value(ABSENT);
      fields.add(
          new Field(
              key.name(),
              List.of(),
              written ? key.value().output() : key.value().input(),
              key.optional() ? absent : null,
              Field.Role.DATA,
              Doc.NONE,
              fields.size(),
              map -> valueOf((Map<?, ?>) map, key)));
    }
    int count = keys.size();
    ObjectForm.Extras extras =
        closed ? null : new ObjectForm.Extras(OTHERS, count, map -> others((Map<?, ?>) map, keys));
    Assembly assembly = Patterns.ofSlots(closed ? count : count + 1, values -> map(keys, values));
    return new ObjectForm(fields, List.of(), extras, closed, false, assembly);
  }

  private static @Nullable Object valueOf(Map<?, ?> map, Key key) {
    return map.containsKey(key.name()) ? map.get(key.name()) : ABSENT;
  }

  private static Map<?, ?> others(Map<?, ?> map, List<Key> keys) {
    Map<?, ?> others = new LinkedHashMap<>(map);
    keys.forEach(key -> others.remove(key.name()));
    return others;
  }

  private static Map<?, ?> map(List<Key> keys, Object[] values) {
    Map<Object, Object> map = new LinkedHashMap<>();
    for (int i = 0; i < keys.size(); i++) {
      if (values[i] != ABSENT) {
        map.put(keys.get(i).name(), values[i]);
      }
    }
    if (values.length > keys.size()) {
      map.putAll((Map<?, ?>) values[keys.size()]);
    }
    return map;
  }
}
