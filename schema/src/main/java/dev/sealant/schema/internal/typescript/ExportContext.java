package dev.sealant.schema.internal.typescript;

import dev.sealant.Panic;
import dev.sealant.internal.doc.Doc;
import dev.sealant.internal.model.ChoiceForm;
import dev.sealant.internal.model.Definition;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.KeySetForm;
import dev.sealant.schema.internal.json.Json;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What one export knows beyond its forms: custom types, key sets as they are now, and generics. */
final class ExportContext {
  private final Map<Class<?>, String> customTypes;
  private final Map<KeySetForm, Definition> keySets = new HashMap<>();
  private final Set<Class<?>> foreign = new HashSet<>();
  private final GenericUses generics = new GenericUses();

  ExportContext(List<Form> roots, Map<Class<?>, String> customTypes) {
    this.customTypes = customTypes;
    generics.settle(roots, scope -> new TypeWalk(this, scope));
  }

  GenericUses generics() {
    return generics;
  }

  @Nullable String customType(Class<?> type) {
    foreign.add(type);
    return customTypes.get(type);
  }

  /** Once all types are written: a custom type that was passed over must not go unnoticed. */
  void checkNotDescribed(Definition declared) {
    Class<?> type = declared.type();
    if (type != null && customTypes.containsKey(type) && !foreign.contains(type)) {
      throw new Panic(
          "Sealant reads and writes "
              + declared.name()
              + " itself, so its TypeScript type cannot be given. Remove the call to customType.");
    }
  }

  /** A key set is declared like an enum, with the keys that it had when it was first met. */
  Definition keySet(KeySetForm form) {
    return keySets.computeIfAbsent(
        form,
        unused -> {
          ChoiceForm keys = form.current();
          String id = "keys " + Json.quoted(form.name()) + TsType.literals(keys.literals()).text();
          return new Definition(TsSyntax.capitalised(form.name()), id, null, Doc.NONE, () -> keys);
        });
  }
}
