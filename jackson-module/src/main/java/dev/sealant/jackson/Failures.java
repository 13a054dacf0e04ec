package dev.sealant.jackson;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.InvalidDefinitionException;
import com.fasterxml.jackson.databind.exc.ValueInstantiationException;
import dev.sealant.Panic;
import dev.sealant.Rejection;
import dev.sealant.internal.adapter.ForeignIssues;
import dev.sealant.internal.reflect.SecretMembers;
import dev.sealant.internal.report.Fault;
import dev.sealant.internal.report.Finding;
import dev.sealant.internal.report.LimitMessages;
import dev.sealant.internal.report.MapperMessages;
import dev.sealant.internal.report.Messages;
import dev.sealant.internal.report.Position;
import dev.sealant.internal.report.Rejections;
import dev.sealant.jackson.internal.JacksonComponents;
import dev.sealant.jackson.internal.Unbound;
import dev.sealant.jackson.internal.version.JacksonApi;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns the mapper's exceptions into issues. Their messages name classes, so none is shown. */
final class Failures {
  private static final int MOST_CAUSES = 100;
  private static final Pattern TOO_DEEP = Pattern.compile("contains itself|self-reference");
  private static final Pattern READS_ON =
      Pattern.compile("next.*|skipChildren|_?finish.*|_?load.*|get(Text|String|Binary).*");

  private Failures() {}

  static Panic declaration(String message, Throwable cause) {
    Panic panic = new Panic(message);
    panic.initCause(cause);
    return panic;
  }

  /** Whether the fault is in the model or the mapper, whatever the input. */
  static boolean isFaultyDeclaration(Exception failure) {
    return rootOf(failure) instanceof InvalidDefinitionException;
  }

  /**
   * Whether a failure came out of a parser as it read on, for a deserializer that had the parser
   * itself. One that it only imitates, or meets in other input, is a bad value.
   */
  static boolean isThrownBy(JsonParser parser, Exception failure) {
    Throwable cause = failure;
    for (int i = 0; cause != null && i < MOST_CAUSES; i++, cause = cause.getCause()) {
      for (StackTraceElement frame : cause.getStackTrace()) {
        if (frame.getClassName().equals(ContextHost.class.getName())) {
          break;
        } else if (frame.getClassName().equals(parser.getClass().getName())
            && READS_ON.matcher(frame.getMethodName()).matches()) {
          return true;
        }
      }
    }
    return false;
  }

  /** The issues of a value that a deserializer has refused, with the parser that it was given. */
  static ForeignIssues issues(
      Exception failure,
      JavaType type,
      @Nullable JsonParser parser,
      DeserializationContext context,
      Messages messages) {
    List<Object> path = Unbound.path(failure);

    if (failure instanceof InvalidJsonException ours) {
      return new ForeignIssues(ours.faults(parser, path));
    }
    long position =
        parser == null ? Position.NONE : ParserSource.position(parser.currentTokenLocation());
    Throwable root = rootOf(failure);
    Class<?> maker =
        failure instanceof ValueInstantiationException unmade
            ? unmade.getType().getRawClass()
            : type.getRawClass();
    Rejections.Components components = new JacksonComponents(context, maker);
    List<Fault> faults;
    if (root instanceof Rejection || root instanceof Panic) {
      faults = Rejections.of(root, components, position, messages);
    } else {
      Finding finding = Unbound.finding(failure, root, type.getRawClass(), messages);
      boolean secret = components.holdsSecret() || passesSecret(failure);
      faults = List.of(new Fault("", position, secret ? finding.withoutValues() : finding));
    }
    return new ForeignIssues(faults.stream().map(fault -> fault.underAll(path)).toList());
  }

  /** Whether the path to a failure goes through an object that has a secret. */
  private static boolean passesSecret(Exception failure) {
    return failure instanceof JsonMappingException mapping
        && mapping.getPath().stream()
            .map(step -> JacksonApi.ownerOf(step))
            .anyMatch(
                owner ->
                    owner != null
                        && SecretMembers.areIn(
                            owner instanceof Class<?> type ? type : owner.getClass()));
  }

  /** What the mapper wrapped in a failure, or else the failure itself. */
  static Throwable rootOf(Exception failure) {
    Throwable root = failure;
    while (root.getCause() != null
        && root instanceof JsonMappingException
        && !(root instanceof InvalidDefinitionException)) {
      root = root.getCause();
    }
    return root;
  }

  /** Why a Java value could not be turned into tokens. */
  static Finding unwritable(Throwable failure) {
    Throwable cause = failure;
    for (int i = 0; cause != null && i < MOST_CAUSES; i++, cause = cause.getCause()) {
      if (cause instanceof StackOverflowError
          || cause instanceof StreamConstraintsException
          || TOO_DEEP.matcher(String.valueOf(cause.getMessage())).find()) {
        return LimitMessages.stackExhausted();
      }
    }
    return MapperMessages.unwritable();
  }
}
