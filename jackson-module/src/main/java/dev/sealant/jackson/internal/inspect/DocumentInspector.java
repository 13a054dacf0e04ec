package dev.sealant.jackson.internal.inspect;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectReader;
import dev.sealant.Issue;
import dev.sealant.internal.adapter.Inspection;
import dev.sealant.internal.message.Phrase;
import dev.sealant.internal.report.Finding;
import dev.sealant.internal.report.LimitMessages;
import dev.sealant.internal.report.Pointers;
import dev.sealant.internal.report.Position;
import dev.sealant.jackson.internal.version.JacksonApi;
import java.io.IOException;
import java.io.StringWriter;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads one bad document to its end, whoever binds its parts. A value of the module's notes its
 * issues here, and gives what it could read. Jackson stops at each fault of its own, so that part
 * is left out and the document is read again.
 */
final class DocumentInspector {
  /** How many characters all the rounds together may read. */
  private static final long BUDGET = 3_000_000;

  private final ExceptionIssues exceptions;
  private final int maxIssues;
  private final Set<Issue> issues = new LinkedHashSet<>();
  private final Set<Issue> unread = new LinkedHashSet<>();
  private final Set<String> leftOut = new HashSet<>();
  private int longest;

  DocumentInspector(ExceptionIssues exceptions, int maxIssues) {
    this.exceptions = exceptions;
    this.maxIssues = maxIssues;
  }

  /** Takes the issues of the value at a pointer. */
  void note(String pointer, List<Issue> found, List<Issue> foundUnread) {
    add(pointer, found, issues);
    add(pointer, foundUnread, unread);
  }

  /** Lines and columns change from round to round, so they are dropped. */
  private void add(String pointer, List<Issue> found, Set<Issue> to) {
    for (Issue issue : found) {
      if (!leftOut.contains(pointer + issue.pointer())) {
        to.add(Finding.of(issue).at(pointer + issue.pointer(), Position.NONE));
      }
    }
  }

  /** Null if the text is not JSON. */
  @Nullable Inspection inspect(String json, ObjectReader given) {
    ObjectReader reader = given.withAttribute(DocumentInspector.class, this);
    String text = json;
    for (long spent = 0;
        spent < BUDGET && issues.size() <= maxIssues;
        spent += Math.max(text.length(), BUDGET / (4L * maxIssues))) {
      List<Issue> found;
      try {
        return result(reader.readValue(text));
      } catch (Exception e) {
        found = ExceptionIssues.isFromReading(e) ? exceptions.of(e) : List.of();
      }
      if (found.stream().anyMatch(issue -> issue.code() == Issue.Code.MALFORMED_JSON)) {
        return null;
      }
      note("", found, found);
      int before = leftOut.size();
      found.forEach(issue -> leftOut.add(issue.pointer()));
      if (leftOut.size() == before
          && reader.isEnabled(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)) {
        // A part that was left out is missed. It may be a number, which can be zero.
        reader = reader.without(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES);
      } else if (leftOut.size() == before) {
        found.forEach(issue -> leaveOutParent(issue.pointer()));
      }
      if (found.isEmpty() || leftOut.contains("")) {
        return result(null);
      }
      text = withoutFaultyParts(json, reader);
      if (text == null) {
        return null;
      }
    }
    if (issues.size() <= maxIssues) {
      issues.add(LimitMessages.limit(Phrase.of("limit.rereading")).at("", Position.NONE));
    }
    return result(null);
  }

  private void leaveOutParent(String pointer) {
    String parent = pointer;
    while (!parent.isEmpty() && !leftOut.add(parent)) {
      parent = parent.substring(0, parent.lastIndexOf('/'));
    }
    leftOut.add(parent);
  }

  private Inspection result(@Nullable Object value) {
    return new Inspection(value, List.copyOf(issues), List.copyOf(unread), Set.copyOf(leftOut));
  }

  /**
   * The text without the members that are left out, and with null for such elements; null if it is
   * not JSON.
   */
  private @Nullable String withoutFaultyParts(String json, ObjectReader reader) {
    longest = leftOut.stream().mapToInt(String::length).max().orElse(0);
    StringWriter text = new StringWriter();
    try (JsonParser in = reader.createParser(json);
        JsonGenerator out = JacksonApi.jsonGenerator(text)) {
      in.nextToken();
      copy(in, "", out);
    } catch (Exception malformed) {
      return null;
    }
    return text.toString();
  }

  private void copy(JsonParser parser, String pointer, JsonGenerator out) throws IOException {
    if (parser.hasToken(JsonToken.START_OBJECT)) {
      out.writeStartObject();
      for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
        parser.nextToken();
        String member = within(pointer, key);
        if (leftOut.contains(member)) {
          parser.skipChildren();
        } else {
          out.writeFieldName(key);
          copy(parser, member, out);
        }
      }
      out.writeEndObject();
    } else if (parser.hasToken(JsonToken.START_ARRAY)) {
      out.writeStartArray();
      for (int i = 0; parser.nextToken() != JsonToken.END_ARRAY; i++) {
        String element = within(pointer, i);
        if (leftOut.contains(element)) {
          parser.skipChildren();
          out.writeNull();
        } else {
          copy(parser, element, out);
        }
      }
      out.writeEndArray();
    } else if (parser.currentToken().isNumeric()) {
      out.writeNumber(parser.getText());
    } else {
      out.copyCurrentEvent(parser);
    }
  }

  /**
   * A part's pointer. One that is longer than any that is left out is not built, which would be
   * costly.
   */
  private String within(String pointer, Object step) {
    return pointer.length() > longest ? pointer : pointer + Pointers.step(step);
  }
}
