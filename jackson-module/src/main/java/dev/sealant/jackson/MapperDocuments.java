package dev.sealant.jackson;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.exc.StreamReadException;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.deser.UnresolvedForwardReference;
import com.fasterxml.jackson.databind.exc.InvalidDefinitionException;
import dev.sealant.internal.adapter.Documents;
import dev.sealant.internal.adapter.Host;
import dev.sealant.internal.adapter.Mapping;
import dev.sealant.internal.adapter.Settings;
import dev.sealant.internal.report.Position;
import dev.sealant.internal.scan.ParserLimits;
import dev.sealant.internal.token.LimitPassed;
import dev.sealant.jackson.internal.version.MapperAccess;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/** A mapper as it was configured at one moment, for a validator. */
final class MapperDocuments implements Documents {
  private final MapperAccess mapper;
  private final Settings settings;

  MapperDocuments(ObjectMapper mapper) {
    this.mapper = new MapperAccess(mapper);
    this.settings = settingsOf(this.mapper);
  }

  private static Settings settingsOf(MapperAccess mapper) {
    for (Object extension : mapper.extensions()) {
      if (extension instanceof ReadHook hook) {
        return hook.settings;
      } else if (extension instanceof SealantModule module) {
        return module.settings();
      }
    }
    throw new IllegalArgumentException(
        "This mapper doesn't have the module. " + MapperAccess.HOW_TO_ADD_THE_MODULE);
  }

  @Override
  public Settings settings() {
    return settings;
  }

  @Override
  public Mapping reading() {
    return new ReadMapping(mapper.readContext(), settings);
  }

  @Override
  public Mapping writing() {
    return new WriteMapping(mapper.writeContext(), settings);
  }

  @Override
  public boolean isText() {
    return mapper.isText();
  }

  @Override
  public @Nullable ParserLimits parserLimits() {
    StreamReadConstraints limits = mapper.limitsOfPlainJson();
    if (limits == null) {
      return null;
    }
    long length = limits.getMaxStringLength();
    for (long other : new long[] {limits.getMaxDocumentLength(), limits.getMaxTokenCount()}) {
      // A limit that is not set is zero or less.
      length = other > 0 ? Math.min(length, other) : length;
    }
    return new ParserLimits(
        limits.getMaxNestingDepth(),
        limits.getMaxNameLength(),
        limits.getMaxNumberLength(),
        length);
  }

  @Override
  public Document open(Reader json) throws IOException {
    return document(mapper.parser(json));
  }

  @Override
  public Document open(String json) throws IOException {
    return document(mapper.parser(json));
  }

  @Override
  public Document open(byte[] json, int offset, int length) throws IOException {
    return document(mapper.parser(json, offset, length));
  }

  @Override
  public Document open(InputStream json) throws IOException {
    return document(mapper.parser(json));
  }

  @Override
  public Document openTree(Object tree) throws IOException {
    try {
      return document(mapper.treeParser(tree));
    } catch (Exception | StackOverflowError e) {
      if (e instanceof Exception failure && Failures.isFaultyDeclaration(failure)) {
        throw e;
      }
      throw new LimitPassed(Failures.unwritable(e));
    }
  }

  private Document document(JsonParser parser) {

    DeserializationContext context = mapper.readContext(parser);
    if (settings.enforcement().reportsOnly()) {
      ReportingDeserializer.enforceIn(context);
    }
    return new ParserDocument(parser, context, new ContextHost(parser, context, settings));
  }

  @Override
  public @Nullable SyntaxError explain(Exception thrown) {
    Exception failure = MapperAccess.unwrap(thrown);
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
    private final DeserializationContext context;
    private final Host host;

    ParserDocument(JsonParser parser, DeserializationContext context, Host host) {
      super(parser);
      this.context = context;
      this.host = host;
    }

    @Override
    public Host host() {
      return host;
    }

    @Override
    public boolean hasUnresolvedIds() {
      try {
        context.checkUnresolvedObjectId();
        return false;
      } catch (UnresolvedForwardReference e) {
        return true;
      }
    }

    @Override
    public void close() throws IOException {
      parser.close();
    }
  }
}
