package dev.sealant.schema.internal.typescript;

import dev.sealant.internal.model.Definition;
import java.util.Map;
import java.util.function.Consumer;

/** What the types in one declaration are written against. */
interface TypeScope {
  /** The name of a definition that has a declaration. */
  String nameOf(Definition declared);

  /** What a type variable stands for. */
  TsType parameter(String name);

  /** The name of a shared declaration, which the file must then have. */
  default String use(Prelude shared) {
    return shared.identifier;
  }

  /** Whether types carry their comments. */
  default boolean commented() {
    return false;
  }

  /** A scope for comparing and searching: ids for names, and these types for variables. */
  static TypeScope plain(Map<String, TsType> bound, Consumer<Definition> onUse) {
    return new TypeScope() {
      @Override
      public String nameOf(Definition declared) {
        onUse.accept(declared);
        return "{" + declared.id() + "}";
      }

      @Override
      public TsType parameter(String name) {
        return bound.getOrDefault(name, TsType.of(name));
      }
    };
  }
}
