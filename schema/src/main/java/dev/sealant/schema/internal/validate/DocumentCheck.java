package dev.sealant.schema.internal.validate;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import dev.sealant.Issue;
import dev.sealant.internal.document.Encoding;
import dev.sealant.internal.report.Finding;
import dev.sealant.internal.report.LimitMessages;
import dev.sealant.internal.report.Messages;
import dev.sealant.internal.report.Position;
import dev.sealant.internal.report.SyntaxMessages;
import dev.sealant.internal.token.LimitPassed;
import dev.sealant.internal.token.Limits;
import dev.sealant.schema.internal.model.Subschema;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Checks one JSON text against a schema. It reads plain values, and only if they have a fault does
 * it go through the text again for their lines and columns.
 */
public final class DocumentCheck {
  private static final int MOST_DIGITS = 1000;
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
          .disable(JsonFactory.Feature.FAIL_ON_SYMBOL_HASH_OVERFLOW)
          .build();

  private final CharBuffer text;
  private final List<Issue> issues = new ArrayList<>();

  private DocumentCheck(CharBuffer text) {
    this.text = text.hasRemaining() && text.get(0) == '\uFEFF' ? text.position(1) : text;
  }

  public static List<Issue> issues(Subschema schema, String json) {
    return new DocumentCheck(CharBuffer.wrap(json.toCharArray())).against(schema);
  }

  public static List<Issue> issues(Subschema schema, byte[] json) {
    Charset charset = Encoding.of(json, 0, json.length).charset();
    CharBuffer text = CharBuffer.allocate(json.length);
    if (charset.newDecoder().decode(ByteBuffer.wrap(json), text, true).isError()) {
      String[] lines = text.flip().toString().split("\r\n?|\n", -1);
      long position = Position.of(lines.length, lines[lines.length - 1].length() + 1);
      return List.of(SyntaxMessages.badEncoding(charset.name()).at("", position));
    }
    return new DocumentCheck(text.flip()).against(schema);
  }

  private List<Issue> against(Subschema schema) {
    try (JsonParser parser = open()) {
      read(parser, schema);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    issues.sort(Comparator.comparingInt(Issue::line).thenComparingInt(Issue::column));
    int most = Limits.DEFAULT.issues();
    if (issues.size() > most) {
      long next = Position.of(issues.get(most).line(), issues.get(most).column());
      issues.subList(most, issues.size()).clear();
      issues.add(LimitMessages.tooManyIssues(most).at("", next));
    }
    return List.copyOf(issues);
  }

  private JsonParser open() throws IOException {
    return FACTORY.createParser(text.array(), text.position(), text.remaining());
  }

  private void read(JsonParser parser, Subschema schema) throws IOException {
    try {
      if (parser.nextToken() == null) {
        issues.add(SyntaxMessages.empty().at("", Position.of(1, 1)));
        return;
      }
      Object root = value(parser, 0);
      int lastLine = parser.currentLocation().getLineNr();
      if (parser.nextToken() != null) {
        long more = position(parser);
        issues.add(SyntaxMessages.trailing(Position.line(more) > lastLine).at("", more));
      }
      issues.addAll(new SchemaEvaluator().issues(schema, root, () -> placed(root)));
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation() == null ? parser.currentLocation() : e.getLocation();
      String words = e.getOriginalMessage();
      Finding finding =
          e instanceof StreamConstraintsException
              ? SyntaxMessages.limit(words)
              : SyntaxMessages.of(words);
      issues.add(finding.at(pointer(parser), Position.of(at.getLineNr(), at.getColumnNr())));
    } catch (LimitPassed e) {
      issues.add(e.finding().at(pointer(parser), position(parser)));
    } catch (NumberFormatException e) {
      issues.add(LimitMessages.numberTooLong(MOST_DIGITS).at(pointer(parser), position(parser)));
    }
  }

  private @Nullable Object value(JsonParser parser, int depth) throws IOException {
    JsonToken token = parser.currentToken();
    if (token.isStructStart() && depth >= Limits.DEFAULT.depth()) {
      throw new LimitPassed(LimitMessages.tooDeep(Limits.DEFAULT.depth()));
    } else if (token == JsonToken.START_OBJECT) {
      Map<String, @Nullable Object> members = new LinkedHashMap<>();
      for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
        boolean repeated = members.containsKey(key);
        if (repeated && issues.size() <= Limits.DEFAULT.issues()) {
          issues.add(Messages.DEFAULT.duplicateKey(key).at(pointer(parser), position(parser)));
        }
        parser.nextToken();
        Object member = value(parser, depth + 1);
        if (!repeated) {
          members.put(key, member);
        }
      }
      return members;
    } else if (token == JsonToken.START_ARRAY) {
      List<@Nullable Object> elements = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        elements.add(value(parser, depth + 1));
      }
      return elements;
    } else if (token.isNumeric()) {
      BigDecimal number = parser.getDecimalValue();
      if (number.scale() > MOST_DIGITS
          || (number.scale() < 0 && number.precision() - (long) number.scale() > MOST_DIGITS)) {
        throw new NumberFormatException();
      }
      return number;
    } else if (token.isBoolean()) {
      return token == JsonToken.VALUE_TRUE;
    }
    return token == JsonToken.VALUE_STRING ? parser.getText() : null;
  }

  private PlacedValue placed(@Nullable Object root) {
    PlacedValue placed = new PlacedValue(root);
    try (JsonParser parser = open()) {
      parser.nextToken();
      locate(parser, placed);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return placed;
  }

  private static void locate(JsonParser parser, PlacedValue value) throws IOException {
    JsonToken token = parser.currentToken();
    value.position = position(parser);
    value.spelling = token.isNumeric() ? parser.getText() : null;
    for (int i = 0; token.isStructStart() && !parser.nextToken().isStructEnd(); i++) {
      boolean member = token == JsonToken.START_OBJECT;
      PlacedValue child = Objects.requireNonNull(value.child(member ? parser.currentName() : i));
      boolean repeated = child.position != Position.NONE;
      if (member) {
        child.keyPosition = repeated ? child.keyPosition : position(parser);
        parser.nextToken();
      }
      if (repeated) {
        parser.skipChildren();
      } else {
        locate(parser, child);
      }
    }
  }

  private static String pointer(JsonParser parser) {
    return parser.getParsingContext().pathAsPointer().toString();
  }

  private static long position(JsonParser parser) {
    JsonLocation at = parser.currentTokenLocation();
    return Position.of(at.getLineNr(), at.getColumnNr());
  }
}
