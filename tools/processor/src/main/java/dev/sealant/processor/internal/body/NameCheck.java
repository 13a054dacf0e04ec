package dev.sealant.processor.internal.body;

import dev.sealant.KeySet;
import dev.sealant.internal.match.MatchMessages;
import dev.sealant.match.Variants;
import dev.sealant.processor.internal.declare.Hierarchy;
import dev.sealant.shape.Union;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Reports a constant name that is sure to be a panic: misspelt, or declared twice. */
record NameCheck(Declarations declarations) {
  void check(Call call) {
    if (call.is(KeySet.class, "parse", "describe", "descriptionOf")
        || call.is(Union.class, "create", "fieldNames")) {
      checkUse(call);
    } else if (call.is(Variants.class, "as", "tryAs")) {
      checkTag(call.first(), call.arguments().get(1));
    } else if (Declarations.makesKeySet(call)) {
      checkDistinct(
          Objects.requireNonNullElse(call.names(), List.of()), MatchMessages::repeatedKey);
    } else if (call.is(Union.Builder.class, "build")) {
      List<Expression> tags =
          Declarations.builderChain(call).stream()
              .map(Declarations::tagsOf)
              .filter(Objects::nonNull)
              .flatMap(List::stream)
              .toList();
      checkDistinct(tags, MatchMessages::repeatedVariant);
    }
  }

  private void checkUse(Call call) {
    String name = call.first().string();
    if (name == null) {
      return;
    }
    Place place = call.first().place();
    List<Expression> arguments = call.is(Union.class, "create") ? call.varargs() : null;
    declarations.resolve(
        call.receiver(),
        declared -> {
          place.error(declared.faultOf(name));
          List<String> fields = declared.fields().get(name);
          if (arguments != null && fields != null && fields.size() != arguments.size()) {
            place.error(MatchMessages.wrongCount(name, fields, arguments.size()));
          }
        });
  }

  private void checkTag(Expression value, Expression tag) {
    String name = tag.string();
    SourceTags tags = SourceTags.of(Hierarchy.elementOf(value.type()));
    if (name != null && tags != null && !tags.hasUnknown()) {
      tag.place().error(tags.faultOf(name));
    }
  }

  private static void checkDistinct(List<Expression> names, UnaryOperator<String> fault) {
    Set<String> seen = new HashSet<>();
    for (Expression each : names) {
      String name = Objects.requireNonNull(each.string());
      if (!seen.add(name)) {
        each.place().error(fault.apply(name));
      }
    }
  }
}
