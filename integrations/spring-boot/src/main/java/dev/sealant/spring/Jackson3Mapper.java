package dev.sealant.spring;

import dev.sealant.Issue;
import dev.sealant.JsonValidator;
import dev.sealant.KeySet;
import dev.sealant.internal.adapter.Owning;
import dev.sealant.internal.report.Finding;
import dev.sealant.internal.report.Messages;
import dev.sealant.jackson3.InvalidJsonException;
import dev.sealant.jackson3.Sealant;
import dev.sealant.jackson3.internal.Unbound;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.springframework.beans.factory.ObjectProvider;
import tools.jackson.core.JsonParser;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.InputCoercionException;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.exc.StreamReadException;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.json.JsonMapper;

/** The application's mapper and its exceptions, on Jackson 3. */
final class Jackson3Mapper implements Mapper {
  private final ObjectProvider<JsonMapper> mappers;
  private final Messages messages;

  Jackson3Mapper(ObjectProvider<JsonMapper> mappers, Messages messages) {
    this.mappers = mappers;
    this.messages = messages;
  }

  @Override
  public String name() {
    return "jackson";
  }

  @Override
  public boolean exists() {
    return mappers.getIfUnique() != null;
  }

  @Override
  public boolean owns(Type type) {
    JsonMapper mapper = mappers.getObject();
    try {
      ValueDeserializer<?> reader =
          mapper
              ._deserializationContext()
              .findContextualValueDeserializer(mapper.constructType(type), null);
      return Stream.<ValueDeserializer<?>>iterate(
              reader, Objects::nonNull, ValueDeserializer::getDelegatee)
          .anyMatch(Owning.class::isInstance);
    } catch (DatabindException unreadable) {
      // A bean that is only ever written need not be readable.
      return false;
    }
  }

  @Override
  public JsonValidator<Object> validator(Type type) {
    return Sealant.validator(mappers.getObject(), type);
  }

  @Override
  public <E extends Enum<E>> KeySet<E> keySet(Class<E> type) {
    return Sealant.keySet(mappers.getObject(), type);
  }

  @Override
  public Object plain(Object value) {
    return mappers.getObject().convertValue(value, Object.class);
  }

  @Override
  public List<Issue> issues(Throwable failure) {
    return Causes.find(failure, InvalidJsonException.class)
        .map(InvalidJsonException::issues)
        .or(
            () ->
                Causes.find(failure, StreamConstraintsException.class)
                    .map(limit -> Refusals.pastLimit(limit.getOriginalMessage())))
        .or(() -> Causes.find(failure, StreamReadException.class).map(Jackson3Mapper::unparsed))
        .or(() -> Causes.find(failure, DatabindException.class).map(this::unbound))
        .orElse(List.of());
  }

  private static List<Issue> unparsed(StreamReadException failure) {
    JsonParser parser = failure.processor();
    String pointer = parser == null ? "" : parser.streamReadContext().pathAsPointer().toString();
    if (failure instanceof InputCoercionException range) {
      return Refusals.outOfRange(pointer, range.getTargetType());
    }
    TokenStreamLocation at =
        Objects.requireNonNullElse(failure.getLocation(), TokenStreamLocation.NA);
    return Refusals.malformed(
        failure.getOriginalMessage(), pointer, at.getLineNr(), at.getColumnNr());
  }

  private List<Issue> unbound(DatabindException failure) {
    Throwable cause = Objects.requireNonNullElse(failure.getCause(), failure);
    Finding finding =
        Refusals.ofWholeBody(String.valueOf(failure.getOriginalMessage()))
            .filter(unused -> failure instanceof MismatchedInputException)
            .orElseGet(() -> Unbound.finding(failure, cause, null, messages));
    return Refusals.at(Unbound.path(failure), finding);
  }
}
