package dev.sealant.jackson;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.sealant.Explanation;
import dev.sealant.JsonValidator;
import dev.sealant.KeySet;
import dev.sealant.Problem;
import dev.sealant.internal.adapter.TypeUse;
import dev.sealant.internal.document.Validators;
import dev.sealant.jackson.internal.JavaTypes;
import dev.sealant.jackson.internal.inspect.JacksonMapper;
import dev.sealant.shape.Shape;
import java.lang.reflect.Type;

/**
 * Makes validators and key sets for a mapper that has the {@link SealantModule}.
 *
 * <pre>{@code
 * JsonValidator<Payment> payments = Sealant.validator(mapper, Payment.class);
 * JsonValidator<List<Payment>> batches = Sealant.validator(mapper, new TypeReference<>() {});
 * }</pre>
 *
 * <p>Each takes the mapper's configuration as it is at the call. Any type can be a validator's
 * root, also one that the module would leave to Jackson. A mapper without the module is an {@link
 * IllegalArgumentException}.
 */
public final class Sealant {
  private Sealant() {}

  /** Returns a validator for a class. */
  public static <T> JsonValidator<T> validator(ObjectMapper mapper, Class<T> type) {
    return Validators.of(new MapperDocuments(mapper), TypeUse.of(type));
  }

  /** Returns a validator for a generic type. Annotations on its arguments count. */
  public static <T> JsonValidator<T> validator(ObjectMapper mapper, TypeReference<T> type) {
    TypeUse annotated = Validators.argumentOf(type);
    return Validators.of(
        new MapperDocuments(mapper),
        annotated != null ? annotated : JavaTypes.use(mapper.constructType(type)));
  }

  /** Returns a validator for a type that is known only at run time, such as a {@code JavaType}. */
  public static JsonValidator<Object> validator(ObjectMapper mapper, Type type) {
    return Validators.of(new MapperDocuments(mapper), JavaTypes.use(mapper.constructType(type)));
  }

  /** Returns a validator for a shape that was built at run time. */
  public static JsonValidator<Object> validator(ObjectMapper mapper, Shape shape) {
    return Validators.of(new MapperDocuments(mapper), shape);
  }

  /** Returns who reads each type that a validator for this one would meet, and why. */
  public static Explanation explain(ObjectMapper mapper, Type type) {
    return Validators.explain(
        new MapperDocuments(mapper), JavaTypes.use(mapper.constructType(type)));
  }

  /** Returns an enum's constants under the names that this mapper gives them. */
  public static <E extends Enum<E>> KeySet<E> keySet(ObjectMapper mapper, Class<E> type) {
    return Validators.keySet(new MapperDocuments(mapper), type);
  }

  /**
   * Returns the RFC 9457 answer to any exception. Bad input gives a 400 with its issues: what this
   * mapper threw while reading, a {@link dev.sealant.Panic} with issues, or Jakarta's {@code
   * ConstraintViolationException}, also as a cause. All else gives a 500 that shows nothing of the
   * exception.
   *
   * <p>It cannot tell whose input was bad, so catch a failure to read another service's response
   * where it happens. The mapper need not have the module.
   */
  public static Problem problem(ObjectMapper mapper, Throwable exception) {
    return Problem.of(new JacksonMapper(mapper).issuesOfAny(exception));
  }
}
