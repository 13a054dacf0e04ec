package dev.sealant;

import dev.sealant.shape.Shape;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads documents of one type, and reports every issue in them. It is immutable and thread-safe:
 * make one with {@code Sealant.validator} and keep it.
 *
 * <pre>{@code
 * JsonValidator<Payment> payments = Sealant.validator(mapper, Payment.class);
 * Payment value = payments.parse(json);               // or a Panic
 * Optional<Payment> maybe = payments.tryParse(json);
 * Checked<Payment> checked = payments.check(json);    // the value, or every issue
 * }</pre>
 *
 * <p>A document is one JSON value: trailing content and a root {@code null} are issues. Two things
 * are never issues, and are thrown by every method: a faulty declaration, as a {@link Panic}
 * without issues, and an I/O failure, as an {@link UncheckedIOException}. Streams are left open.
 * Only Sealant implements this type.
 *
 * @param <T> the type of the values
 */
public interface JsonValidator<T> {
  /** Returns the value of this text, or throws a {@link Panic} with its issues. */
  T parse(String json);

  /** Returns the value of these bytes, or throws a {@link Panic} with their issues. */
  T parse(byte[] json);

  /** Returns the value of this stream, or throws a {@link Panic} with its issues. */
  T parse(InputStream json);

  /** Returns the value of this text, or nothing. It stops at the first fault. */
  Optional<T> tryParse(String json);

  /** Returns the value of these bytes, or nothing. It stops at the first fault. */
  Optional<T> tryParse(byte[] json);

  /** Returns the value of this stream, or nothing. It stops at the first fault. */
  Optional<T> tryParse(InputStream json);

  /** Returns the value of this text, or every issue in it. */
  Checked<T> check(String json);

  /** Returns the value of these bytes, or every issue in them. */
  Checked<T> check(byte[] json);

  /** Returns the value of this stream, or every issue in it. */
  Checked<T> check(InputStream json);

  /**
   * Returns the value of a tree, or every issue in it. A tree is a {@code JsonNode}, or maps, lists
   * and scalars. Its issues have no line.
   */
  Checked<T> checkTree(Object tree);

  /** Returns whether this text is valid. As {@code validator::accepts} it is a predicate. */
  boolean accepts(String json);

  /** Returns whether this tree is valid. As {@code validator::acceptsTree} it is a predicate. */
  boolean acceptsTree(Object tree);

  /**
   * Checks JSON Lines lazily, in constant memory: one outcome for each line that is not blank. A
   * bad line doesn't stop the rest. An issue has its line's number in the stream.
   */
  Stream<Checked<T>> checkLines(InputStream jsonLines);

  /**
   * Checks the items of one top-level array lazily, in constant memory. A bad item doesn't stop the
   * rest; malformed JSON or a passed limit is the last outcome. Pointers start at the array.
   */
  Stream<Checked<T>> checkItems(InputStream jsonArray);

  /**
   * Returns a validator of the bodies that come with one tag, for a union whose layout is {@link
   * Layout#DETACHED}. It is cheap, so call it for each message. An unknown tag is an {@code
   * unknown_tag} issue in whatever that validator checks, and a null one a {@code missing_tag}.
   *
   * <pre>{@code
   * Checked<Hook> hook = hooks.forTag(request.getHeader("X-Event")).check(body);
   * }</pre>
   *
   * @throws Panic at the first document, if the type is no such union
   */
  JsonValidator<T> forTag(@Nullable String tag);

  /** Returns the description that this validator reads by, for the exporters. */
  Shape shape();
}
