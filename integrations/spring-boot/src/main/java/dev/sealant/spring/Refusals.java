package dev.sealant.spring;

import dev.sealant.Issue;
import dev.sealant.internal.report.Finding;
import dev.sealant.internal.report.MapperMessages;
import dev.sealant.internal.report.Pointers;
import dev.sealant.internal.report.Position;
import dev.sealant.internal.report.SyntaxMessages;
import java.util.List;
import java.util.Optional;

/** The issues of a request body that could not be read as a whole. */
final class Refusals {
  private static final Finding NO_BODY = SyntaxMessages.noBody();

  private Refusals() {}

  static List<Issue> malformed(String parserWords, String pointer, int line, int column) {
    return List.of(SyntaxMessages.of(parserWords).at(pointer, Position.of(line, column)));
  }

  static List<Issue> noBody() {
    return at(List.of(), NO_BODY);
  }

  static List<Issue> pastLimit(String parserWords) {
    return at(List.of(), SyntaxMessages.limit(parserWords));
  }

  static List<Issue> outOfRange(String pointer, Class<?> type) {
    return List.of(MapperMessages.outOfRange(type).at(pointer, Position.NONE));
  }

  /** The fault that the mapper's words name, if it is in the body and not in one of its values. */
  static Optional<Finding> ofWholeBody(String mapperWords) {
    if (mapperWords.startsWith("Trailing token")) {
      return Optional.of(SyntaxMessages.trailing(false));
    }
    return mapperWords.startsWith("No content to map") ? Optional.of(NO_BODY) : Optional.empty();
  }

  static List<Issue> at(List<Object> path, Finding finding) {
    return List.of(finding.at(Pointers.of(path), Position.NONE));
  }
}
