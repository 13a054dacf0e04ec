package dev.sealant.jackson.internal.version;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MappingJsonFactory;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.deser.BasicDeserializerFactory;
import com.fasterxml.jackson.databind.deser.DefaultDeserializationContext;
import com.fasterxml.jackson.databind.ser.DefaultSerializerProvider;
import com.fasterxml.jackson.databind.util.TokenBuffer;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gets parsers and contexts from a Jackson 2 mapper, as it was configured at one moment. */
public final class MapperAccess {
  public static final String HOW_TO_ADD_THE_MODULE =
      "Call mapper.registerModule(new SealantModule()) first.";

  private final ObjectMapper mapper;
  private final JsonFactory factory;
  private final DeserializationConfig config;
  private final DefaultDeserializationContext blueprint;
  private final SerializationConfig writeConfig;

  public MapperAccess(ObjectMapper mapper) {
    this.mapper = mapper;
    this.factory = mapper.getFactory();
    this.config = mapper.getDeserializationConfig();
    this.blueprint = (DefaultDeserializationContext) mapper.getDeserializationContext();
    this.writeConfig = mapper.getSerializationConfig();
  }

  /** What the mapper keeps of its modules: their deserializer modifiers. */
  public Iterable<?> extensions() {
    return blueprint.getFactory() instanceof BasicDeserializerFactory basic
        ? basic.getFactoryConfig().deserializerModifiers()
        : List.of();
  }

  /** A context to ask questions of, with no input. */
  public DeserializationContext readContext() {
    return blueprint.createDummyInstance(config);
  }

  /** The context to read with, for a parser that this object made. */
  public DeserializationContext readContext(JsonParser parser) {
    config.initialize(parser);
    return blueprint.createInstance(config, parser, mapper.getInjectableValues());
  }

  public SerializerProvider writeContext() {
    return ((DefaultSerializerProvider) mapper.getSerializerProvider())
        .createInstance(writeConfig, mapper.getSerializerFactory());
  }

  public boolean isText() {
    return !factory.canHandleBinaryNatively();
  }

  /** The limits of a stock parser for strict JSON; null if the mapper has any other. */
  public @Nullable StreamReadConstraints limitsOfPlainJson() {
    int special = JsonParser.Feature.STRICT_DUPLICATE_DETECTION.getMask();
    for (JsonReadFeature feature : JsonReadFeature.values()) {
      special |= feature.mappedFeature() == null ? 0 : feature.mappedFeature().getMask();
    }
    boolean stock =
        factory.getClass() == JsonFactory.class || factory.getClass() == MappingJsonFactory.class;
    if (!stock || factory.getInputDecorator() != null) {
      return null;
    }
    try (JsonParser parser = parser("")) {
      config.initialize(parser);
      return (parser.getFeatureMask() & special) == 0 ? parser.streamReadConstraints() : null;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public JsonParser parser(Reader json) throws IOException {
    return factory.createParser(json);
  }

  public JsonParser parser(String json) throws IOException {
    return factory.createParser(json);
  }

  public JsonParser parser(byte[] json, int offset, int length) throws IOException {
    return factory.createParser(json, offset, length);
  }

  /** A parser that leaves the stream open. */
  public JsonParser parser(InputStream json) throws IOException {
    return factory.createParser(json).disable(JsonParser.Feature.AUTO_CLOSE_SOURCE);
  }

  /** A parser over a {@code JsonNode}, or over any other value as the mapper writes it. */
  public JsonParser treeParser(Object tree) throws IOException {
    if (tree instanceof JsonNode node) {
      return node.traverse(mapper);
    }
    TokenBuffer buffer = new TokenBuffer(mapper, false);
    mapper.writer().without(SerializationFeature.WRAP_ROOT_VALUE).writeValue(buffer, tree);
    return buffer.asParser();
  }

  /** Jackson's own exception for a failed read, which Jackson 2 never wraps. */
  public static Exception unwrap(Exception failure) {
    return failure;
  }
}
