package dev.sealant.internal.annotation;

import dev.sealant.internal.adapter.Features;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What Jackson's annotations in one place say. Their attributes are read only in this package. */
public final class JacksonFacts {
  /** What {@code @JsonInclude} leaves out, as far as a reader has to know. */
  public enum Include {
    UNSTATED,
    ALWAYS,
    NON_EMPTY,
    NON_DEFAULT,
    CUSTOM,
    OTHER
  }

  /** The mode of a {@code @JsonCreator}. */
  public enum CreatorMode {
    NONE,
    PROPERTIES,
    DELEGATING_OR_UNSTATED
  }

  /** What {@code @JsonUnwrapped} puts around each key. */
  public record Unwrapping(String prefix, String suffix) {}

  /** The order that {@code @JsonPropertyOrder} gives. */
  public record Order(List<String> first, boolean alphabetic) {}

  private static final List<String> HANDLER_ATTRIBUTES =
      List.of(
          "using",
          "converter",
          "as",
          "contentUsing",
          "contentConverter",
          "contentAs",
          "keyUsing",
          "keyAs",
          "nullsUsing");

  private final List<Annotation> all;

  JacksonFacts(List<Annotation> all) {
    this.all = all;
  }

  @Nullable Attributes find(JacksonAnnotation wanted) {
    for (Annotation annotation : all) {
      if (wanted.matches(annotation)) {
        return new Attributes(annotation);
      }
    }
    return null;
  }

  /** An attribute's text; empty if the annotation or the attribute is absent. */
  private String text(JacksonAnnotation annotation, String attribute) {
    Attributes found = find(annotation);
    return found == null ? "" : found.text(attribute);
  }

  /** Whether one of these is here, and not switched off by its own flag. */
  public boolean has(JacksonAnnotation... annotations) {
    return first(annotations) != null;
  }

  /** The first of these that is here, and not switched off by its own flag. */
  public @Nullable JacksonAnnotation first(JacksonAnnotation... annotations) {
    for (JacksonAnnotation annotation : annotations) {
      Attributes found = find(annotation);
      if (found != null
          && !Boolean.FALSE.equals(found.get("enabled"))
          && !Boolean.FALSE.equals(found.get("value"))) {
        return annotation;
      }
    }
    return null;
  }

  /**
   * The name of an annotation here whose effect on a property only Jackson knows; null if there is
   * none.
   */
  public @Nullable String onlyKnownToJackson(boolean reads) {
    for (Annotation annotation : all) {
      if (JacksonAnnotation.isUnknown(annotation)
          || (!reads && JacksonAnnotation.APPLY_VIEW.matches(annotation))) {
        return "@" + annotation.annotationType().getSimpleName();
      }
    }
    return null;
  }

  /** The key that {@code @JsonProperty} gives; empty if it gives none. */
  public String key() {
    return text(JacksonAnnotation.PROPERTY, "value");
  }

  public boolean required() {
    return text(JacksonAnnotation.PROPERTY, "required").equals("true")
        || text(JacksonAnnotation.PROPERTY, "isRequired").equals("TRUE");
  }

  public boolean readOnly(Features mapper) {
    return mapper.has(Features.Feature.INVERSE_ACCESS)
        ? hasAccess("WRITE_ONLY")
        : hasAccess("READ_ONLY");
  }

  public boolean writeOnly(Features mapper) {
    return mapper.has(Features.Feature.INVERSE_ACCESS)
        ? hasAccess("READ_ONLY")
        : hasAccess("WRITE_ONLY");
  }

  private boolean hasAccess(String access) {
    return text(JacksonAnnotation.PROPERTY, "access").equals(access);
  }

  public boolean ignoresUnknownKeys() {
    return text(JacksonAnnotation.IGNORE_PROPERTIES, "ignoreUnknown").equals("true");
  }

  /** Empty if there is none, as is a class's description. */
  /** The keys that {@code @JsonIgnoreProperties} keeps from being read. */
  public List<String> ignoredKeys() {
    Attributes ignoring = find(JacksonAnnotation.IGNORE_PROPERTIES);
    return ignoring == null || ignoring.flag("allowSetters") ? List.of() : ignoring.texts("value");
  }

  public String propertyDescription() {
    return text(JacksonAnnotation.PROPERTY_DESCRIPTION, "value");
  }

  public String classDescription() {
    return text(JacksonAnnotation.CLASS_DESCRIPTION, "value");
  }

  public Include include() {
    return include("value");
  }

  /** Whether {@code @JsonInclude} leaves out some of a container's items. */
  public boolean filtersItems() {
    return include("content") != Include.UNSTATED && include("content") != Include.ALWAYS;
  }

  private Include include(String attribute) {
    return switch (text(JacksonAnnotation.INCLUDE, attribute)) {
      case "", "USE_DEFAULTS" -> Include.UNSTATED;
      case "ALWAYS" -> Include.ALWAYS;
      case "NON_EMPTY" -> Include.NON_EMPTY;
      case "NON_DEFAULT" -> Include.NON_DEFAULT;
      case "CUSTOM" -> Include.CUSTOM;
      default -> Include.OTHER;
    };
  }

