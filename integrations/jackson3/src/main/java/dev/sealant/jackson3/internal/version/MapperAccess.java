package dev.sealant.jackson3.internal.version;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.exc.StreamReadException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonParserBase;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.SerializationFeature;

/** Gets parsers and contexts from a Jackson 3 mapper. */
public final class MapperAccess {
  public static final String HOW_TO_ADD_THE_MODULE =
      "Build it with addModule(new SealantModule()).";

  private final ObjectMapper mapper;

  public MapperAccess(ObjectMapper mapper) {
    this.mapper = mapper;
  }

  /** What the mapper keeps of its modules: the modules themselves. */
  public Iterable<?> extensions() {
    return mapper.registeredModules();
  }

  /** A context to ask questions of, with no input. */
  public DeserializationContext readContext() {
    // A mapper hands out its contexts only with a parser or a generator.
    try (JsonParser parser = mapper.treeAsTokens(mapper.nullNode())) {
      return readContext(parser);
    }
  }

  /** The context to read with, for a parser that this object made. */
  public DeserializationContext readContext(JsonParser parser) {
    return (DeserializationContext) parser.objectReadContext();
  }

  public SerializationContext writeContext() {
    try (JsonGenerator generator = mapper.createGenerator(OutputStream.nullOutputStream())) {
      return (SerializationContext) generator.objectWriteContext();
    }
  }

  public boolean isText() {
    return !mapper.tokenStreamFactory().canHandleBinaryNatively();
  }

  /** The limits of a stock parser for strict JSON; null if the mapper has any other. */
  public @Nullable StreamReadConstraints limitsOfPlainJson() {
    if (mapper.tokenStreamFactory().getClass() != JsonFactory.class
        || ((JsonFactory) mapper.tokenStreamFactory()).getInputDecorator() != null) {
      return null;
    }
    try (JsonParser parser = mapper.createParser("")) {
      boolean special =
          parser.isEnabled(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
              || Stream.of(JsonReadFeature.values()).anyMatch(((JsonParserBase) parser)::isEnabled);
      return special ? null : parser.streamReadConstraints();
    }
  }

  public JsonParser parser(Reader json) throws IOException {
    return open(() -> mapper.createParser(json));
  }

  public JsonParser parser(String json) throws IOException {
    return open(() -> mapper.createParser(json));
  }

  public JsonParser parser(byte[] json, int offset, int length) throws IOException {
    return open(() -> mapper.createParser(json, offset, length));
  }

  /** A parser that leaves the stream open. */
  public JsonParser parser(InputStream json) throws IOException {
    return open(
        () -> mapper.reader().without(StreamReadFeature.AUTO_CLOSE_SOURCE).createParser(json));
  }

  /** A parser over a {@code JsonNode}, or over any other value as the mapper writes it. */
  public JsonParser treeParser(Object tree) throws IOException {
    JsonNode node =
        tree instanceof JsonNode given
            ? given
            : mapper.writer().without(SerializationFeature.WRAP_ROOT_VALUE).valueToTree(tree);
    return open(() -> mapper.treeAsTokens(node));
  }

  /** Jackson's own exception for a failed read. One that stands for failed I/O is thrown. */
  public static Exception unwrap(Exception failure) {
    if (failure instanceof JacksonIOException io) {
      throw new UncheckedIOException(io.getCause());
    }
    return failure instanceof Unopened unopened ? unopened.complaint : failure;
  }

  private static JsonParser open(Supplier<JsonParser> opening) throws IOException {
    try {
      return opening.get();
    } catch (JacksonIOException e) {
      throw e.getCause();
    } catch (StreamReadException | StreamConstraintsException e) {
      throw new Unopened(e);
    }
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
}
