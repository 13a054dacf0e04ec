package dev.sealant.jackson;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.exc.StreamReadException;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.deser.BasicDeserializerFactory;
import com.fasterxml.jackson.databind.deser.BeanDeserializerModifier;
import com.fasterxml.jackson.databind.deser.DefaultDeserializationContext;
import com.fasterxml.jackson.databind.deser.DeserializerFactory;
import com.fasterxml.jackson.databind.exc.InvalidDefinitionException;
import com.fasterxml.jackson.databind.ser.DefaultSerializerProvider;
import com.fasterxml.jackson.databind.util.TokenBuffer;
import dev.sealant.internal.adapter.Documents;
import dev.sealant.internal.adapter.Host;
import dev.sealant.internal.adapter.Mapping;
import dev.sealant.internal.adapter.Settings;
import dev.sealant.internal.report.Position;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/** A mapper as it was configured at one moment, for a validator. */
final class MapperDocuments implements Documents {
  private final ObjectMapper mapper;
  private final JsonFactory factory;
  private final DeserializationConfig config;
  private final DefaultDeserializationContext blueprint;
  private final SerializationConfig writeConfig;
  private final Settings settings;

  MapperDocuments(ObjectMapper mapper) {
    this.mapper = mapper;
    this.factory = mapper.getFactory();
    this.config = mapper.getDeserializationConfig();
    this.blueprint = (DefaultDeserializationContext) mapper.getDeserializationContext();
    this.writeConfig = mapper.getSerializationConfig();
    this.settings = settingsOf(blueprint.getFactory());
  }

  private static Settings settingsOf(DeserializerFactory factory) {
    if (factory instanceof BasicDeserializerFactory basic) {
      for (BeanDeserializerModifier modifier : basic.getFactoryConfig().deserializerModifiers()) {
        if (modifier instanceof ReadHook hook) {
          return hook.settings;
        }
      }
    }
    throw new IllegalArgumentException(
        "This mapper doesn't have the module. Call mapper.registerModule(new SealantModule()) first.");
  }

  @Override
  public Settings settings() {
    return settings;
  }

  @Override
  public Mapping reading() {
    return new ReadMapping(blueprint.createDummyInstance(config), settings);
  }

  @Override
  public Mapping writing() {
    return new WriteMapping(
        ((DefaultSerializerProvider) mapper.getSerializerProvider())
            .createInstance(writeConfig, mapper.getSerializerFactory()),
        settings);
  }

  @Override
  public boolean isText() {
    return !factory.canHandleBinaryNatively();
  }

  @Override
  public Document open(Reader json) throws IOException {
    return document(factory.createParser(json));
  }

  @Override
  public Document open(String json) throws IOException {
    return document(factory.createParser(json));
  }

  @Override
  public Document open(byte[] json, int offset, int length) throws IOException {
    return document(factory.createParser(json, offset, length));
  }

  @Override
  public Document open(InputStream json) throws IOException {
    return document(factory.createParser(json).disable(JsonParser.Feature.AUTO_CLOSE_SOURCE));
  }

  @Override
  public Document openTree(Object tree) throws IOException {
    if (tree instanceof JsonNode node) {
      return document(node.traverse(mapper));
    }
    TokenBuffer buffer = new TokenBuffer(mapper, false);
    mapper.writer().without(SerializationFeature.WRAP_ROOT_VALUE).writeValue(buffer, tree);
    return document(buffer.asParser());
  }

  private Document document(JsonParser parser) {
    config.initialize(parser);
    return new ParserDocument(
        parser,
        new ContextHost(
            parser,
            blueprint.createInstance(config, parser, mapper.getInjectableValues()),
            settings.messages()));
  }

  @Override
  public @Nullable SyntaxError explain(Exception failure) {
    if (failure instanceof InvalidDefinitionException faulty) {
      throw Failures.declaration(faulty.getOriginalMessage(), faulty);
    } else if (failure instanceof StreamConstraintsException limit) {
      return new SyntaxError(limit.getOriginalMessage(), Position.NONE, true);
    }
    return failure instanceof StreamReadException malformed
        ? new SyntaxError(
            malformed.getOriginalMessage(), ParserSource.position(malformed.getLocation()), false)
        : null;
  }

  private static final class ParserDocument extends ParserSource implements Document {
    private final Host host;

    ParserDocument(JsonParser parser, Host host) {
      super(parser);
      this.host = host;
    }

    @Override
    public Host host() {
      return host;
    }

    @Override
    public void close() throws IOException {
      parser.close();
    }
  }
}
