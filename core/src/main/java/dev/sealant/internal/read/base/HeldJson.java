package dev.sealant.internal.read.base;

import dev.sealant.internal.rule.SchemaEngine;
import dev.sealant.internal.token.Cursor;
import org.jspecify.annotations.Nullable;

/**
 * A held value as maps and lists, while a schema is checked on it. Checks on its parts use the same
 * maps and the same evaluation, so checks within checks stay linear.
 *
 * @param first the mark of the value
 * @param values what starts at each mark, counted from the first
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record HeldJson(
    Cursor in, int first, @Nullable Object[] values, SchemaEngine.Evaluation evaluation) {
  public boolean covers(Cursor cursor, int mark) {
    return cursor == in && mark >= first && mark - first < values.length;
  }

  public @Nullable Object at(int mark) {
    return values[mark - first];
  }
}
