package dev.sealant.internal.report;

/**
 * The wording of the faults in a declaration that are found both at first use and at compile time.
 */
public final class DeclarationMessages {
  private DeclarationMessages() {}

  public static String noPlaceForKey(String variant, String key, String union) {
    return "%s is not an object in JSON, so it has no place for the key %s. Give %s another layout."
        .formatted(variant, Echo.quoted(key), union);
  }

  public static String taggedGroup(String group) {
    return group + " has a @Tag, but only groups variants. Give it @Tagged with a key of its own.";
  }

  public static String nonSealed(String variant, String union) {
    return "%s is non-sealed, so the variants of %s are not all known. Make it final or sealed."
        .formatted(variant, union);
  }

  public static String taggedEnum(String name) {
    return name + " is an enum, so its @Tagged can give a naming and nothing else.";
  }
}
