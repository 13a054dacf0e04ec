package dev.sealant.internal.write;

import dev.sealant.internal.adapter.Output;
import dev.sealant.internal.report.Echo;
import dev.sealant.internal.token.Copies;
import dev.sealant.internal.token.Cursor;
import dev.sealant.internal.token.Token;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Adds members to one envelope where two writers might give the same key. */
final class CheckedMembers {
  private final Output out;
  private final Set<String> sharedTags;
  private final Set<String> knownTags;

  /** The text of each member that has been added, or null for a shared tag that is null so far. */
  private final Map<String, @Nullable String> added = new LinkedHashMap<>();

  /**
   * Starts on an envelope.
   *
   * @param sharedTags the keys that may be given more than once, and are written once
   * @param knownTags the tags that the variants write under those keys
   */
  CheckedMembers(Output out, Set<String> sharedTags, Set<String> knownTags) {
    this.out = out;
    this.sharedTags = sharedTags;
    this.knownTags = knownTags;
  }

  /** Adds the members of the object at a cursor. The taken keys are those of other writers. */
  void copy(Cursor object, Set<String> taken) throws IOException {
    if (object.token() != Token.START_OBJECT) {
      throw WriteFailure.of("a flattened variant is not written as an object.");
    }
    while (object.next() == Token.KEY) {
      String key = object.text();
      Token first = object.next();
      String text = object.found().text();
      String earlier = added.get(key);
      if (taken.contains(key) || (earlier != null && !sharedTags.contains(key))) {
        throw WriteFailure.of(
            "a flattened variant has the key "
                + Echo.quoted(key)
                + ", which its envelope has too.");
      } else if (first == Token.NULL && sharedTags.contains(key)) {
        added.putIfAbsent(key, null);
      } else if (earlier == null) {
        added.put(key, text);
        out.key(key);
        Copies.value(object, out, Set.of());
      } else if (!earlier.equals(text) && knownTags.contains(earlier)) {
        // Any other text may be an alias, or a tag that a default variant stands for.
        throw WriteFailure.of(
            "its %s is %s, but the variant that it holds has the tag %s."
                .formatted(Echo.quoted(key), Echo.quoted(earlier), Echo.quoted(text)));
      }
    }
  }

  void finish() throws IOException {
    for (Map.Entry<String, @Nullable String> member : added.entrySet()) {
      if (member.getValue() == null) {
        out.key(member.getKey());
        out.nul();
      }
    }
  }
}
