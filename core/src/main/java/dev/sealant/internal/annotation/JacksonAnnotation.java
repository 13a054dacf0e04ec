package dev.sealant.internal.annotation;

import java.lang.annotation.Annotation;
import java.util.Arrays;

/** Jackson's annotations, of either major version. Core knows them by these names alone. */
public enum JacksonAnnotation {
  ALIAS("JsonAlias"),
  ANNOTATIONS_INSIDE("JacksonAnnotationsInside"),
  ANY_GETTER("JsonAnyGetter"),
  ANY_SETTER("JsonAnySetter"),
  APPEND("JsonAppend"),
  APPLY_VIEW("JsonApplyView"),
  AUTO_DETECT("JsonAutoDetect"),
  BACK_REFERENCE("JsonBackReference"),
  CLASS_DESCRIPTION("JsonClassDescription"),
  CREATOR("JsonCreator"),
  DESERIALIZE("JsonDeserialize"),
  DESERIALIZE_AS("JsonDeserializeAs"),
  ENUM_DEFAULT_VALUE("JsonEnumDefaultValue"),
  ENUM_NAMING("EnumNaming"),
  FILTER("JsonFilter"),
  FORMAT("JsonFormat"),
  GETTER("JsonGetter"),
  IDENTITY_INFO("JsonIdentityInfo"),
  IDENTITY_REFERENCE("JsonIdentityReference"),
  IGNORE("JsonIgnore"),
  IGNORE_PROPERTIES("JsonIgnoreProperties"),
  IGNORE_TYPE("JsonIgnoreType"),
  INCLUDE("JsonInclude"),
  INCLUDE_PROPERTIES("JsonIncludeProperties"),
  INJECT("JacksonInject"),
  KEY("JsonKey"),
  MANAGED_REFERENCE("JsonManagedReference"),
  MERGE("JsonMerge"),
  NAMING("JsonNaming"),
  POJO_BUILDER("JsonPOJOBuilder"),
  PROPERTY("JsonProperty"),
  PROPERTY_DESCRIPTION("JsonPropertyDescription"),
  PROPERTY_ORDER("JsonPropertyOrder"),
  RAW_VALUE("JsonRawValue"),
  ROOT_NAME("JsonRootName"),
  SERIALIZE("JsonSerialize"),
  SERIALIZE_AS("JsonSerializeAs"),
  SETTER("JsonSetter"),
  SUB_TYPES("JsonSubTypes"),
  TYPE_ID("JsonTypeId"),
  TYPE_ID_RESOLVER("JsonTypeIdResolver"),
  TYPE_INFO("JsonTypeInfo"),
  TYPE_NAME("JsonTypeName"),
  TYPE_RESOLVER("JsonTypeResolver"),
  UNWRAPPED("JsonUnwrapped"),
  VALUE("JsonValue"),
  VALUE_INSTANTIATOR("JsonValueInstantiator"),
  VIEW("JsonView");

  private final String simpleName;

  JacksonAnnotation(String simpleName) {
    this.simpleName = simpleName;
  }

  public static boolean isJacksons(Annotation annotation) {
    String name = annotation.annotationType().getName();
    return name.startsWith("com.fasterxml.jackson.") || name.startsWith("tools.jackson.");
  }

  /** Whether this is one of Jackson's that is not listed here, such as one from a later version. */
  static boolean isUnknown(Annotation annotation) {
    return isJacksons(annotation)
        && Arrays.stream(values()).noneMatch(each -> each.matches(annotation));
  }

  public boolean matches(Annotation annotation) {
    return annotation.annotationType().getSimpleName().equals(simpleName) && isJacksons(annotation);
  }

  /** As it is written in source, such as {@code @JsonMerge}. */
  @Override
  public String toString() {
    return "@" + simpleName;
  }
}
