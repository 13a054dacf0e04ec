package dev.sealant.internal.report;

import dev.sealant.internal.json.Kind;
import dev.sealant.internal.json.Literal;

/**
 * The wording of the faults in a declaration that are found both at first use and at compile time.
 */
public final class DeclarationMessages {
  private DeclarationMessages() {}

  public static String sameTag(String one, String other, Literal tag) {
    String shown = tag.kind() == Kind.STRING ? Echo.quoted(tag.text()) : tag.text();
    return "%s and %s have the same tag, %s.".formatted(one, other, shown);
  }

  public static String twoUnknown(String one, String other, String union) {
    return "%s and %s are both @Unknown, but %s can have only one.".formatted(one, other, union);
  }

  public static String taggedGroup(String group) {
    return group + " has a @Tag, but only groups variants. Give it @Tagged with a key of its own.";
  }

  public static String nonSealed(String variant, String union) {
    return "%s is non-sealed, so the variants of %s are not all known. Make it final or sealed."
        .formatted(variant, union);
  }
}
