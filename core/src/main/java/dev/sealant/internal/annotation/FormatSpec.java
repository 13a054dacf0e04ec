package dev.sealant.internal.annotation;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a {@code @JsonFormat} says.
 *
 * @param pattern empty if there is none
 * @param locale null for the default, as is the time zone
 * @param hasFeatures whether it turns any of Jackson's features on or off
 * @param ignoresCase whether one of those makes keys or values match in any case
 * @param wholeNumber whether the shape is a number without a fraction
 */
public record FormatSpec(
    Shape shape,
    String pattern,
    @Nullable String locale,
    @Nullable String timeZone,
    boolean lenient,
    boolean hasFeatures,
    boolean ignoresCase,
    boolean wholeNumber) {

  /** The kind of JSON that is asked for. */
  public enum Shape {
    ANY,
    STRING,
    NUMBER,
    ARRAY,
    OBJECT,
    OTHER
  }

  static FormatSpec of(Attributes format) {
    List<String> with = format.texts("with");
    Shape shape =
        switch (format.text("shape")) {
          case "ANY" -> Shape.ANY;
          case "STRING" -> Shape.STRING;
          case "NUMBER", "NUMBER_INT", "NUMBER_FLOAT" -> Shape.NUMBER;
          case "ARRAY" -> Shape.ARRAY;
          case "OBJECT" -> Shape.OBJECT;
          default -> Shape.OTHER;
        };
    return new FormatSpec(
        shape,
        format.text("pattern"),
        unlessDefault(format.text("locale")),
        unlessDefault(format.text("timezone")),
        format.text("lenient").equals("TRUE"),
        !with.isEmpty() || !format.list("without").isEmpty(),
        with.stream().anyMatch(feature -> feature.startsWith("ACCEPT_CASE_INSENSITIVE")),
        format.text("shape").equals("NUMBER_INT"));
  }

  private static @Nullable String unlessDefault(String value) {
    return value.startsWith("##") ? null : value;
  }
}
