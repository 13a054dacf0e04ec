package dev.sealant.examples.matching;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.sealant.Checked;
import dev.sealant.JsonValidator;
import dev.sealant.Layout;
import dev.sealant.jackson.Sealant;
import dev.sealant.jackson.SealantModule;
import dev.sealant.schema.JsonSchema;
import dev.sealant.shape.Shape;
import dev.sealant.shape.Shapes;
import dev.sealant.shape.Union;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Properties of random shapes. {@code -Dsealant.shapes=N} runs them on more. */
class AgreementTest {
  private static final int SHAPES = Integer.getInteger("sealant.shapes", 300);
  private static final int VALUES_PER_SHAPE = 30;

  private final ObjectMapper mapper = new ObjectMapper().registerModule(new SealantModule());
  private final ObjectMapper stock = new ObjectMapper();
  private final SchemaRegistry schemas =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12);

  @Test
  void theGuardTheReaderAndTheSchemaAgreeOnEveryValue() throws IOException {
    int accepted = 0;
    for (int seed = 0; seed < SHAPES; seed++) {
      Sample sample = Sample.of(new Random(seed), 3, true);
      // A validator refuses a root null by a rule of its own, so each value stands in an array.
      Shape shape = Shapes.tuple(sample.shape());
      JsonValidator<Object> reader = Sealant.validator(mapper, shape);
      Schema current = schemas.getSchema(JsonSchema.of(shape).toJson());
      Schema draft7 =
          schemas.getSchema(JsonSchema.of(shape).draft(JsonSchema.Draft.DRAFT_7).toJson());
      for (int i = 0; i < VALUES_PER_SHAPE; i++) {
        List<Object> value = Collections.singletonList(sample.values().get());
        String json = stock.writeValueAsString(value);
        boolean verdict = shape.test(value);
        assertThat(
                List.of(
                    reader.accepts(json),
                    reader.acceptsTree(stock.readTree(json)),
                    accepts(current, json),
                    accepts(draft7, json)))
            .as("seed %s, %s: text, tree, 2020-12, draft-07", seed, json)
            .containsOnly(verdict);
        assertThat(faults(shape.check(value)))
            .as("seed %s, %s", seed, json)
            .isEqualTo(faults(reader.check(json)));
        accepted += verdict ? 1 : 0;
      }
    }
    assertThat(accepted / (double) (SHAPES * VALUES_PER_SHAPE))
        .as("the share of valid values")
        .isBetween(0.3, 0.7);
  }

  @Test
  void aRuntimeValueIsReadBackEqualAndPassesTheOutputSchema() throws IOException {
    int written = 0;
    for (int seed = 0; seed < SHAPES; seed++) {
      // Alternatives may overlap, and then the first one that fits reads what another wrote.
      boolean overlaps = seed % 2 == 0;
      Sample sample = Sample.of(new Random(seed), 3, overlaps);
      Layout layout = Sample.LAYOUTS.get(seed % Sample.LAYOUTS.size());
      Union box =
          Union.builder("Box")
              .layout(layout)
              .variant("Full")
              .field("content", sample.shape())
              .build();
      JsonValidator<Object> reader = Sealant.validator(mapper, box.shape());
      Schema output = schemas.getSchema(JsonSchema.of(box.shape()).output().toJson());
      for (Object content :
          Stream.generate(sample.values())
              .limit(VALUES_PER_SHAPE)
              .filter(sample.shape())
              .toList()) {
        Union.Value value = box.create("Full", new Object[] {content});
        String json = mapper.writeValueAsString(value);
        Object read = reader.parse(json);
        assertThat(stock.readTree(mapper.writeValueAsString(read)))
            .as("seed %s", seed)
            .isEqualTo(stock.readTree(json));
        if (!overlaps) {
          assertThat(read).as("seed %s, %s", seed, json).isEqualTo(value);
        }
        assertThat(accepts(output, json)).as("seed %s, %s", seed, json).isTrue();
        written++;
      }
    }
    assertThat(written).isGreaterThan(SHAPES);
  }

  private static boolean accepts(Schema schema, String json) {
    return schema.validate(json, InputFormat.JSON).isEmpty();
  }

  private static List<String> faults(Checked<?> checked) {
    return checked.issues().stream()
        .map(issue -> issue.pointer() + " " + issue.code())
        .sorted()
        .toList();
  }
}
