package dev.sealant.conformance.jakarta;

/**
 * Where a constraint stands in a model. In the source, {@code $M} is the model's name, {@code $C}
 * the constraint, {@code $G} the same in another group, {@code $T} the type, and {@code $A} a
 * getter and a setter.
 */
enum Placement {
  COMPONENT("public record $M($C $T v) {}", "{\"v\":%s}"),
  ELEMENT("public record $M(List<@Nullable $C $T> v) {}", "{\"v\":[%s]}"),
  NESTED_ELEMENT(
      "public record $M(Map<String, List<@Nullable $C $T>> v) {}", "{\"v\":{\"k\":[%s]}}"),
  MAP_VALUE("public record $M(Map<String, @Nullable $C $T> v) {}", "{\"v\":{\"k\":%s}}"),
  MAP_KEY("public record $M(Map<$C $T, Integer> v) {}", "{\"v\":{%s:1}}"),
  OPTIONAL("public record $M(Optional<$C $T> v) {}", "{\"v\":%s}"),
  NESTED_RECORD(
      "public record $MInner($C $T v) {} public record $M(@Valid $MInner in) {}",
      "{\"in\":{\"v\":%s}}"),
  OTHER_GROUP("public record $M($G $T v) {}", "{\"v\":%s}"),
  REPEATED("public record $M($G $C $T v) {}", "{\"v\":%s}"),
  COMPOSED("$C " + composed("$MRule") + " public record $M(@$MRule $T v) {}", "{\"v\":%s}"),
  COMPOSED_TWICE(
      "$G "
          + composed("$MPart")
          + " @$MPart @ReportAsSingleViolation "
          + composed("$MRule")
          + " public record $M(@$MRule $T v) {}",
      "{\"v\":%s}"),
  COMPOSED_IN_OTHER_GROUP(
      "$C " + composed("$MRule") + " public record $M(@$MRule(groups = Later.class) $T v) {}",
      "{\"v\":%s}"),
  PUBLIC_FIELD("public static class $M { $C public $T v; }", "{\"v\":%s}"),
  PRIVATE_FIELD("public static class $M { $C private $T v; $A }", "{\"v\":%s}"),
  GETTER("public static class $M { private $T v; $C $A }", "{\"v\":%s}"),
  BEANS_ELEMENT("public static class $M { public List<$C $T> v; }", "{\"v\":[%s]}"),
  INHERITED_FIELD(
      "public static class $MBase { $C private $T v; $A } public static class $M extends $MBase {}",
      "{\"v\":%s}"),
  INTERFACE_GETTER(
      "public interface $MBase { $C $T getV(); }"
          + " public static class $M implements $MBase { private $T v; $G $A }",
      "{\"v\":%s}"),
  COMPUTED_GETTER("public record $M($T v) { $C $T getCopy() { return v; } }", "{\"v\":%s}"),
  BOUND_BY_JACKSON(
      "public static class $MInner { $C public $T v; } public record $M("
          + "@Valid @com.fasterxml.jackson.annotation.JsonIgnoreProperties(\"x\") $MInner in) {}",
      "{\"in\":{\"v\":%s}}");

  private final String source;
  private final String document;

  Placement(String source, String document) {
    this.source = source;
    this.document = document;
  }

  private static String composed(String name) {
    return "@Retention(RetentionPolicy.RUNTIME) @Constraint(validatedBy = {}) public @interface "
        + name
        + " { String message() default \"no\"; Class<?>[] groups() default {};"
        + " Class<? extends Payload>[] payload() default {}; }";
  }

  /** Whether Java allows it, and the constraint is then about the subject's type. */
  boolean takes(Subject subject) {
    if (this == MAP_KEY) {
      return subject.type().equals("String");
    } else if (this == BOUND_BY_JACKSON) {
      // A plain Jackson 2 mapper has no deserializers for java.time.
      return !subject.name().matches("(Past|Future).*") || subject.type().matches("Date|Calendar");
    }
    return !source.contains("$C $T>") || !(subject.isPrimitive() || subject.type().endsWith("[]"));
  }

  String source(String model, Subject subject) {
    return source
        .replace("$A", "public $T getV() { return v; } public void setV($T v) { this.v = v; }")
        .replace("$M", model)
        .replace("$C", subject.annotation(""))
        .replace("$G", subject.annotation("groups = Later.class"))
        .replace("$T", subject.type());
  }

  String document(String value) {
    return document.replace("%s", value);
  }
}
