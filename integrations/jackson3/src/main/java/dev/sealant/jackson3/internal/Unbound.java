package dev.sealant.jackson3.internal;

import dev.sealant.internal.report.Finding;
import dev.sealant.internal.report.MapperMessages;
import dev.sealant.internal.report.Messages;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.exc.InputCoercionException;
import tools.jackson.databind.exc.InvalidTypeIdException;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.exc.PropertyBindingException;

/** Tells from the mapper's exception where a value could not be bound, and why. */
public final class Unbound {
  private Unbound() {}

  /** The keys and indexes from the value that was being read to the fault. */
  public static List<Object> path(Exception failure) {
    return failure instanceof JacksonException mapping
        ? mapping.getPath().stream()
            .map(
                step -> Objects.<Object>requireNonNullElse(step.getPropertyName(), step.getIndex()))
            .toList()
        : List.of();
  }

  /**
   * The fault.
   *
   * @param cause what the mapper wrapped in the failure, or else the failure itself
   * @param type the class that was being read, if it is known
   */
  public static Finding finding(
      Exception failure, Throwable cause, @Nullable Class<?> type, Messages messages) {
    if (failure instanceof PropertyBindingException unknown) {
      return MapperMessages.unknownField(
          unknown.getPropertyName(), unknown.getKnownPropertyIds(), messages);
    } else if (failure instanceof InvalidTypeIdException id) {
      return MapperMessages.tag(id.getTypeId(), id.getBaseType().getRawClass(), messages);
    } else if (failure instanceof MismatchedInputException mismatch) {
      Class<?> target = mismatch.getTargetType() != null ? mismatch.getTargetType() : type;
      return MapperMessages.mismatch(
          mismatch.getOriginalMessage(), path(failure), target, messages);
    }
    return cause instanceof InputCoercionException range
        ? MapperMessages.outOfRange(range.getTargetType())
        : messages.rejected(cause);
  }
}
