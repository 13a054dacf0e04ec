package dev.sealant.conformance;

import static dev.sealant.conformance.generate.BigModels.work;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.sealant.Issue;
import dev.sealant.JsonValidator;
import dev.sealant.conformance.generate.BigModels;
import dev.sealant.jackson.Sealant;
import dev.sealant.jackson.SealantModule;
import dev.sealant.schema.JsonSchema;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Models of thousands of types are read and written on a default stack. Ten times the types take
 * about ten times the work, which is measured as allocated bytes.
 */
class BigModelTest {

  private static final double MOST_GROWTH = 15;

  private static final String DOCUMENT =
      "{\"type\":\"Root\",\"first\":{\"n\":1,\"next\":{\"n\":2,\"others\":[]},\"others\":[]}}";

  private static ObjectMapper mapper() {
    return JsonMapper.builder().addModule(new SealantModule()).build();
  }

  private static long firstUse(String model) throws Exception {
    Class<?> type = BigModels.type(model);
    return work(
        () -> {
          ObjectMapper mapper = mapper();
          Object value = mapper.readValue(DOCUMENT, type);
          assertThat(mapper.readValue(mapper.writeValueAsString(value), type)).isEqualTo(value);
          return assertThat(
                  Sealant.validator(mapper, type).check(DOCUMENT.replace("2", "true")).issues())
              .extracting(Issue::pointer)
              .containsExactly("/first/next/n");
        });
  }

  @Test
  void recordsThatReferToEachOtherAreReadAndWritten() throws Exception {
    // The first use of all loads the library's own classes.
    firstUse("Small");
    assertThat(firstUse("Large") / (double) firstUse("Small")).isLessThan(MOST_GROWTH);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void longChainIsRead(boolean throughMapper) throws Exception {
    Class<?> type = BigModels.type("Chain");
    String end = "{\"type\":\"End\"}";
    work(
        () -> {
          ObjectMapper mapper = mapper();
          JsonValidator<?> validator = Sealant.validator(mapper, type);
          Object value = throughMapper ? mapper.readValue(end, type) : validator.parse(end);
          assertThat(mapper.writerFor(type).writeValueAsString(value)).isEqualTo(end);
          return assertThat(
                  validator
                      .check(
                          "{\"type\":\"Root\",\"first\":"
                              + "{\"next\":".repeat(99)
                              + "1"
                              + "}".repeat(100))
                      .issues())
              .extracting(Issue::pointer)
              .containsExactly("/first" + "/next".repeat(99));
        });
  }

  @Test
  void variantThatJacksonBindsIsResolvedWhenItIsMet() throws Exception {
    String json = "{\"type\":\"Known\",\"@id\":1,\"name\":null,\"inner\":{\"type\":\"End\"}}";
    ObjectMapper mapper = mapper();
    Object value = mapper.readValue(json, BigModels.type("Fallback"));

    assertThat(mapper.readTree(mapper.writeValueAsString(value))).isEqualTo(mapper.readTree(json));
  }

  @Test
  void plainRecordsAreCheckedAndExported() throws Exception {
    JsonValidator<?> validator = Sealant.validator(mapper(), BigModels.type("Plain0"));
    work(
        () ->
            assertThat(validator.check("{\"n\":1,\"next\":[{\"next\":[]}]}").issues())
                .extracting(Issue::pointer)
                .containsExactly("/next/0/n"));
    work(
        () ->
            assertThat(JsonSchema.of(validator.shape()).output().toJson().contains("Plain1999"))
                .isTrue());
  }
}
