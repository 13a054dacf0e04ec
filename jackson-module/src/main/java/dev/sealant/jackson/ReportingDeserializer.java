package dev.sealant.jackson;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.exc.InvalidDefinitionException;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import dev.sealant.Issue;
import dev.sealant.internal.adapter.Settings;
import dev.sealant.jackson.internal.RecordingParser;
import dev.sealant.jackson.internal.version.BaseDelegator;
import dev.sealant.jackson.internal.version.JacksonApi;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Report-only mode. Jackson reads the input, and its value or exception stands. Then the engine
 * reads a copy, and its issues go to the listener.
 */
final class ReportingDeserializer extends BaseDelegator {
  private static final long serialVersionUID = 1L;

  /** Who reads the values inside the one that is being reported on. */
  private enum Pass {
    JACKSON,
    ENGINE
  }

  /** Not in the context, because a custom deserializer that calls its mapper gets a new one. */
  private static final ThreadLocal<Pass> PASS = new ThreadLocal<>();

  final SealantDeserializer engine;
  private final JavaType type;
  private final Settings settings;
  private volatile boolean warned;

  ReportingDeserializer(
      JsonDeserializer<?> stock, SealantDeserializer engine, JavaType type, Settings settings) {
    super(stock);
    this.engine = engine;
    this.type = type;
    this.settings = settings;
  }

  /** Makes all that is read with a validator's context refuse bad input. */
  static void enforceIn(DeserializationContext context) {
    context.setAttribute(Pass.class, Pass.ENGINE);
  }

  @Override
  protected JsonDeserializer<?> newDelegatingInstance(JsonDeserializer<?> stock) {
    return new ReportingDeserializer(stock, engine, type, settings);
  }

  @Override
  protected @Nullable Object read(
      JsonParser parser, DeserializationContext context, @Nullable TypeDeserializer typing)
      throws IOException {
    Pass pass = context.getAttribute(Pass.class) instanceof Pass fixed ? fixed : PASS.get();
    if (pass != null) {
      return readWith(pass == Pass.ENGINE ? engine : _delegatee, parser, context, typing);
    } else if (!parser.hasCurrentToken() && parser.nextToken() == null) {
      return readWith(_delegatee, parser, context, typing);
    }
    RecordingParser recording =
        new RecordingParser(
            parser, context, ParserSource.outside(parser), settings.limits().heldBytes());
    List<Issue> issues = List.of();
    PASS.set(Pass.JACKSON);
    try {
      return readWith(_delegatee, recording, context, typing);
    } catch (IOException | RuntimeException refusal) {
      finishAfter(refusal, recording);
      throw refusal;
    } finally {
      try {
        PASS.set(Pass.ENGINE);
        issues = check(recording, context, typing);
      } finally {
        PASS.remove();
      }
      report(issues);
    }
  }

  private static @Nullable Object readWith(
      JsonDeserializer<?> reader,
      JsonParser parser,
      DeserializationContext context,
      @Nullable TypeDeserializer typing)
      throws IOException {
    return typing == null
        ? reader.deserialize(parser, context)
        : reader.deserializeWithType(parser, context, typing);
  }

  private static void finishAfter(Exception refusal, RecordingParser recording) {
    try {
      Throwable root = Failures.rootOf(refusal);
      // Jackson also blames the declaration for some bad input, such as a record's repeated key.
      if (!(root instanceof InvalidDefinitionException)) {
        JacksonApi.throwIfItEndsTheRead(root);
      }
      recording.finishValue();
    } catch (IOException | RuntimeException unreadable) {
      // The input is not JSON, or has stopped coming. The module would have failed on it too.
    }
  }

  private List<Issue> check(
      RecordingParser recording,
      DeserializationContext context,
      @Nullable TypeDeserializer typing) {
    if (recording.wasTooLarge()) {
      warnOnce("a value was larger than maxBufferedBytes, so it was not checked.", null);
    }
    try (JsonParser copy = recording.replay()) {
      if (copy != null) {
        readWith(engine, copy, context, typing);
      }
    } catch (InvalidJsonException e) {
      return e.issues();
    } catch (IOException | RuntimeException e) {
      warnOnce("the module could not have read it. " + e.getMessage(), e);
    }
    return List.of();
  }

  private void report(List<Issue> issues) {
    if (issues.isEmpty()) {
      return;
    }
    JavaType reported = type;
    while (reported.getContentType() != null) {
      reported = reported.getContentType();
    }
    try {
      Objects.requireNonNull(settings.enforcement().listener())
          .accept(reported.getRawClass(), issues);
    } catch (RuntimeException e) {
      warnOnce("the listener failed.", e);
    }
  }

  private void warnOnce(String why, @Nullable Throwable cause) {
    if (!warned) {
      warned = true;
      System.getLogger("dev.sealant")
          .log(
              System.Logger.Level.WARNING,
              "Report-only mode, on " + type.toCanonical() + ": " + why,
              cause);
    }
  }
}
