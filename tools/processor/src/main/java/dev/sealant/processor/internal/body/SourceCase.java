package dev.sealant.processor.internal.body;

import dev.sealant.match.Match;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One case of a match, as far as the source shows it.
 *
 * @param constant as {@link Expression#constant} gives it; null if it is not in sight
 */
record SourceCase(Role role, @Nullable Object constant, Place place) {
  /** How a case picks its values. */
  enum Role {
    /** By class or by equality. */
    PLAIN,
    /** By class, and then by a test. */
    GUARDED,
    PREDICATE,
    TAG,
    /** The key of a map: a class, a literal or a tag. */
    KEY
  }

  /** The cases that one call adds. */
  static List<SourceCase> of(Call call) {
    if (call.is(Match.Cases.class, "withHandlers", "withResults")) {
      List<Expression> keys = call.first().members();
      return keys == null
          ? List.of(new SourceCase(Role.KEY, null, call.first().place()))
          : keys.stream()
              .map(key -> new SourceCase(Role.KEY, key.constant(), key.place()))
              .toList();
    }
    Role role =
        call.is(Match.Cases.class, "whenTag")
            ? Role.TAG
            : call.takes(Predicate.class)
                ? Role.PREDICATE
                : call.arguments().size() == 3 ? Role.GUARDED : Role.PLAIN;
    return List.of(new SourceCase(role, call.first().constant(), call.first().place()));
  }
}
