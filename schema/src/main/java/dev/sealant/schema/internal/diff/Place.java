package dev.sealant.schema.internal.diff;

import dev.sealant.internal.report.Pointers;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Where in a document a value stands, and how to build a document around it.
 *
 * @param definition the innermost definition around it
 * @param isTag whether the value picks a variant
 * @param hasRivals whether the reader has other variants on the way here that may take the document
 * @param document gives a whole document that the reader refuses, from a value for this place
 */
record Place(
    String pointer,
    @Nullable String definition,
    boolean isTag,
    boolean hasRivals,
    UnaryOperator<Outcome> document) {
  static final Place ROOT = new Place("", null, false, false, UnaryOperator.identity());

  Place in(ValueCase each) {
    return each.definition() == null
        ? this
        : new Place(pointer, each.definition(), isTag, hasRivals, document);
  }

  Place withRivals() {
    return new Place(pointer, definition, isTag, true, document);
  }

  /** The place of a part, where {@code around} gives the value here from the part's. */
  Place at(Object key, boolean tag, Function<Object, Outcome> around) {
    return new Place(
        pointer + Pointers.step(key),
        definition,
        tag,
        hasRivals,
        part -> part.isFound() ? document.apply(around.apply(part.value())) : part);
  }

  /** The place of a key that is missing from the value here, or should be. */
  Place ofKey(Object key) {
    return new Place(pointer + Pointers.step(key), definition, false, hasRivals, document);
  }
}
