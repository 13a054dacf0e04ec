package dev.sealant.models;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.sealant.Checked;
import dev.sealant.Issue;
import dev.sealant.JsonValidator;
import dev.sealant.schema.JsonSchema;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Round trip, agreement and key order, for beans, Lombok's classes and Kotlin's. */
class LawsTest {
  private static final SchemaRegistry NETWORKNT =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12);

  /** These add to their initial value, so reading what they wrote gives more than was written. */
  private static final Set<Type> GROWING = Set.of(Beans.Setterless.class, Beans.Merged.class);

  private static Schema schema(JsonSchema schema) {
    return NETWORKNT.getSchema(schema.toJson());
  }

  @ParameterizedTest(name = "{1} on {0}")
  @MethodSource("dev.sealant.models.Catalog#all")
  void theLawsHold(Jackson jackson, Catalog.Model model) {
    for (Type type : List.of(model.type(), model.held())) {
      JsonValidator<Object> validator = jackson.sealant().validator(type);
      Schema input = schema(JsonSchema.of(validator.shape()));
      Schema output = schema(JsonSchema.of(validator.shape()).output());
      for (String value : Mutations.of(model.json())) {
        JsonNode tree =
            Mutations.tree(type.equals(model.type()) ? value : "{\"value\":" + value + "}");
        String json = tree.toString();
        Checked<Object> checked = validator.check(json);
        assertThat(faults(validator.check(Mutations.reversed(tree))))
            .as("key order: %s", json)
            .isEqualTo(faults(checked));
        if (input.validate(tree).isEmpty() && !isUndescribed(model, checked)) {
          assertThat(checked.issues()).as("the schema accepts %s", json).isEmpty();
        }
        if (checked.isValid() && !GROWING.contains(model.type())) {
          String written = jackson.sealant().write(type, checked.orPanic());
          assertThat(output.validate(Mutations.tree(written))).as("output: %s", written).isEmpty();
          assertThat(input.validate(Mutations.tree(written))).as("input: %s", written).isEmpty();
          assertThat(jackson.sealant().write(type, validator.parse(written)))
              .as("round trip: %s", json)
              .isEqualTo(written);
        }
      }
    }
  }

  /** What no schema can see: a constructor's own check, and the spellings that are the mapper's. */
  private static boolean isUndescribed(Catalog.Model model, Checked<Object> checked) {
    return model.type().equals(Beans.Times.class)
        || GROWING.contains(model.type())
        || checked.issues().stream()
            .allMatch(
                issue -> issue.code() == Issue.Code.REJECTED || issue.pointer().endsWith("/link"));
  }

  private static List<String> faults(Checked<Object> checked) {
    return checked.issues().stream()
        .map(issue -> issue.pointer() + " " + issue.code())
        .sorted()
        .toList();
  }
}
