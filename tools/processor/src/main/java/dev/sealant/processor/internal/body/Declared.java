package dev.sealant.processor.internal.body;

import dev.sealant.internal.match.MatchMessages;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A key set or a runtime union whose names are all in sight.
 *
 * @param union its name if it is a union; null for a key set
 * @param names each name or alias, and the name that it stands for
 * @param fields for a union, those of each variant
 * @param values for a key set, what is known of its values
 */
record Declared(
    @Nullable String union,
    Map<String, String> names,
    Map<String, List<String>> fields,
    Values values) {
  /** How the values of a key set relate to its keys. */
  enum Values {
    THE_KEYS,
    DISTINCT,
    UNKNOWN
  }

  List<String> listed() {
    return names.values().stream().distinct().toList();
  }

  /** The fault of giving it this name, or null. */
  @Nullable String faultOf(String name) {
    if (names.containsKey(name)) {
      return null;
    }
    return union == null
        ? MatchMessages.unknownKey(name, listed())
        : MatchMessages.unknownTag(name, union, listed());
  }
}
