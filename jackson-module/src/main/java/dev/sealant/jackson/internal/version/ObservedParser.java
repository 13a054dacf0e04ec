package dev.sealant.jackson.internal.version;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.util.JsonParserDelegate;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Another parser, with a call after each token, however the caller moves on to it. */
public abstract class ObservedParser extends JsonParserDelegate {
  protected ObservedParser(JsonParser delegate) {
    super(delegate);
  }

  protected abstract void arrivedAt(JsonToken token) throws IOException;

  @Override
  public final @Nullable JsonToken nextToken() throws IOException {
    JsonToken token = delegate.nextToken();
    if (token != null) {
      arrivedAt(token);
    }
    return token;
  }

  @Override
  public final @Nullable JsonToken nextValue() throws IOException {
    JsonToken token = nextToken();
    return token == JsonToken.FIELD_NAME ? nextToken() : token;
  }

  @Override
  public final JsonParser skipChildren() throws IOException {
    int open = hasToken(JsonToken.START_OBJECT) || hasToken(JsonToken.START_ARRAY) ? 1 : 0;
    while (open > 0 && nextToken() != null) {
      open += currentToken().isStructStart() ? 1 : currentToken().isStructEnd() ? -1 : 0;
    }
    return this;
  }
}
