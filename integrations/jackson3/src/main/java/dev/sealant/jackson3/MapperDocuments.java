package dev.sealant.jackson3;

import dev.sealant.internal.adapter.Documents;
import dev.sealant.internal.adapter.Host;
import dev.sealant.internal.adapter.Mapping;
import dev.sealant.internal.adapter.Settings;
import dev.sealant.internal.report.Position;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.exc.StreamReadException;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.exc.InvalidDefinitionException;

/** A mapper, for a validator. */
final class MapperDocuments implements Documents {
  private final ObjectMapper mapper;
  private final Settings settings;

  MapperDocuments(ObjectMapper mapper) {
    this.mapper = mapper;
    this.settings = settingsOf(mapper);
  }

  private static Settings settingsOf(ObjectMapper mapper) {
    for (JacksonModule module : mapper.registeredModules()) {
      if (module instanceof SealantModule ours) {
        return ours.settings();
      }
    }
    throw new IllegalArgumentException(
        "This mapper doesn't have the module. Build it with addModule(new SealantModule()).");
  }

  @Override
  public Settings settings() {
    return settings;
  }

  // A mapper hands out its contexts only with a parser or a generator.
  @Override
  public Mapping reading() {
    try (JsonParser parser = mapper.treeAsTokens(mapper.nullNode())) {
      return new ReadMapping((DeserializationContext) parser.objectReadContext(), settings);
    }
  }

  @Override
  public Mapping writing() {
    try (JsonGenerator generator = mapper.createGenerator(OutputStream.nullOutputStream())) {
      return new WriteMapping((SerializationContext) generator.objectWriteContext(), settings);
    }
  }

  @Override
  public boolean isText() {
    return !mapper.tokenStreamFactory().canHandleBinaryNatively();
  }

  @Override
  public Document open(Reader json) throws IOException {
    return document(() -> mapper.createParser(json));
  }

  @Override
  public Document open(String json) throws IOException {
    return document(() -> mapper.createParser(json));
  }

  @Override
  public Document open(byte[] json, int offset, int length) throws IOException {
    return document(() -> mapper.createParser(json, offset, length));
  }

  @Override
  public Document open(InputStream json) throws IOException {
    return document(
        () -> mapper.reader().without(StreamReadFeature.AUTO_CLOSE_SOURCE).createParser(json));
  }

  @Override
  public Document openTree(Object tree) throws IOException {
    JsonNode node =
        tree instanceof JsonNode given
            ? given
            : mapper.writer().without(SerializationFeature.WRAP_ROOT_VALUE).valueToTree(tree);
    return document(() -> mapper.treeAsTokens(node));
  }

  private Document document(Supplier<JsonParser> opening) throws IOException {
    JsonParser parser;
    try {
      parser = opening.get();
    } catch (JacksonIOException e) {
      throw e.getCause();
    } catch (StreamReadException | StreamConstraintsException e) {
      throw new Unopened(e);
    }
    return new ParserDocument(
        parser,
        new ContextHost(
            parser, (DeserializationContext) parser.objectReadContext(), settings.messages()));
  }

  /** A parser's complaint before its first token, as of a header. Core expects it checked. */
  private static final class Unopened extends IOException {
    private static final long serialVersionUID = 1L;

    final JacksonException complaint;

    Unopened(JacksonException complaint) {
      super(complaint);
      this.complaint = complaint;
    }
  }

  @Override
  public @Nullable SyntaxError explain(Exception failure) {
    if (failure instanceof Unopened unopened) {
      return explain(unopened.complaint);
    } else if (failure instanceof JacksonIOException io) {
      throw new UncheckedIOException(io.getCause());
    } else if (failure instanceof InvalidDefinitionException faulty) {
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
    public void close() {
      parser.close();
    }
  }
}
