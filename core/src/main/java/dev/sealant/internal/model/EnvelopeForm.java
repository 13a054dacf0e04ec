package dev.sealant.internal.model;

import dev.sealant.internal.access.Getter;
import dev.sealant.internal.json.Literal;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An object that has keys of its own and those of one or more flattened unions: <code>
 * {"id": 7, "type": "Move", "x": 1}</code>.
 *
 * <p>Every declared key belongs to the envelope or to one part; only a tag may belong to several.
 * So each is described and read by itself, and nothing grows with the product of the unions. Any
 * other key is a <i>stray</i>. The envelope's extras take it if there are any; otherwise it is
 * allowed where the envelope, or the variant of one of its parts, is open.
 *
 * @param own the envelope's own fields. Its assembly takes the slots of the parts too.
 */
public record EnvelopeForm(ObjectForm own, List<Part> parts) implements Form {
  /**
   * One flattened union.
   *
   * @param union all of its variants are objects
   * @param keys names a {@link ChoiceForm} of the keys that are this part's alone
   * @param sharedTags its tags' keys that the envelope or another part has too
   * @param absent the value where none of its keys is there, but for null shared tags; null if it
   *     is required
   * @param nullKey a key whose value {@code null} stands for no value, as with an external tag
   * @param before the envelope's field that it is written before; null for the end
   */
  public record Part(
      Form union,
      NamedForm keys,
      List<String> sharedTags,
      Absent.@Nullable Value absent,
      @Nullable String nullKey,
      @Nullable String before,
      int slot,
      Getter getter) {
    /** The keys that are this part's alone. */
    public List<String> ownKeys() {
      return ((ChoiceForm) keys.definition().form())
          .literals().stream().map(Literal::text).toList();
    }

    /** Its own keys, then the tags that it shares. */
    public List<String> allKeys() {
      return Stream.concat(ownKeys().stream(), sharedTags.stream()).toList();
    }
  }

  /** Whether every unknown key is skipped, also one that only another variant has. */
  public boolean skipsUnknownKeys() {
    return own.extras() == null && !own.closed();
  }

  /** The keys of the envelope's own fields, and those that it ignores. */
  public List<String> ownKeys() {
    return own.keys();
  }

  @Override
  public <R> R accept(Visitor<R> visitor) {
    return visitor.envelope(this);
  }
}
