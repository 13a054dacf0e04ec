package dev.sealant.jackson.internal.inspect;

import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import dev.sealant.Explanation;
import dev.sealant.Issue;
import dev.sealant.JsonValidator;
import dev.sealant.KeySet;
import dev.sealant.Panic;
import dev.sealant.internal.adapter.AdaptedMapper;
import dev.sealant.internal.adapter.Documents;
import dev.sealant.internal.adapter.Inspection;
import dev.sealant.internal.adapter.Owning;
import dev.sealant.internal.adapter.Settings;
import dev.sealant.internal.adapter.Validation;
import dev.sealant.internal.document.DocumentValidator;
import dev.sealant.internal.report.Causes;
import dev.sealant.internal.report.Messages;
import dev.sealant.internal.report.Phrases;
import dev.sealant.internal.report.Pointers;
import dev.sealant.jackson.InvalidJsonException;
import dev.sealant.jackson.Sealant;
import dev.sealant.jackson.internal.version.MapperAccess;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A mapper, with or without the module, for a web framework. */
public final class JacksonMapper implements AdaptedMapper {
  private final ObjectMapper mapper;
  private final @Nullable Documents documents;
  private final Settings settings;
  private final ExceptionIssues exceptions;

  public JacksonMapper(ObjectMapper mapper) {
    this.mapper = mapper;
    this.documents = documentsOf(mapper);
    this.settings = documents == null ? Settings.DEFAULT : documents.settings();
    // Jackson binds these values, so nothing says which of them are secret.
    Phrases phrases = settings.messages().phrases();
    this.exceptions =
        new ExceptionIssues(
            new Messages(
                new Phrases(phrases.echoLength(), phrases.listedChoices(), false),
                settings.messages().wording()));
  }

  private static @Nullable Documents documentsOf(ObjectMapper mapper) {
    try {
      return ((DocumentValidator<?>) Sealant.validator(mapper, Object.class)).documents();
    } catch (IllegalArgumentException noModule) {
      return null;
    }
  }

  @Override
  public @Nullable Settings settings() {
    return documents == null ? null : settings;
  }

  @Override
  public boolean isFor(@Nullable Object other) {
    return other == mapper;
  }

  @Override
  public boolean owns(Type type) {
    return hasOurDeserializer(type, true);
  }

  @Override
  public boolean takes(Type type) {
    return hasOurDeserializer(type, false);
  }

  @Override
  public Explanation explain(Type type) {
    return Sealant.explain(mapper, type);
  }

  /** It is in context that a deserializer makes way for Jackson's, as in report-only mode. */
  private boolean hasOurDeserializer(Type type, boolean inContext) {
    DeserializationContext context = new MapperAccess(mapper).readContext();
    try {
      JsonDeserializer<?> reader =
          inContext
              ? context.findContextualValueDeserializer(mapper.constructType(type), null)
              : context.findNonContextualValueDeserializer(mapper.constructType(type));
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
    return Sealant.validator(mapper, type);
  }

  @Override
  public <E extends Enum<E>> KeySet<E> keySet(Class<E> type) {
    return Sealant.keySet(mapper, type);
  }

  @Override
  public Object plain(Object value) {
    return mapper.convertValue(value, Object.class);
  }

  @Override
  public boolean isRefusedByModule(Throwable failure) {
    return Causes.find(failure, InvalidJsonException.class).isPresent();
  }

  @Override
  public List<Issue> issues(Throwable failure) {
    return exceptions.of(failure);
  }

  /** The issues behind any exception; none unless it is about bad input. */
  public List<Issue> issuesOfAny(Throwable failure) {
    for (Throwable cause : Causes.of(failure)) {
      if (cause instanceof Panic panic) {
        return panic.issues();
      }
      for (Throwable suppressed : cause.getSuppressed()) {
        if (suppressed instanceof Panic all && !all.issues().isEmpty()) {
          return all.issues();
        }
      }
      if (Stream.<Class<?>>iterate(cause.getClass(), Objects::nonNull, Class::getSuperclass)
          .anyMatch(
              type -> type.getName().equals("jakarta.validation.ConstraintViolationException"))) {
        return violations().issuesOf(cause);
      }
    }
    return ExceptionIssues.isFromReading(failure) ? issues(failure) : List.of();
  }

  @Override
  public @Nullable Inspection inspect(String json, Type type, @Nullable Class<?> view) {
    ObjectReader reader = mapper.readerFor(mapper.constructType(type));
    return new DocumentInspector(exceptions, settings.limits().issues())
        .inspect(json, view == null ? reader : reader.withView(view));
  }

  @Override
  public List<Issue> validate(
      Inspection inspection, Validation validation, Function<Object, String> wording) {
    return violations().addTo(inspection, validation, wording);
  }

  @Override
  public Issue issueOf(Object violation, Object value, String message) {
    return violations().issueOf(violation, value, message);
  }

  @Override
  public String pointerOf(String propertyPath, Object value) {
    return Pointers.of(
        paths().follow(value, WirePaths.parse(propertyPath), any -> false).stream()
            .<Object>map(keys -> keys.get(0))
            .toList());
  }

  private JakartaViolations violations() {
    return new JakartaViolations(paths(), settings);
  }

  private WirePaths paths() {
    return new WirePaths(
        new MapperAccess(mapper).readContext(), documents == null ? null : documents.reading());
  }
}
