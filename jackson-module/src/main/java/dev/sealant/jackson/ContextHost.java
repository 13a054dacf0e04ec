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
import dev.sealant.internal.adapter.ForeignIssues;
import dev.sealant.internal.adapter.Host;
import dev.sealant.internal.adapter.Question;
import dev.sealant.internal.adapter.Review;
import dev.sealant.internal.adapter.Settings;
import dev.sealant.internal.adapter.Trees;
import dev.sealant.internal.model.ForeignForm;
import dev.sealant.internal.report.Messages;
import dev.sealant.internal.token.LentValue;
import dev.sealant.jackson.internal.inspect.ContextReview;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** What a mapper does for core's readers during one call. */
final class ContextHost implements Host, Trees {
  private final JsonParser parser;
  private final DeserializationContext context;
  private final Settings settings;
  private final Messages messages;

  ContextHost(JsonParser parser, DeserializationContext context, Settings settings) {
    this.parser = parser;
    this.context = context;
    this.settings = settings;
    this.messages = settings.messages();
  }

  @Override
  public @Nullable Object read(ForeignForm.Binding binding, LentValue value)
      throws IOException, ForeignIssues {
    ReadBinding ours = ReadBinding.from(binding);
    ParserSource live = value.liveSource() instanceof ParserSource source ? source : null;
    if (live == null) {
      value.hold();
    }
    JsonStreamContext outside = ParserSource.outside(parser);
    // A deserializer for another format may need that format's own parser.
    LentParser lent = live == null || live.isStandard() ? new LentParser(parser, value) : null;
    JsonParser from = lent == null ? parser : lent;
    Object result = null;
    ForeignIssues issues = null;
    try {
      result = ours.read(from, context);
      if (lent != null) {
        lent.settle(null);
      }
    } catch (Exception e) {
      value.throwIfAborted();
      if (Failures.isFaultyDeclaration(e) || (lent == null && Failures.isThrownBy(parser, e))) {
        throw e;
      }
      issues = Failures.issues(e, ours.type, from, context, messages);
    }
    value.throwIfAborted();
    // A deserializer that fails, or is careless, stops anywhere inside its value.
    while (live != null && parser.getParsingContext() != outside) {
      value.passToken();
    }
    if (issues != null) {
      throw issues;
    }
    return result;
  }

  @Override
  public ForeignForm.Binding answering(Question question) {
    return ReadBinding.of(context.constructType(Object.class), question);
  }

  @Override
  public @Nullable Object readKey(ForeignForm.Binding binding, String key)
      throws IOException, ForeignIssues {
    JavaType type = ReadBinding.from(binding).type;
    try {
      return context.findKeyDeserializer(type, null).deserializeKey(key, context);
    } catch (Exception e) {
      if (Failures.isFaultyDeclaration(e)) {
        throw e;
      }
      throw Failures.issues(e, type, null, context, messages);
    }
  }

  @Override
  public @Nullable Review review() {
    if (!ContextReview.isWanted(context, settings)) {
      return null;
    }
    return new ContextReview(
        context,
        settings,
        () -> new ReadMapping(context, settings),
        features -> new ReadMapping(context, settings).with(features),
        new ParserSource(parser).start());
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
