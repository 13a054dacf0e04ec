package dev.sealant.jackson3.internal.version;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.SerializableString;
import tools.jackson.core.TreeNode;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.core.sym.PropertyNameMatcher;
import tools.jackson.core.type.ResolvedType;
import tools.jackson.core.type.TypeReference;
import tools.jackson.core.util.JsonParserDelegate;

/** Another parser, with a call after each token, however the caller moves on to it. */
public abstract class ObservedParser extends JsonParserDelegate {
  protected ObservedParser(JsonParser delegate) {
    super(delegate);
  }

  protected abstract void arrivedAt(JsonToken token) throws IOException;

  @Override
  public final @Nullable JsonToken nextToken() {
    JsonToken token = delegate.nextToken();
    if (token != null) {
      try {
        arrivedAt(token);
      } catch (IOException e) {
        throw JacksonIOException.construct(e, this);
      }
    }
    return token;
  }

  @Override
  public final @Nullable JsonToken nextValue() {
    JsonToken token = nextToken();
    return token == JsonToken.PROPERTY_NAME ? nextToken() : token;
  }

  @Override
  public final JsonParser skipChildren() {
    int open = hasToken(JsonToken.START_OBJECT) || hasToken(JsonToken.START_ARRAY) ? 1 : 0;
    while (open > 0 && nextToken() != null) {
      open += currentToken().isStructStart() ? 1 : currentToken().isStructEnd() ? -1 : 0;
    }
    return this;
  }

  @Override
  public final @Nullable String nextName() {
    return nextToken() == JsonToken.PROPERTY_NAME ? currentName() : null;
  }

  @Override
  public final boolean nextName(SerializableString name) {
    return name.getValue().equals(nextName());
  }

  @Override
  public final int nextNameMatch(PropertyNameMatcher matcher) {
    String name = nextName();
    if (name != null) {
      return matcher.matchName(name);
    }
    return hasToken(JsonToken.END_OBJECT)
        ? PropertyNameMatcher.MATCH_END_OBJECT
        : PropertyNameMatcher.MATCH_ODD_TOKEN;
  }

  @Override
  public final <T> T readValueAs(Class<T> type) {
    return objectReadContext().readValue(this, type);
  }

  @Override
  public final <T> T readValueAs(TypeReference<T> type) {
    return objectReadContext().readValue(this, type);
  }

  @Override
  @SuppressWarnings("TypeParameterUnusedInFormals") // Jackson's signature.
  public final <T> T readValueAs(ResolvedType type) {
    return objectReadContext().readValue(this, type);
  }

  @Override
  @SuppressWarnings("TypeParameterUnusedInFormals") // Jackson's signature.
  public final <T extends TreeNode> T readValueAsTree() {
    return objectReadContext().readTree(this);
  }
}
