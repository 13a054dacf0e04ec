package dev.sealant.internal.model;

import dev.sealant.internal.json.Kind;
import dev.sealant.internal.json.Literal;
import java.util.List;
import java.util.Set;

/**
 * Any literal of these kinds but the excluded ones: the tag of an unknown variant. As everywhere
 * for literals, a number is an integer in the range of a {@code long}. It is read as a {@code
 * String}, {@code Long} or {@code Boolean}.
 *
 * @param prefix what a string must start with, for a family of tags; otherwise empty
 * @param excludedPrefixes what a string must not start with
 */
public record ExceptForm(
    Set<Kind> kinds,
    List<Literal> excluded,
    boolean ignoreCase,
    String prefix,
    List<String> excludedPrefixes)
    implements Form {
  public ExceptForm(Set<Kind> kinds, List<Literal> excluded, boolean ignoreCase) {
    this(kinds, excluded, ignoreCase, "", List.of());
  }

  /** The strings with a prefix, but for the listed tags and the longer prefixes among them. */
  public static ExceptForm family(
      String prefix, List<Literal> tags, List<String> prefixes, boolean ignoreCase) {
    return new ExceptForm(
        Set.of(Kind.STRING),
        tags.stream().filter(tag -> Literal.startsWith(tag.text(), prefix, ignoreCase)).toList(),
        ignoreCase,
        prefix,
        prefixes.stream()
            .filter(
                other ->
                    other.length() > prefix.length()
                        && Literal.startsWith(other, prefix, ignoreCase))
            .toList());
  }

  public boolean allowsPrefixOf(String text) {
    return Literal.startsWith(text, prefix, ignoreCase)
        && excludedPrefixes.stream()
            .noneMatch(other -> Literal.startsWith(text, other, ignoreCase));
  }

  @Override
  public <R> R accept(Visitor<R> visitor) {
    return visitor.except(this);
  }
}
