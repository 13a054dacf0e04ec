package dev.sealant.internal.adapter;

import dev.sealant.internal.model.ForeignForm;
import dev.sealant.internal.token.Cursor;
import dev.sealant.internal.token.Sink;
import java.io.IOException;

/** Where a writer's tokens go during one call, and what the mapper does for it. */
public interface Output extends Sink {
  Mapping mapping();

  /** Whether NaN and the infinities may pass, because no JSON will be made of these tokens. */
  default boolean takesNonFinite() {
    return false;
  }

  void tree(Object tree) throws IOException;

  /** Whether a tree is an object with this key. */
  boolean treeHas(Object tree, String key);

  void foreign(ForeignForm.Binding binding, Object value) throws IOException;

  void foreignKey(ForeignForm.Binding binding, Object key) throws IOException;

  /** A cursor over what would be written to another output of the same mapper. */
  Cursor capture(Writing writing) throws IOException;

  /** Writes one value. */
  interface Writing {
    void writeTo(Output out) throws IOException;
  }
}
