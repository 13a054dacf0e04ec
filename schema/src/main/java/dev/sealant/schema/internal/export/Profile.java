package dev.sealant.schema.internal.export;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** The part of JSON Schema that a provider of language models documents for structured output. */
public enum Profile {
  /** What the providers have in common in form, with no regard for any one's limits. */
  GENERAL("Structured output"),
  OPENAI("OpenAI's structured output"),
  ANTHROPIC("Anthropic's structured output"),
  GEMINI("Gemini's structured output");

  private static final Set<String> STRUCTURE =
      Set.of(
          "$ref",
          "$defs",
          "description",
          "type",
          "anyOf",
          "properties",
          "required",
          "additionalProperties",
          "items");
  private static final Set<String> TIME_FORMATS = Set.of("date-time", "date", "time");
  private static final Set<String> OTHER_FORMATS =
      Set.of("duration", "email", "hostname", "ipv4", "ipv6", "uuid");

  /** Look-arounds, back references and word boundaries, after any number of escaped backslashes. */
  private static final Pattern BEYOND_REGULAR =
      Pattern.compile("(?<!\\\\)(?:\\\\\\\\)*(?:\\(\\?<?[=!]|\\\\[1-9kbB])");

  /** Anthropic takes "simple" counts and no "large" ones, and names no limit. This is 100. */
  private static final Pattern LARGE_COUNT = Pattern.compile("\\{(?:\\d+,)?\\d{3,},?}");

  private final String title;

  Profile(String title) {
    this.title = title;
  }

  String title() {
    return title;
  }

  /** Whether the provider holds a model to this keyword with this value. */
  boolean takes(String keyword, Object value) {
    return switch (keyword) {
      case "enum" ->
          this != GEMINI
              || ((List<?>) value)
                  .stream().allMatch(each -> each instanceof String || each instanceof Number);
      case "format" ->
          TIME_FORMATS.contains(value)
              || (this != GEMINI && OTHER_FORMATS.contains(value))
              || (this == ANTHROPIC && value.equals("uri"));
      case "pattern" -> takesPattern(value.toString());
      case "minItems" -> this != ANTHROPIC || ((Number) value).intValue() <= 1;
      case "maxItems", "minimum", "maximum" -> this != ANTHROPIC;
      case "exclusiveMinimum", "exclusiveMaximum", "multipleOf" ->
          this == GENERAL || this == OPENAI;
      case "prefixItems" -> this == GEMINI;
      default -> STRUCTURE.contains(keyword);
    };
  }

  private boolean takesPattern(String pattern) {
    return switch (this) {
      case GENERAL -> true;
      case OPENAI -> !BEYOND_REGULAR.matcher(pattern).find();
      case ANTHROPIC ->
          !BEYOND_REGULAR.matcher(pattern).find() && !LARGE_COUNT.matcher(pattern).find();
      case GEMINI -> false;
    };
  }

  boolean requiresEveryKey() {
    return this == GENERAL || this == OPENAI;
  }

  boolean takesMapsAndTuples() {
    return this == GEMINI;
  }
}
