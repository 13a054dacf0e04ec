package dev.sealant.conformance.settings;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * What is stated about features and annotations: in the manual, or here for those with no probe.
 */
public final class Stated {
  /** The features in the first column of the manual's table of those with no effect. */
  public static final Set<String> WITHOUT_EFFECT = fromManual();

  /** Why no probe shows a difference, by the name of the feature or annotation. */
  public static final Map<String, String> REASONS = new HashMap<>();

  static {
    because(
        "It is about opening, flushing and closing streams, which the mapper does around the module.",
        "AUTO_CLOSE_SOURCE AUTO_CLOSE_TARGET AUTO_CLOSE_CONTENT AUTO_CLOSE_JSON_CONTENT CLOSE_CLOSEABLE",
        "FLUSH_PASSED_TO_STREAM FLUSH_AFTER_WRITE_VALUE CLEAR_CURRENT_TOKEN_ON_CLOSE CHARSET_DETECTION");
    because(
        "It changes speed or memory, and no value.",
        "INTERN_FIELD_NAMES INTERN_PROPERTY_NAMES CANONICALIZE_FIELD_NAMES CANONICALIZE_PROPERTY_NAMES",
        "USE_THREAD_LOCAL_FOR_BUFFER_RECYCLING USE_FAST_DOUBLE_PARSER USE_FAST_BIG_NUMBER_PARSER",
        "EAGER_DESERIALIZER_FETCH EAGER_SERIALIZER_FETCH OVERRIDE_PUBLIC_ACCESS_MODIFIERS");
    because("From Java 19 on, the JDK writes the same digits.", "USE_FAST_DOUBLE_WRITER");
    because(
        "It is the parser's own guard, or the wording of its own failures.",
        "FAIL_ON_SYMBOL_HASH_OVERFLOW INCLUDE_SOURCE_IN_LOCATION");
    because(
        "Only formats with a schema, such as Avro and CSV, look at it.",
        "IGNORE_UNDEFINED IGNORE_UNKNOWN");
    because(
        "Only another module looks at it: XML's or Scala's.",
        "USE_WRAPPER_NAME_AS_PROPERTY_NAME APPLY_DEFAULT_VALUES");
    because(
        "It needs a mapper-wide NON_DEFAULT. Jackson works it into each property's writer, from which the module takes what to leave out.",
        "USE_REAL_INCLUDE_NON_DEFAULT");
    because("It is about registering modules.", "IGNORE_DUPLICATE_MODULE_REGISTRATIONS");
    because(
        "It is about class names as tags, and such a value is always Jackson's.",
        "BLOCK_UNSAFE_POLYMORPHIC_BASE_TYPES");
    because(
        "It is about a mapper with no module for these types, which the engine binds by itself.",
        "REQUIRE_HANDLERS_FOR_JAVA8_OPTIONALS REQUIRE_HANDLERS_FOR_JAVA8_TIMES");
    because(
        "It marks Jackson's own annotations or classes, and is not for models.",
        "JacksonAnnotation JacksonStdImpl");
    because(
        "It only describes, and changes no JSON. JsonSchemaTest finds its text in the schema.",
        "JsonClassDescription JsonPropertyDescription");
  }

  private Stated() {}

  private static void because(String reason, String... names) {
    for (String name : String.join(" ", names).split(" ", -1)) {
      REASONS.put(name, reason);
    }
  }

  private static Set<String> fromManual() {
    try {
      String page =
          Files.readString(Path.of(System.getProperty("sealant.root"), "docs/migrating.md"));
      int start = page.indexOf("# Features with no effect");
      return page.substring(start, page.indexOf("\n#", start))
          .lines()
          .filter(line -> line.startsWith("| `"))
          .flatMap(line -> Pattern.compile("`(\\w+)`").matcher(line.split("\\|", -1)[1]).results())
          .map(name -> name.group(1))
          .collect(Collectors.toSet());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