  public @Nullable FormatSpec format() {
    Attributes format = find(JacksonAnnotation.FORMAT);
    return format == null ? null : FormatSpec.of(format);
  }

  public FormatSpec.Shape shape() {
    FormatSpec format = format();
    return format == null ? FormatSpec.Shape.ANY : format.shape();
  }

  /** Whether {@code @JsonFormat} makes keys or values match in any case. */
  public boolean ignoresCase() {
    FormatSpec format = format();
    return format != null && format.ignoresCase();
  }

  public @Nullable Unwrapping unwrapping() {
    return has(JacksonAnnotation.UNWRAPPED)
        ? new Unwrapping(
            text(JacksonAnnotation.UNWRAPPED, "prefix"),
            text(JacksonAnnotation.UNWRAPPED, "suffix"))
        : null;
  }

  public @Nullable Order order() {
    Attributes order = find(JacksonAnnotation.PROPERTY_ORDER);
    return order == null ? null : new Order(order.texts("value"), order.flag("alphabetic"));
  }

  /** The views that a property is in; null if none are stated. */
  public @Nullable List<Class<?>> views() {
    Attributes views = find(JacksonAnnotation.VIEW);
    return views == null
        ? null
        : views.list("value").stream().<Class<?>>map(view -> (Class<?>) view).toList();
  }

  public CreatorMode creatorMode() {
    return switch (text(JacksonAnnotation.CREATOR, "mode")) {
      case "", "DISABLED" -> CreatorMode.NONE;
      case "PROPERTIES" -> CreatorMode.PROPERTIES;
      default -> CreatorMode.DELEGATING_OR_UNSTATED;
    };
  }

  /** Whether {@code @JsonSetter} says what to do with a null, or with a null item. */
  public boolean handlesNulls() {
    Attributes setter = find(JacksonAnnotation.SETTER);
    return setter != null
        && !(setter.text("nulls").equals("DEFAULT")
            && setter.text("contentNulls").equals("DEFAULT"));
  }

  public boolean hasBuilder() {
    Attributes deserialize = find(JacksonAnnotation.DESERIALIZE);
    return deserialize != null && deserialize.type("builder") != null;
  }

  public boolean hasNullSerializer() {
    Attributes serialize = find(JacksonAnnotation.SERIALIZE);
    return serialize != null && serialize.type("nullsUsing") != null;
  }

  /**
   * Whether Jackson is told to use a class of the model's own, in this direction.
   *
   * @param self the class that the annotations are on; {@code void} for a property
   */
  public boolean namesOwnBinding(boolean reads, Class<?> self) {
    Attributes found = find(reads ? JacksonAnnotation.DESERIALIZE : JacksonAnnotation.SERIALIZE);
    if (found != null) {
      for (String attribute : HANDLER_ATTRIBUTES) {
        Class<?> type = found.type(attribute);
        // A key (de)serializer on a class is for the maps that it is a key of.
        if (type != null && type != self && !(attribute.equals("keyUsing") && self != void.class)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether Jackson is told to add type information in some way. */
  public boolean hasTypeInfo() {
    return has(JacksonAnnotation.TYPE_INFO) && !turnsTypeInfoOff();
  }

  public boolean turnsTypeInfoOff() {
    return text(JacksonAnnotation.TYPE_INFO, "use").equals("NONE");
  }

  public boolean tagIsExistingProperty() {
    return text(JacksonAnnotation.TYPE_INFO, "include").equals("EXISTING_PROPERTY");
  }

  /** Whether a variant needs its tag even as the target of a read, whatever the mapper says. */
  public boolean insistsOnTag() {
    return text(JacksonAnnotation.TYPE_INFO, "requireTypeIdForSubtypes").equals("TRUE");
  }

  /** Whether a property's tag is a key of the object around it. */
  public boolean hasExternalTag() {
    return text(JacksonAnnotation.TYPE_INFO, "include").equals("EXTERNAL_PROPERTY");
  }

  /** Null if there is no {@code @JsonTypeInfo}, or it asks for something that only Jackson does. */
  public @Nullable TypeInfo typeInfo() {
    return TypeInfo.of(this, false);
  }

  /** As {@link #typeInfo}, for a property that {@link #hasExternalTag}. */
  public @Nullable TypeInfo externalTypeInfo() {
    return TypeInfo.of(this, true);
  }

  /** The name that {@code @JsonTypeName} gives; empty if there is none. */
  public String typeName() {
    return text(JacksonAnnotation.TYPE_NAME, "value");
  }

  /** The classes that {@code @JsonSubTypes} lists, each with its names, of which some are empty. */
  public Map<Class<?>, List<String>> subTypes() {
    Map<Class<?>, List<String>> names = new LinkedHashMap<>();
    Attributes subTypes = find(JacksonAnnotation.SUB_TYPES);
    for (Object entry : subTypes == null ? List.of() : subTypes.list("value")) {
      Attributes listed = new Attributes((Annotation) entry);
      if (listed.get("value") instanceof Class<?> type) {
        List<String> own = names.computeIfAbsent(type, unused -> new ArrayList<>());
        own.add(listed.text("name"));
        own.addAll(listed.texts("names"));
      }
    }
    return names;
  }
}
