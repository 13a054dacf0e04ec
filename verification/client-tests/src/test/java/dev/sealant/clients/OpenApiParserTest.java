package dev.sealant.clients;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sealant.examples.catalogue.Example;
import dev.sealant.examples.payments.Payment;
import dev.sealant.schema.OpenApi;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.parser.OpenAPIV3Parser;
import io.swagger.v3.parser.core.models.ParseOptions;
import io.swagger.v3.parser.core.models.SwaggerParseResult;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** swagger-parser, which most OpenAPI tools on the JVM are built on, reads every export. */
class OpenApiParserTest {
  static Stream<Arguments> exports() {
    Stream<Type> models =
        Stream.of(
            LayoutsTypeScriptTest.Everything.class,
            LayoutsTypeScriptTest.Shelf.class,
            LayoutsTypeScriptTest.Site.class,
            LayoutsTypeScriptTest.Bag.class,
            UntaggedTypeScriptTest.Thing.class,
            CornersTypeScriptTest.Corners.class,
            AwkwardTextTypeScriptTest.Odd.class);
    return Stream.concat(Arrays.stream(Example.values()).map(Example::type), models)
        .flatMap(type -> Arrays.stream(OpenApi.Version.values()).map(v -> Arguments.of(type, v)));
  }

  @ParameterizedTest
  @MethodSource("exports")
  void thereIsNoMessageInEitherDirection(Type type, OpenApi.Version version) throws Exception {
    OpenApi input = OpenApi.of(Exports.shape(type)).version(version);
    for (String json : List.of(input.toJson(), input.output().toJson())) {
      SwaggerParseResult result = parse(json);

      assertThat(result.getMessages()).isEmpty();
      List<String> names = new ArrayList<>();
      Exports.MAPPER
          .readTree(json)
          .at("/components/schemas")
          .fieldNames()
          .forEachRemaining(names::add);
      assertThat(result.getOpenAPI().getComponents().getSchemas()).containsOnlyKeys(names);
    }
  }

  @ParameterizedTest
  @EnumSource
  void theDiscriminatorMapsEveryTag(OpenApi.Version version) {
    String json = OpenApi.of(Exports.shape(Payment.class)).version(version).toJson();

    Schema<?> payment = parse(json).getOpenAPI().getComponents().getSchemas().get("Payment");

    assertThat(payment.getDiscriminator().getPropertyName()).isEqualTo("type");
    assertThat(payment.getDiscriminator().getMapping())
        .isEqualTo(
            Map.of(
                "card", "#/components/schemas/Card",
                "bank", "#/components/schemas/BankTransfer",
                "sepa", "#/components/schemas/BankTransfer"));
  }

  @Test
  void theParserDoesObjectToAKeywordOfAnotherVersion() {
    String json = OpenApi.of(Exports.shape(Payment.class)).toJson();

    assertThat(parse(json.replaceFirst("\"3\\.1\\.\\d\"", "\"3.0.3\"")).getMessages()).isNotEmpty();
  }

  private static SwaggerParseResult parse(String json) {
    ParseOptions options = new ParseOptions();
    options.setValidateInternalRefs(true);
    return new OpenAPIV3Parser().readContents(json, null, options);
  }
}
