package dev.sealant.schema.internal.validate;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import dev.sealant.Issue;
import dev.sealant.internal.json.Kind;
import dev.sealant.internal.report.Finding;
import dev.sealant.internal.report.Found;
import dev.sealant.internal.report.LimitMessages;
import dev.sealant.internal.report.Messages;
import dev.sealant.internal.report.Position;
import dev.sealant.internal.report.SyntaxMessages;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import org.json.JSONArray;
import org.json.JSONObject;
import org.jspecify.annotations.Nullable;

/** Parses one document strictly, which org.json doesn't, and keeps the place of each value. */
final class DocumentParser {
  private static final int MOST_DIGITS = 1000;
  private static final JsonFactory FACTORY =
      JsonFactory.builder().disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES).build();

  /** Opens a parser on the input. */
  interface Input {
    JsonParser open(JsonFactory factory) throws IOException;
  }

  private final JsonParser parser;
  private final List<Issue> issues;

  private DocumentParser(JsonParser parser, List<Issue> issues) {
    this.parser = parser;
    this.issues = issues;
  }

  /** The root value; or null if it can't be checked, in which case an issue says why. */
  static @Nullable Node parse(Input input, List<Issue> issues) {
    try (JsonParser parser = input.open(FACTORY)) {
      return new DocumentParser(parser, issues).document();
    } catch (IOException e) {
      // The input is in memory, so this is about its encoding.
      issues.add(SyntaxMessages.badEncoding("Unicode").at("", Position.of(1, 1)));
      return null;
    }
  }

  static boolean isVast(BigDecimal number) {
    return (long) number.precision() - number.scale() > MOST_DIGITS || number.scale() > MOST_DIGITS;
  }

  private @Nullable Node document() throws IOException {
    try {
      if (parser.nextToken() == null) {
        issues.add(SyntaxMessages.empty().at("", Position.of(1, 1)));
        return null;
      }
      Node root = value(null, "", Position.NONE);
      int lastLine = parser.currentLocation().getLineNr();
      if (parser.nextToken() != null) {
        long more = tokenPosition();
        issues.add(SyntaxMessages.trailing(Position.line(more) > lastLine).at("", more));
      }
      return root;
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation() == null ? parser.currentLocation() : e.getLocation();
      String words = e.getOriginalMessage();
      Finding finding =
          e instanceof StreamConstraintsException
              ? SyntaxMessages.limit(words)
              : words.startsWith("Invalid UTF-8")
                  ? SyntaxMessages.badEncoding("UTF-8")
                  : SyntaxMessages.of(words);
      issues.add(finding.at(pointer(), Position.of(at.getLineNr(), at.getColumnNr())));
    } catch (NumberFormatException e) {
      issues.add(LimitMessages.numberTooLong(MOST_DIGITS).at(pointer(), tokenPosition()));
    }
    return null;
  }

  private String pointer() {
    return parser.getParsingContext().pathAsPointer().toString();
  }

  private Node value(@Nullable Node parent, Object step, long keyPosition) throws IOException {
    long position = tokenPosition();
    Kind kind = kind(parser.currentToken());
    boolean scalar = kind != Kind.OBJECT && kind != Kind.ARRAY;
    Found found = new Found(kind, scalar ? parser.getText() : "");
    Node node = new Node(parent, step, found, json(kind), position, keyPosition);
    while (kind == Kind.ARRAY && parser.nextToken() != JsonToken.END_ARRAY) {
      node.add(value(node, node.elements.size(), Position.NONE));
    }
    while (kind == Kind.OBJECT && parser.nextToken() != JsonToken.END_OBJECT) {
      String key = parser.currentName();
      long at = tokenPosition();
      parser.nextToken();
      Node member = value(node, key, at);
      if (node.members.containsKey(key)) {
        issues.add(member.key().issue(Messages.DEFAULT.duplicateKey(key)));
      } else {
        node.add(member);
      }
    }
    return node;
  }

  private Object json(Kind kind) throws IOException {
    return switch (kind) {
      case OBJECT -> new JSONObject();
      case ARRAY -> new JSONArray();
      case STRING -> parser.getText();
      case BOOLEAN -> parser.getBooleanValue();
      case NULL -> JSONObject.NULL;
      case NUMBER -> {
        BigDecimal number = new BigDecimal(parser.getText());
        if (isVast(number)) {
          throw new NumberFormatException();
        }
        yield Node.toEverit(number);
      }
    };
  }

  private static Kind kind(JsonToken token) {
    return switch (token) {
      case START_OBJECT -> Kind.OBJECT;
      case START_ARRAY -> Kind.ARRAY;
      case VALUE_STRING -> Kind.STRING;
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> Kind.NUMBER;
      case VALUE_TRUE, VALUE_FALSE -> Kind.BOOLEAN;
      default -> Kind.NULL;
    };
  }

  private long tokenPosition() {
    JsonLocation at = parser.currentTokenLocation();
    return Position.of(at.getLineNr(), at.getColumnNr());
  }
}
