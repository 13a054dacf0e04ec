package dev.sealant.jackson.internal;

import com.fasterxml.jackson.core.exc.InputCoercionException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.exc.InvalidTypeIdException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.PropertyBindingException;
import dev.sealant.internal.report.Finding;
import dev.sealant.internal.report.MapperMessages;
import dev.sealant.internal.report.Messages;
import dev.sealant.internal.report.SyntaxMessages;
import dev.sealant.jackson.internal.version.JacksonApi;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells from the mapper's exception where a value could not be bound, and why. */
public final class Unbound {
  private Unbound() {}

  /** The keys and indexes from the value that was being read to the fault. */
  public static List<Object> path(Exception failure) {
    return JacksonApi.path(failure);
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
    if (cause instanceof StreamConstraintsException limit) {
      return SyntaxMessages.limit(limit.getOriginalMessage());
    }
    return cause instanceof InputCoercionException range
        ? MapperMessages.outOfRange(range.getTargetType())
        : messages.rejected(cause);
  }
}
