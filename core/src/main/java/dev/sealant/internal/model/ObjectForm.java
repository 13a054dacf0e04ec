package dev.sealant.internal.model;

import dev.sealant.internal.access.Assembly;
import dev.sealant.internal.access.Getter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An object with named fields.
 *
 * @param ignored keys that may be there with any value, and are skipped
 * @param extras where all other keys go; null if they are refused or skipped
 * @param closed without extras: whether another key is an issue
 * @param ignoreCase whether keys match in any case of their ASCII letters
 */
public record ObjectForm(
    List<Field> fields,
    List<Ignored> ignored,
    @Nullable Extras extras,
    boolean closed,
    boolean ignoreCase,
    Assembly assembly)
    implements Form {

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

  @Override
  public <R> R accept(Visitor<R> visitor) {
    return visitor.object(this);
  }
}
