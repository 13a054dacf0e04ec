package dev.sealant.jackson.internal;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.util.TokenBuffer;
import dev.sealant.jackson.internal.version.JacksonApi;
import dev.sealant.jackson.internal.version.ObservedParser;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Hands a parser's tokens on, and keeps those of its current value, with their locations. */
public final class RecordingParser extends ObservedParser {
  /** About what a token and its location take, without its text. */
  private static final int BYTES_PER_TOKEN = 64;

  private final DeserializationContext context;
  private final TokenBuffer tokens;
  private final List<JsonLocation> locations = new ArrayList<>();
  private long bytesLeft;
  private int openContainers;
  private boolean complete;

  /**
   * Starts at the parser's current token.
   *
   * @param outside the container around the value, which pointers into the copy start with
   */
  public RecordingParser(
      JsonParser parser,
      DeserializationContext context,
      @Nullable JsonStreamContext outside,
      long maxBytes)
      throws IOException {
    super(parser);
    this.context = context;
    this.tokens = context.bufferForInputBuffering(parser).overrideParentContext(outside);
    this.bytesLeft = maxBytes;
    if (isInsideObject(parser)) {
      tokens.writeStartObject();
      locations.add(parser.currentTokenLocation());
      openContainers++;
    }
    arrivedAt(parser.currentToken());
  }

  /** Jackson may hand over an object whose start it has read. */
  private static boolean isInsideObject(JsonParser parser) {
    return parser.hasToken(JsonToken.FIELD_NAME) || parser.hasToken(JsonToken.END_OBJECT);
  }

  @Override
  protected void arrivedAt(JsonToken token) throws IOException {
    if (complete || bytesLeft < 0) {
      return;
    }
    tokens.copyCurrentEvent(delegate);
    locations.add(delegate.currentTokenLocation());
    bytesLeft -= BYTES_PER_TOKEN + (token == JsonToken.VALUE_STRING ? delegate.getTextLength() : 0);
    openContainers += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
    complete = openContainers == 0;
  }

  /** Reads on to the end of the value, where a deserializer has failed before it. */
  public void finishValue() throws IOException {
    while (!complete && bytesLeft >= 0 && nextToken() != null) {
      // Each step records a token.
    }
  }

  public boolean wasTooLarge() {
    return !complete && bytesLeft < 0;
  }

  /** The value again, at its first token; null if only a part of it was kept. */
  public @Nullable JsonParser replay() throws IOException {
    if (!complete) {
      return null;
    }
    JsonParser replay = new Replay(JacksonApi.replay(tokens, context), locations);
    replay.nextToken();
    return replay;
  }

  private static final class Replay extends ObservedParser {
    private final List<JsonLocation> locations;
    private int index = -1;

    Replay(JsonParser copy, List<JsonLocation> locations) {
      super(copy);
      this.locations = locations;
    }

    @Override
    protected void arrivedAt(JsonToken token) {
      index++;
    }

    @Override
    public JsonLocation currentTokenLocation() {
      return locations.get(index);
    }
  }
}
