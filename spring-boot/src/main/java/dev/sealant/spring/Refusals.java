package dev.sealant.spring;

import dev.sealant.Issue;
import dev.sealant.internal.report.Finding;
import dev.sealant.internal.report.Messages;
import dev.sealant.internal.report.Pointers;
import dev.sealant.internal.report.Position;
import dev.sealant.internal.report.SyntaxMessages;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Words what Jackson itself refuses: malformed JSON, and types that the module doesn't own. Its own
 * messages name classes and quote the input, so none is shown.
 */
final class Refusals {
  /** The application's module may hide values, and its settings can't be seen from here. */
  private static final Messages MESSAGES =
      new Messages(Messages.DEFAULT.echoLength(), Messages.DEFAULT.listedChoices(), false);

  private Refusals() {}

  static List<Issue> malformed(String parserWords, String pointer, int line, int column) {
    return List.of(SyntaxMessages.of(parserWords).at(pointer, Position.of(line, column)));
  }

  static List<Issue> noBody() {
    return at(
        List.of(),
        Finding.of(Issue.Code.MALFORMED_JSON, "the body is empty or null. Send one JSON value."));
  }

  static List<Issue> pastLimit(String parserWords) {
    return at(List.of(), SyntaxMessages.limit(parserWords));
  }

  static List<Issue> outOfRange(String pointer, Class<?> type) {
    return List.of(MESSAGES.outOfRange(type).at(pointer, Position.NONE));
  }

  static List<Issue> unknownField(
      List<Object> path, String name, @Nullable Collection<Object> known) {
    Stream<Object> names = known == null ? Stream.of() : known.stream();
    return at(path, MESSAGES.unknownField(name, names.map(String::valueOf).sorted().toList()));
  }

  static List<Issue> unknownTag(List<Object> path, @Nullable String tag, Class<?> union) {
    return at(path, MESSAGES.foreignTag(tag, union));
  }

  static List<Issue> mismatch(List<Object> path, String mapperWords, @Nullable Class<?> type) {
    if (mapperWords.startsWith("Trailing token")) {
      return at(path, SyntaxMessages.trailing(false));
    } else if (mapperWords.startsWith("No content to map")) {
      return noBody();
    } else if (mapperWords.startsWith("Missing required creator property") && !path.isEmpty()) {
      return at(path, MESSAGES.missingField(path.get(path.size() - 1).toString()));
    }
    return at(path, MESSAGES.notReadableAs(type));
  }

  static List<Issue> rejected(List<Object> path, Throwable failure) {
    return at(path, MESSAGES.rejected(Objects.requireNonNullElse(failure.getCause(), failure)));
  }

  private static List<Issue> at(List<Object> path, Finding finding) {
    String pointer = path.stream().map(Pointers::step).collect(Collectors.joining());
    return List.of(finding.at(pointer, Position.NONE));
  }
}
