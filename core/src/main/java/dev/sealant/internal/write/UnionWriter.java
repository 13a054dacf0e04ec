package dev.sealant.internal.write;

import dev.sealant.internal.adapter.Output;
import dev.sealant.internal.model.UnionForm;
import java.io.IOException;

/** Finds a value's variant, whose writer writes the tag too. */
final class UnionWriter implements Writer {
  private final VariantTable<Writer> variants;

  UnionWriter(UnionForm form, Writers compiler) {
    this.variants = new VariantTable<>(form, compiler::of);
  }

  @Override
  public void write(Object value, Output out, int room) throws IOException {
    Writer variant = variants.of(value);
    // Naming the usual class lets the compiler inline it.
    if (variant instanceof ObjectWriter object) {
      object.write(value, out, room);
    } else {
      variant.write(value, out, room);
    }
  }
}
