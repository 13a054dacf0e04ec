package dev.sealant.internal.write;

import dev.sealant.internal.adapter.Output;
import dev.sealant.internal.model.UnionForm;
import dev.sealant.internal.model.Variant;
import java.io.IOException;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds a value's variant, whose writer writes the tag too. */
final class UnionWriter implements Writer {
  /** Up to this many classes are quicker to compare than to hash. */
  private static final int FEW = 8;

  private final UnionForm form;
  private final @Nullable Class<?>[] fewClasses;
  private final List<Variant> variants;
  private final Writer[] writers;
  private final IdentityHashMap<Class<?>, Writer> byClass = new IdentityHashMap<>();

  UnionWriter(UnionForm form, Writers compiler) {
    this.form = form;
    this.variants = form.all();
    this.writers = new Writer[variants.size()];
    this.fewClasses =
        variants.size() > FEW
            ? new Class<?>[0]
            : variants.stream().map(Variant::type).toArray(Class<?>[]::new);
    for (int i = 0; i < writers.length; i++) {
      writers[i] = compiler.of(variants.get(i).form());
      if (variants.get(i).type() != null) {
        byClass.put(variants.get(i).type(), writers[i]);
      }
    }
  }

  @Override
  public void write(Object value, Output out, int room) throws IOException {
    Writer variant = writerOf(value);
    // Naming the usual class lets the compiler inline it.
    if (variant instanceof ObjectWriter object) {
      object.write(value, out, room);
    } else {
      variant.write(value, out, room);
    }
  }

  private Writer writerOf(Object value) {
    for (int i = 0; i < fewClasses.length; i++) {
      if (fewClasses[i] == value.getClass()) {
        return writers[i];
      }
    }
    Writer writer = byClass.get(value.getClass());
    return writer != null ? writer : search(value);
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
