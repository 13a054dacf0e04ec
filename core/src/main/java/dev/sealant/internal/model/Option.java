package dev.sealant.internal.model;

import dev.sealant.internal.doc.Doc;
import dev.sealant.internal.json.Literal;
import java.io.Serializable;
import java.util.List;

/**
 * One choice of an enum, a key set or a tag.
 *
 * @param keys all are read, and the first is written
 */
public record Option(List<Literal> keys, Object value, Doc doc) implements Serializable {
  public static Option of(Literal key, Object value) {
    return new Option(List.of(key), value, Doc.NONE);
  }

  public Literal key() {
    return keys.get(0);
  }
}
