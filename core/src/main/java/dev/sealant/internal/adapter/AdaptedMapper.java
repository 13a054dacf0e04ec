package dev.sealant.internal.adapter;

import dev.sealant.Explanation;
import dev.sealant.Issue;
import dev.sealant.JsonValidator;
import dev.sealant.KeySet;
import java.lang.reflect.Type;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What a web framework needs of a mapper, the same on each version of Jackson. */
public interface AdaptedMapper {
  /** The module's settings; null if the mapper doesn't have the module. */
  @Nullable Settings settings();

  /** Whether this stands for that very mapper. */
  boolean isFor(@Nullable Object other);

  /** Whether the module reads this type, and refuses what is wrong with it. */
  boolean owns(Type type);

  /** Whether the module reads this type, or in report-only mode checks it. */
  boolean takes(Type type);

  Explanation explain(Type type);

  JsonValidator<Object> validator(Type type);

  <E extends Enum<E>> KeySet<E> keySet(Class<E> type);

  /** A value as it is written, in maps, lists and scalars. */
  Object plain(Object value);

  /** Whether it was the module, and not Jackson, that refused the input. */
  boolean isRefusedByModule(Throwable failure);

  /** The issues that a failed read stands for; none unless this version threw it for bad input. */
  List<Issue> issues(Throwable failure);

  /**
   * Reads a document that the mapper has refused, and goes on after each fault. Null if it is not
   * JSON.
   */
  @Nullable Inspection inspect(String json, Type type, @Nullable Class<?> view);

  /**
   * The issues of an inspection and the validator's violations in its value, each once.
   *
   * @param wording gives the message of a {@code ConstraintViolation}
   */
  List<Issue> validate(
      Inspection inspection, Validation validation, Function<Object, String> wording);

  /** The issue for a {@code ConstraintViolation} that was found in this value. */
  Issue issueOf(Object violation, Object value, String message);

  /** The pointer, in wire keys, for a path such as {@code lines[0].unitPrice} in this value. */
  String pointerOf(String propertyPath, Object value);
}
