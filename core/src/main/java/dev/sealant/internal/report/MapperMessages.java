package dev.sealant.internal.report;

import static dev.sealant.Issue.Code.CONSTRAINT;
import static dev.sealant.Issue.Code.MISSING_TAG;
import static dev.sealant.Issue.Code.UNKNOWN_TAG;
import static dev.sealant.Issue.Code.WRONG_TYPE;

import dev.sealant.Issue;
import dev.sealant.internal.message.Phrase;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Words what the mapper refuses in a value that it reads itself. Its own messages name classes and
 * quote the input, so none is shown.
 */
public final class MapperMessages {
  private MapperMessages() {}

  public static Finding unknownField(
      String name, @Nullable Collection<Object> known, Messages messages) {
    Stream<Object> names = known == null ? Stream.of() : known.stream();
    return messages.unknownField(name, names.map(String::valueOf).sorted().toList());
  }

  /** No tag, or an unknown one. */
  public static Finding tag(@Nullable String tag, Class<?> union, Messages messages) {
    if (tag == null) {
      return messages.worded(Finding.of(MISSING_TAG, Phrase.of("tag.absent")));
    }
    Phrase phrase =
        Phrase.of("tag.unknown")
            .argument("name", union.getSimpleName())
            .part("found", messages.phrases().subject(Found.of(tag)));
    return messages.worded(Finding.of(UNKNOWN_TAG, phrase));
  }

  /**
   * A value that doesn't fit its class. Only the mapper's words tell a missing key from the rest.
   */
  public static Finding mismatch(
      String mapperWords, List<Object> path, @Nullable Class<?> type, Messages messages) {
    if (mapperWords.startsWith("Missing required creator property") && !path.isEmpty()) {
      return messages.missingField(path.get(path.size() - 1).toString());
    }
    String name = type == null ? "value" : type.getSimpleName();
    return messages.worded(
        Finding.of(WRONG_TYPE, Phrase.of("type.invalid").argument("type", name)));
  }

  public static Finding unresolvedId() {
    return Finding.of(Issue.Code.REJECTED, Phrase.of("id.unresolved"));
  }

  public static Finding outOfRange(Class<?> type) {
    return Finding.of(
        CONSTRAINT, Phrase.of("number.overflow").argument("type", type.getSimpleName()));
  }

  /** A Java value in a tree cannot be written. */
  public static Finding unwritable() {
    return Finding.of(WRONG_TYPE, Phrase.of("type.tree"));
  }
}
