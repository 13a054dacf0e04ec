package dev.sealant.match;

import dev.sealant.Panic;
import dev.sealant.internal.match.MatchMessages;
import dev.sealant.internal.match.Tags;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Narrows a value to one variant, by class or by tag.
 *
 * <pre>{@code
 * Optional<Card> maybe = Variants.tryAs(payment, Card.class);
 * Card card = Variants.as(payment, Card.class);   // or a Panic: Expected Card, found BankTransfer.
 * Variants.tagOf(payment);                        // "card"
 * Variants.tagsOf(Payment.class);                 // [card, bank]
 * List<Card> cards = payments.stream().flatMap(Variants.only(Card.class)).toList();
 * }</pre>
 *
 * <p>Tags are those of sealed types, enums and runtime unions, as text: the tag 2 is {@code "2"}.
 * They come from the declaration alone, and not from any mapper's settings; an enum constant's is
 * its {@code @Tag} or else its name. An alias names its variant too. Asking for a tag that the
 * union doesn't have is a {@link Panic}, so that a misspelt one cannot pass for another variant; a
 * union with an {@code @Unknown} variant can have any tag.
 */
public final class Variants {
  private Variants() {}

  /** Returns the value as this variant, or nothing if it is another. */
  public static <T, V extends T> Optional<V> tryAs(T value, Class<V> variant) {
    return variant.isInstance(value) ? Optional.of(variant.cast(value)) : Optional.empty();
  }

  /** Returns the value if it has this tag, or else nothing. */
  public static <T> Optional<T> tryAs(T value, String tag) {
    return Tags.has(value, tag) ? Optional.of(value) : Optional.empty();
  }

  /** Returns the value as this variant, or throws a {@link Panic} that names the one it is. */
  public static <T, V extends T> V as(T value, Class<V> variant) {
    if (!variant.isInstance(value)) {
      throw new Panic(MatchMessages.wrongVariant(variant, value));
    }
    return variant.cast(value);
  }

  /** Returns the value if it has this tag, or throws a {@link Panic} that names the one it has. */
  public static <T> T as(T value, String tag) {
    if (!Tags.has(value, tag)) {
      throw new Panic(MatchMessages.wrongTag(tag, tagOf(value)));
    }
    return value;
  }

  /** Returns an argument for {@code flatMap} that keeps the values of this variant. */
  public static <V> Function<@Nullable Object, Stream<V>> only(Class<V> variant) {
    return value -> variant.isInstance(value) ? Stream.of(variant.cast(value)) : Stream.empty();
  }

  /** Returns an argument for {@code filter} that keeps the values with this tag. */
  public static Predicate<Object> tagged(String tag) {
    return value -> Tags.has(value, tag);
  }

  /**
   * Returns the tag of a value; of two, the inner one. An unknown variant gives the tag it was read
   * with, if it has a component for it. A variant without a tag gives its simple name.
   *
   * @throws Panic if the value is of no union or enum
   */
  public static String tagOf(Object value) {
    return Tags.tagOf(value);
  }

  /** Returns the tags of a sealed type or an enum in order, without aliases or second tags. */
  public static List<String> tagsOf(Class<?> union) {
    return Tags.of(union).listed();
  }
}
