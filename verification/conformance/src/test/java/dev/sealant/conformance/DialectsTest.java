package dev.sealant.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sealant.JsonValidator;
import dev.sealant.conformance.generate.Documents;
import dev.sealant.conformance.judge.Departures;
import dev.sealant.conformance.judge.Judges;
import dev.sealant.conformance.zoo.Annotated;
import dev.sealant.conformance.zoo.Envelopes;
import dev.sealant.conformance.zoo.Layouts;
import dev.sealant.conformance.zoo.Model;
import dev.sealant.conformance.zoo.Tags;
import dev.sealant.conformance.zoo.Values;
import dev.sealant.conformance.zoo.WireForms;
import dev.sealant.schema.JsonSchema;
import dev.sealant.schema.internal.export.ForeignSchemas;
import dev.sealant.schema.internal.export.OpenApiComponents;
import dev.sealant.schema.internal.export.OpenApiExtras;
import dev.sealant.schema.internal.json.Json;
import dev.sealant.shape.Shape;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The dialects that describe fewer spellings than the reader takes describe no wrong ones. */
class DialectsTest {
  /** OpenAPI has one case for a key, and an unknown variant keeps the case that it came in. */
  static Stream<Model> models() {
    return Model.all().stream()
        .filter(
            model ->
                !(model.foldsCase()
                    && List.of(
                            Tags.Defaulted.class,
                            Envelopes.Two.class,
                            Envelopes.Optionals.class,
                            WireForms.Families.class)
                        .contains(model.type())));
  }

  @ParameterizedTest
  @MethodSource("models")
  void whatIsWrittenPassesTheOpenApiComponents(Model model) throws IOException {
    JsonValidator<Object> reader = model.validator();
    Predicate<String> asOutput = components(reader.shape(), true);
    Predicate<String> asInput = components(reader.shape(), false);
    for (String document : new Documents(reader.shape()).texts(40)) {
      Optional<Object> value = reader.tryParse(document);
      if (value.isPresent()) {
        String written = model.write(value.get());
        assertThat(asOutput).accepts(written);
        assertThat(asInput.test(written)).as(written).isEqualTo(model.roundTrips());
      }
    }
  }

  /** OpenAPI 3.1's components are 2020-12 schemas, so a validator can run them as they are. */
  private static Predicate<String> components(Shape shape, boolean output) {
    List<Shape> shapes = List.of(shape);
    OpenApiComponents components =
        OpenApiComponents.of(
            shapes, shapes, false, ForeignSchemas.NONE, OpenApiExtras.NONE, Set.of());
    Map<String, Object> root =
        new HashMap<>(output ? components.output(shape) : components.input(shape));
    root.put("components", Map.of("schemas", components.schemas()));
    return Judges.networknt(Json.compact(root));
  }

  @ParameterizedTest
  @ValueSource(
      classes = {
        Layouts.Internal.class, Layouts.External.class, Layouts.Untagged.class, Tags.Numbered.class,
        Tags.Alert.class, Tags.Defaulted.class, Tags.OpenExternal.class, Values.Keys.class,
        Annotated.WithDefault.class, Envelopes.Internal.class, Envelopes.Two.class,
            Envelopes.ByProperty.class
      })
  void theReaderTakesWhatTheStructuredOutputSchemaAccepts(Class<?> type) {
    JsonValidator<Object> reader = Model.of(type).validator();
    String schema = JsonSchema.of(reader.shape()).structuredOutput().toJson();
    assertThat(Judges.metaschemaErrors(schema)).isEmpty();
    assertThat(schema).doesNotContain("oneOf", "allOf", "\"not\"", "\"default\"", "\"const\"");
    assertThat(
            new Documents(reader.shape())
                .texts(300).stream().filter(Departures.forNetworknt(Judges.networknt(schema))))
        .isNotEmpty()
        .allMatch(reader::accepts);
  }
}
