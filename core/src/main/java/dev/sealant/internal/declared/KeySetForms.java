package dev.sealant.internal.declared;

import dev.sealant.KeySet;
import dev.sealant.OneOf;
import dev.sealant.Panic;
import dev.sealant.internal.adapter.Settings;
import dev.sealant.internal.model.KeySetForm;
import dev.sealant.internal.report.Suggestions;
import java.util.TreeSet;
import java.util.function.Supplier;

/** The form of a value that {@link OneOf} binds to a key set. */
public final class KeySetForms {
  private KeySetForms() {}

  public static KeySetForm of(String name, Class<?> raw, Settings settings) {
    Supplier<? extends KeySet<?>> keys = settings.keySets().get(name);
    if (keys == null) {
      String near = Suggestions.nearest(name, new TreeSet<>(settings.keySets().keySet()));
      throw new Panic(
          "no key set is bound to @OneOf(\""
              + name
              + "\")."
              + (near == null ? "" : " Did you mean \"" + near + "\"?")
              + " Bind it with keySet on the module's builder.");
    } else if (raw != String.class && !keys.get().values().stream().allMatch(raw::isInstance)) {
      throw new Panic(
          "@OneOf(\"" + name + "\") needs a String, or the type of the key set's values.");
    }
    return new KeySetForm(name, keys, raw == String.class);
  }
}
