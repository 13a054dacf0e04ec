package dev.sealant.internal.write;

import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.UnionForm;
import dev.sealant.internal.model.Variant;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds what belongs to a Java value's variant, such as its writer. */
final class VariantTable<T> {
  /** Up to this many classes are quicker to compare than to hash. */
  private static final int FEW = 8;

  private final String label;
  private final List<Variant> variants;
  private final @Nullable Class<?>[] fewClasses;
  private final List<T> entries = new ArrayList<>();
  private final IdentityHashMap<Class<?>, T> byClass = new IdentityHashMap<>();

  VariantTable(UnionForm form, Function<Form, T> compiler) {
    this.label = form.label();
    this.variants = form.all();
    this.fewClasses =
        variants.size() > FEW
            ? new Class<?>[0]
            : variants.stream().map(Variant::type).toArray(Class<?>[]::new);
    for (Variant variant : variants) {
      T entry = compiler.apply(variant.form());
      entries.add(entry);
      if (variant.type() != null) {
        byClass.put(variant.type(), entry);
      }
    }
  }

  T of(Object value) {
    for (int i = 0; i < fewClasses.length; i++) {
      if (fewClasses[i] == value.getClass()) {
        return entries.get(i);
      }
    }
    T entry = byClass.get(value.getClass());
    return entry != null ? entry : search(value);
  }

  private T search(Object value) {
    for (int i = 0; i < entries.size(); i++) {
      if (variants.get(i).holds().test(value)) {
        return entries.get(i);
      }
    }
    throw WriteFailure.of(
        "this " + value.getClass().getSimpleName() + " is no variant of " + label + ".");
  }
}
