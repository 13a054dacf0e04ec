package dev.sealant.internal.annotation;

import dev.sealant.Layout;
import dev.sealant.internal.json.Tagging;
import org.jspecify.annotations.Nullable;

/**
 * What {@code @JsonTypeInfo} says, in one of the modes that Sealant reads.
 *
 * @param defaultImpl the variant for a tag that is missing or unknown
 * @param visible whether a variant that the mapper binds gets to see the tag
 * @param optionalForVariants whether a variant that is read as a target needs no tag
 */
public record TypeInfo(
    Tagging tagging,
    boolean simpleNames,
    @Nullable Class<?> defaultImpl,
    boolean visible,
    boolean optionalForVariants) {
  /** Null if the annotations ask for something that only Jackson does. */
  static @Nullable TypeInfo of(JacksonFacts facts, boolean onProperty) {
    Attributes info = facts.find(JacksonAnnotation.TYPE_INFO);
    if (info == null
        || facts.has(
            JacksonAnnotation.TYPE_RESOLVER,
            JacksonAnnotation.TYPE_ID_RESOLVER,
            JacksonAnnotation.IDENTITY_INFO)) {
      return null;
    }
    String use = info.text("use");
    String key = info.text("property").isEmpty() ? "@type" : info.text("property");
    Layout layout =
        switch (use.equals("NAME") || use.equals("SIMPLE_NAME") ? info.text("include") : use) {
          case "PROPERTY", "EXISTING_PROPERTY" -> Layout.INTERNAL;
          case "WRAPPER_OBJECT" -> Layout.EXTERNAL;
          case "WRAPPER_ARRAY" -> Layout.TUPLE;
          case "EXTERNAL_PROPERTY" -> onProperty ? Layout.ADJACENT : null;
          case "DEDUCTION" -> Layout.UNTAGGED;
          default -> null;
        };
    boolean nullByDefault = info.get("defaultImpl") == Void.class;
    if (layout == null
        || nullByDefault
        || (layout == Layout.UNTAGGED && info.type("defaultImpl") != null)
        || (info.flag("visible") && layout != Layout.INTERNAL && layout != Layout.ADJACENT)
        || info.text("writeTypeIdForDefaultImpl").equals("FALSE")) {
      return null;
    }
    return new TypeInfo(
        new Tagging(layout, key, "value", true),
        use.equals("SIMPLE_NAME"),
        info.type("defaultImpl"),
        info.flag("visible"),
        info.text("requireTypeIdForSubtypes").equals("FALSE"));
  }

  /** The name that Jackson gives a class when nothing else does. */
  public String defaultName(Class<?> type) {
    return simpleNames
        ? type.getSimpleName()
        : type.getName().substring(type.getName().lastIndexOf('.') + 1);
  }
}
