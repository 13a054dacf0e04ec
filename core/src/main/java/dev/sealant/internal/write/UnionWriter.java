package dev.sealant.internal.write;

import dev.sealant.internal.adapter.Output;
import dev.sealant.internal.model.UnionForm;
import dev.sealant.internal.model.Variant;
import java.io.IOException;
import java.util.IdentityHashMap;
import java.util.List;

/** Finds a value's variant, whose writer writes the tag too. */
final class UnionWriter implements Writer {
  private final UnionForm form;
  private final List<Variant> variants;
  private final Writer[] writers;
  private final IdentityHashMap<Class<?>, Writer> byClass = new IdentityHashMap<>();

  UnionWriter(UnionForm form, Writers compiler) {
    this.form = form;
    this.variants = form.all();
    this.writers = new Writer[variants.size()];
    for (int i = 0; i < writers.length; i++) {
      writers[i] = compiler.of(variants.get(i).form());
      if (variants.get(i).type() != null) {
        byClass.put(variants.get(i).type(), writers[i]);
      }
    }
  }

  @Override
  public void write(Object value, Output out, int room) throws IOException {
    Writer writer = byClass.get(value.getClass());
    (writer != null ? writer : search(value)).write(value, out, room);
  }

  private Writer search(Object value) {
    for (int i = 0; i < writers.length; i++) {
      if (variants.get(i).holds().test(value)) {
        return writers[i];
      }
    }
    throw WriteFailure.of(
        "this " + value.getClass().getSimpleName() + " is no variant of " + form.label() + ".");
  }
}
