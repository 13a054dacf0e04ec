package dev.sealant.spring;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.exc.InputCoercionException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.exc.StreamReadException;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.deser.DefaultDeserializationContext;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import dev.sealant.Issue;
import dev.sealant.JsonValidator;
import dev.sealant.KeySet;
import dev.sealant.internal.adapter.Owning;
import dev.sealant.internal.report.Finding;
import dev.sealant.internal.report.Messages;
import dev.sealant.jackson.InvalidJsonException;
import dev.sealant.jackson.Sealant;
import dev.sealant.jackson.internal.Unbound;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.springframework.beans.factory.ObjectProvider;

/** The application's mapper and its exceptions, on Jackson 2. */
final class Jackson2Mapper implements Mapper {
  private final ObjectProvider<ObjectMapper> mappers;
  private final Messages messages;

  Jackson2Mapper(ObjectProvider<ObjectMapper> mappers, Messages messages) {
    this.mappers = mappers;
    this.messages = messages;
  }

  @Override
  public String name() {
    return "jackson2";
  }

  @Override
  public boolean exists() {
    return mappers.getIfUnique() != null;
  }

  @Override
  public boolean owns(Type type) {
    ObjectMapper mapper = mappers.getObject();
    try {
      JsonDeserializer<?> reader =
          ((DefaultDeserializationContext) mapper.getDeserializationContext())
              .createDummyInstance(mapper.getDeserializationConfig())
              .findContextualValueDeserializer(mapper.constructType(type), null);
      return Stream.<JsonDeserializer<?>>iterate(
              reader, Objects::nonNull, JsonDeserializer::getDelegatee)
          .anyMatch(Owning.class::isInstance);
    } catch (JsonMappingException unreadable) {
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
        .or(() -> Causes.find(failure, StreamReadException.class).map(Jackson2Mapper::unparsed))
        .or(() -> Causes.find(failure, JsonMappingException.class).map(this::unbound))
        .orElse(List.of());
  }

  private static List<Issue> unparsed(StreamReadException failure) {
    JsonParser parser = failure.getProcessor();
    String pointer = parser == null ? "" : parser.getParsingContext().pathAsPointer().toString();
    if (failure instanceof InputCoercionException range) {
      return Refusals.outOfRange(pointer, range.getTargetType());
    }
    JsonLocation at = Objects.requireNonNullElse(failure.getLocation(), JsonLocation.NA);
    return Refusals.malformed(
        failure.getOriginalMessage(), pointer, at.getLineNr(), at.getColumnNr());
  }

  private List<Issue> unbound(JsonMappingException failure) {
    Throwable cause = Objects.requireNonNullElse(failure.getCause(), failure);
    Finding finding =
        Refusals.ofWholeBody(String.valueOf(failure.getOriginalMessage()))
            .filter(unused -> failure instanceof MismatchedInputException)
            .orElseGet(() -> Unbound.finding(failure, cause, null, messages));
    return Refusals.at(Unbound.path(failure), finding);
  }
}
