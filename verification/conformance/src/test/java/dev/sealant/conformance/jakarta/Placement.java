package dev.sealant.conformance.jakarta;

/**
 * Where a constraint stands in a model. In the source, {@code $M} is the model's name, {@code $C}
 * the constraint, {@code $G} the same in another group, and {@code $T} the type.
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
      "{\"v\":%s}");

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
    }
    return !source.contains("$C $T>") || !(subject.isPrimitive() || subject.type().endsWith("[]"));
  }

  String source(String model, Subject subject) {
    return source
        .replace("$M", model)
        .replace("$C", subject.annotation(""))
        .replace("$G", subject.annotation("groups = Later.class"))
        .replace("$T", subject.type());
  }

  String document(String value) {
    return document.replace("%s", value);
  }
}
