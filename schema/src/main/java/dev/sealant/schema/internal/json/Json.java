package dev.sealant.schema.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import dev.sealant.internal.report.Echo;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes JSON as plain values: maps in key order, lists, strings, numbers, booleans and
 * null. Every number that is read is a {@link BigDecimal}.
 */
public final class Json {
  private static final JsonFactory FACTORY =
      JsonFactory.builder().enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION).build();

  private static final int LARGEST_EXPONENT = 10_000;

  private Json() {}

  /** Indented by two spaces, with {@code \n} on every platform and after the last line. */
  public static String pretty(@Nullable Object value) {
    return new JsonText(true).write(value) + "\n";
  }

  /** On one line, without spaces. */
  public static String compact(@Nullable Object value) {
    return new JsonText(false).write(value);
  }

  /** A string literal, which is also one in JavaScript. */
  public static String quoted(String text) {
    return compact(text);
  }

  /**
   * The one value in this text, as mutable maps and lists.
   *
   * @throws IllegalArgumentException if it is malformed or repeats a key, saying where
   */
  public static @Nullable Object parse(String text) {
    try (JsonParser parser = FACTORY.createParser(text.replaceFirst("^\uFEFF", ""))) {
      if (parser.nextToken() == null) {
        throw new JsonParseException(parser, "there is no value");
      }
      Object value = read(parser);
      if (parser.nextToken() != null) {
        throw new JsonParseException(parser, "there is more after the value");
      }
      return value;
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      String where =
          at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
      throw new IllegalArgumentException(
          "Malformed JSON" + where + ": " + Echo.escaped(e.getOriginalMessage(), 200), e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static @Nullable Object read(JsonParser parser) throws IOException {
    return switch (parser.currentToken()) {
      case START_OBJECT -> {
        Map<String, @Nullable Object> members = new LinkedHashMap<>();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
          String key = parser.currentName();
          parser.nextToken();
          members.put(key, read(parser));
        }
        yield members;
      }
      case START_ARRAY -> {
        List<@Nullable Object> elements = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          elements.add(read(parser));
        }
        yield elements;
      }
      case VALUE_STRING -> parser.getText();
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> {
        BigDecimal number = parser.getDecimalValue();
        if (Math.abs((long) number.scale()) > LARGEST_EXPONENT) {
          throw new JsonParseException(parser, "the exponent is beyond " + LARGEST_EXPONENT);
        }
        yield number;
      }
      case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
      default -> null;
    };
  }

  /** A mutable object of these keys and values, in this order. */
  public static Map<String, Object> object(Object... keysAndValues) {
    Map<String, Object> members = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      members.put((String) keysAndValues[i], keysAndValues[i + 1]);
    }
    return members;
  }

  /** The same map, typed; or null if the value is no object. */
  @SuppressWarnings("unchecked") // A plain object's keys are strings.
  public static @Nullable Map<String, Object> asObject(@Nullable Object value) {
    return value instanceof Map<?, ?> ? (Map<String, Object>) value : null;
  }
}
