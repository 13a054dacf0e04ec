package dev.sealant.jackson;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.cfg.CoercionAction;
import com.fasterxml.jackson.databind.cfg.CoercionInputShape;
import com.fasterxml.jackson.databind.deser.DeserializationProblemHandler;
import com.fasterxml.jackson.databind.jsontype.NamedType;
import com.fasterxml.jackson.databind.jsontype.TypeIdResolver;
import com.fasterxml.jackson.databind.jsontype.impl.TypeNameIdResolver;
import com.fasterxml.jackson.databind.type.LogicalType;
import com.fasterxml.jackson.databind.util.LinkedNode;
import dev.sealant.internal.adapter.Question;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Answers one of the engine's questions by the mapper's settings and its problem handlers. */
final class ProblemHandlers {
  private ProblemHandlers() {}

  /** Whether the mapper may have an answer about input inside a value that the engine reads. */
  static boolean mayRecover(DeserializationConfig config) {
    return config.getProblemHandlers() != null
        || !config.isEnabled(DeserializationFeature.FAIL_ON_INVALID_SUBTYPE);
  }

  /** The parser is at the first token of the value in question. */
  static @Nullable Object answer(
      Question question, JsonParser parser, DeserializationContext context) throws IOException {
    if (question instanceof Question.UnknownKey key) {
      return unknownKey(key, parser, context);
    } else if (question instanceof Question.UnknownTag tag) {
      return unknownTag(tag, context);
    }
    return unknownConstant((Question.UnknownConstant) question, parser, context);
  }

  private static Object unknownKey(
      Question.UnknownKey unknown, JsonParser parser, DeserializationContext context)
      throws IOException {
    JsonDeserializer<?> deserializer =
        context.findNonContextualValueDeserializer(context.constructType(unknown.owner()));
    for (DeserializationProblemHandler handler : handlers(context)) {
      if (handler.handleUnknownProperty(
          context, parser, deserializer, unknown.owner(), unknown.key())) {
        return true;
      }
    }
    return context.isEnabled(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
        ? Question.DECLINED
        : true;
  }

  private static @Nullable Object unknownTag(
      Question.UnknownTag unknown, DeserializationContext context) throws IOException {
    if (!context.isEnabled(DeserializationFeature.FAIL_ON_INVALID_SUBTYPE)) {
      return null;
    }
    JavaType union = context.constructType(unknown.union());
    List<NamedType> names = new ArrayList<>();
    unknown.variants().forEach((name, type) -> names.add(new NamedType(type, name)));
    TypeIdResolver ids =
        TypeNameIdResolver.construct(context.getConfig(), union, names, false, true);
    String known = "known type ids = " + unknown.variants().keySet();
    for (DeserializationProblemHandler handler : handlers(context)) {
      JavaType chosen =
          unknown.tag() == null
              ? handler.handleMissingTypeId(context, union, ids, known)
              : handler.handleUnknownTypeId(context, union, unknown.tag(), ids, known);
      if (chosen != null) {
        return chosen.hasRawClass(Void.class) ? null : chosen.getRawClass();
      }
    }
    return Question.DECLINED;
  }

  private static @Nullable Object unknownConstant(
      Question.UnknownConstant unknown, JsonParser parser, DeserializationContext context)
      throws IOException {
    Class<?> type = unknown.type();
    String text = parser.getText();
    if (unknown.place() == Question.Place.IN_JACKSONS_VALUE
        && (context.isEnabled(DeserializationFeature.READ_UNKNOWN_ENUM_VALUES_AS_NULL)
            || (text.isBlank() && coercion(text, type, context) != CoercionAction.Fail))) {
      return null;
    }
    String why = "not one of the values accepted for the enum";
    for (DeserializationProblemHandler handler : handlers(context)) {
      Object answer =
          unknown.place() == Question.Place.MAP_KEY
              ? handler.handleWeirdKey(context, type, text, why)
              : parser.hasToken(JsonToken.VALUE_STRING)
                  ? handler.handleWeirdStringValue(context, type, text, why)
                  : handler.handleWeirdNumberValue(context, type, parser.getNumberValue(), why);
      if (answer != DeserializationProblemHandler.NOT_HANDLED) {
        return answer;
      }
    }
    return Question.DECLINED;
  }

  private static CoercionAction coercion(
      String blank, Class<?> type, DeserializationContext context) {
    return blank.isEmpty()
        ? context.findCoercionAction(LogicalType.Enum, type, CoercionInputShape.EmptyString)
        : context.findCoercionFromBlankString(LogicalType.Enum, type, CoercionAction.Fail);
  }

  private static List<DeserializationProblemHandler> handlers(DeserializationContext context) {
    List<DeserializationProblemHandler> all = new ArrayList<>();
    for (LinkedNode<DeserializationProblemHandler> node = context.getConfig().getProblemHandlers();
        node != null;
        node = node.next()) {
      all.add(node.value());
    }
    return all;
  }
}
