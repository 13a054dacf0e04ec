package dev.sealant.jackson;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.TokenBuffer;
import dev.sealant.internal.adapter.ForeignIssues;
import dev.sealant.internal.adapter.Host;
import dev.sealant.internal.adapter.Trees;
import dev.sealant.internal.model.ForeignForm;
import dev.sealant.internal.report.Messages;
import dev.sealant.internal.report.Position;
import dev.sealant.jackson.internal.version.JacksonApi;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** What a mapper does for core's readers during one call. */
final class ContextHost implements Host, Trees {
  private final JsonParser parser;
  private final DeserializationContext context;
  private final Messages messages;

  ContextHost(JsonParser parser, DeserializationContext context, Messages messages) {
    this.parser = parser;
    this.context = context;
    this.messages = messages;
  }

  @Override
  public @Nullable Object read(ForeignForm.Binding binding) throws IOException, ForeignIssues {
    JsonStreamContext outside = ParserSource.outside(parser);
    try {
      Object value = read(ReadBinding.from(binding), parser);
      leave(outside);
      return value;
    } catch (ForeignIssues e) {
      leave(outside);
      throw e;
    }
  }

  /** A deserializer that fails, or is careless, stops anywhere inside its value. */
  private void leave(JsonStreamContext outside) throws IOException {
    while (parser.getParsingContext() != outside && parser.nextToken() != null) {
      // Each step is the work.
    }
  }

  @Override
  public @Nullable Object read(ForeignForm.Binding binding, Tokens tokens)
      throws IOException, ForeignIssues {
    TokenBuffer buffer = context.bufferForInputBuffering(parser).overrideParentContext(null);
    tokens.copyTo(new GeneratorSink(buffer));
    try (JsonParser copy = JacksonApi.replay(buffer, context)) {
      copy.nextToken();
      return read(ReadBinding.from(binding), copy);
    }
  }

  private @Nullable Object read(ReadBinding binding, JsonParser from)
      throws IOException, ForeignIssues {
    try {
      return binding.read(from, context);
    } catch (Exception e) {
      throw Failures.issues(
          e, binding.type, ParserSource.position(from.currentTokenLocation()), messages);
    }
  }

  @Override
  public @Nullable Object readKey(ForeignForm.Binding binding, String key)
      throws IOException, ForeignIssues {
    JavaType type = ReadBinding.from(binding).type;
    try {
      return context.findKeyDeserializer(type, null).deserializeKey(key, context);
    } catch (Exception e) {
      throw Failures.issues(e, type, Position.NONE, messages);
    }
  }

  @Override
  public Trees trees() {
    return this;
  }

  @Override
  public Object object() {
    return context.getNodeFactory().objectNode();
  }

  @Override
  public boolean put(Object object, String key, @Nullable Object value) {
    return ((ObjectNode) object).replace(key, (JsonNode) value) == null;
  }

  @Override
  public Object array() {
    return context.getNodeFactory().arrayNode();
  }

  @Override
  public void add(Object array, @Nullable Object value) {
    ((ArrayNode) array).add((JsonNode) value);
  }

  @Override
  public Object scalar(@Nullable Object value) {
    JsonNodeFactory nodes = context.getNodeFactory();
    if (value instanceof String text) {
      return nodes.textNode(text);
    } else if (value instanceof Integer number) {
      return nodes.numberNode(number);
    } else if (value instanceof Double number) {
      return nodes.numberNode(number);
    } else if (value instanceof Boolean bool) {
      return nodes.booleanNode(bool);
    } else if (value instanceof Long number) {
      return nodes.numberNode(number);
    } else if (value instanceof BigInteger number) {
      return nodes.numberNode(number);
    } else if (value instanceof BigDecimal number) {
      return DecimalNode.valueOf(number);
    } else if (value instanceof byte[] bytes) {
      return nodes.binaryNode(bytes);
    }
    return value == null ? nodes.nullNode() : nodes.pojoNode(value);
  }
}
