package dev.sealant.jackson.version;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import java.io.IOException;

/** A custom deserializer that runs a lambda, and lets whatever that throws pass as it is. */
public class ScriptedDeserializer<T> extends JsonDeserializer<T> {
  /** The body of a deserializer. */
  public interface Script<T> {
    T read(JsonParser parser, DeserializationContext context) throws Exception;
  }

  private final Script<T> script;

  public ScriptedDeserializer(Script<T> script) {
    this.script = script;
  }

  @Override
  public T deserialize(JsonParser parser, DeserializationContext context) throws IOException {
    try {
      return script.read(parser, context);
    } catch (Exception e) {
      throw ScriptedDeserializer.<RuntimeException>undeclared(e);
    }
  }

  @SuppressWarnings({
    "unchecked",
    "TypeParameterUnusedInFormals"
  }) // As Kotlin and Lombok's @SneakyThrows do.
  private static <E extends Exception> E undeclared(Exception failure) throws E {
    throw (E) failure;
  }
}
