package dev.sealant.internal.model;

import dev.sealant.internal.access.Assembly;
import dev.sealant.internal.access.Getter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An object with named fields.
 *
 * @param ignored keys that may be there with any value, and are skipped
 * @param extras where all other keys go; null if they are refused or skipped
 * @param closed without extras: whether another key is an issue
 * @param ignoreCase whether keys match in any case of their ASCII letters
 * @param lenient whether a field may come twice, as it may to Jackson; the last value stands
 */
public record ObjectForm(
    List<Field> fields,
    List<Ignored> ignored,
    @Nullable Extras extras,
    boolean closed,
    boolean ignoreCase,
    Assembly assembly,
    boolean lenient)
    implements Form {

  public ObjectForm(
      List<Field> fields,
      List<Ignored> ignored,
      @Nullable Extras extras,
      boolean closed,
      boolean ignoreCase,
      Assembly assembly) {
    this(fields, ignored, extras, closed, ignoreCase, assembly, false);
  }

  /**
   * A key that the reader skips.
   *
   * @param readOnly whether the writer gives it
   */
  public record Ignored(String name, boolean readOnly) {}

  /** The map that keeps the keys that are no field. */
  public record Extras(MapForm map, int slot, Getter getter) {}

  public static ObjectForm of(List<Field> fields, boolean closed, Assembly assembly) {
    return new ObjectForm(fields, List.of(), null, closed, false, assembly);
  }

  /** Every key that it has a name for: those of its fields, and those that it ignores. */
  public List<String> keys() {
    List<String> keys = new ArrayList<>();
    fields.forEach(field -> keys.addAll(field.keys()));
    ignored.forEach(key -> keys.add(key.name()));
    return keys;
  }

  /** The same, but other keys are skipped. */
  public ObjectForm opened() {
    return new ObjectForm(fields, ignored, null, false, ignoreCase, assembly, lenient);
  }

  /** Any object, with keys in the same case. */
  public ObjectForm withoutKeys() {
    return new ObjectForm(List.of(), List.of(), null, false, ignoreCase, Assembly.NONE);
  }

  public ObjectForm ignoringCase(boolean anyCase) {
    return new ObjectForm(fields, ignored, extras, closed, anyCase, assembly, lenient);
  }

  public ObjectForm withFields(List<Field> newFields) {
    return new ObjectForm(newFields, ignored, extras, closed, ignoreCase, assembly, lenient);
  }

  public ObjectForm withAssembly(Assembly newAssembly) {
    return new ObjectForm(fields, ignored, extras, closed, ignoreCase, newAssembly, lenient);
  }

  @Override
  public <R> R accept(Visitor<R> visitor) {
    return visitor.object(this);
  }
}
