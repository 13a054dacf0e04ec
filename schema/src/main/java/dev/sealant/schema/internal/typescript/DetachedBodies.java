package dev.sealant.schema.internal.typescript;

import dev.sealant.internal.model.UnionForm;
import dev.sealant.internal.model.Variant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The type that gives each tag's body, for a union whose tag travels outside the JSON. */
public final class DetachedBodies {
  private DetachedBodies() {}

  /** What follows the name of the type, which has the tag for its parameter. */
  public static String declaration(UnionForm union, Function<Variant, String> typeOf) {
    List<String> cases = new ArrayList<>();
    for (Variant variant : union.inOrderOfChoice()) {
      String prefix = variant.prefix();
      if (prefix != null || !variant.tags().isEmpty()) {
        TsType tags =
            prefix == null ? TsType.literals(variant.tags()) : TsType.startingWith(prefix);
        cases.add("$Tag extends " + tags.text() + " ? " + typeOf.apply(variant) + " :");
      }
    }
    Variant unknown = union.unknown();
    cases.add(unknown == null ? "never;" : typeOf.apply(unknown) + ";");
    return " =\n" + TsSyntax.indent(String.join("\n", cases));
  }
}
