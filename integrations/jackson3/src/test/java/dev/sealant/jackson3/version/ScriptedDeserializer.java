package dev.sealant.jackson3.version;

import tools.jackson.core.JsonParser;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.ValueDeserializer;

/** A custom deserializer that runs a lambda, and lets whatever that throws pass as it is. */
public class ScriptedDeserializer<T> extends ValueDeserializer<T> {
  /** The body of a deserializer. */
  public interface Script<T> {
    T read(JsonParser parser, DeserializationContext context) throws Exception;
  }

  private final Script<T> script;

  public ScriptedDeserializer(Script<T> script) {
    this.script = script;
  }

  @Override
  public T deserialize(JsonParser parser, DeserializationContext context) {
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
