package dev.sealant.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sealant.JsonValidator;
import dev.sealant.conformance.generate.Documents;
import dev.sealant.conformance.judge.Judges;
import dev.sealant.conformance.zoo.Model;
import dev.sealant.conformance.zoo.WireForms;
import dev.sealant.match.Variants;
import dev.sealant.schema.JsonSchema;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Round trip and agreement for a union whose tag is outside the JSON, one tag at a time. */
class DetachedLawTest {
  @ParameterizedTest
  @ValueSource(strings = {"Push", "check_run", "later"})
  void eachTagsBodyFollowsTheLaws(String tag) throws IOException {
    Model model = Model.of(WireForms.Detached.class);
    JsonValidator<Object> reader = model.validator().forTag(tag);
    Predicate<String> ofTag = Judges.sealant(JsonSchema.of(reader.shape()).toJson());
    Predicate<String> written = Judges.sealant(JsonSchema.of(reader.shape()).output().toJson());
    int valid = 0;

    for (String document : new Documents(reader.shape()).texts(150)) {
      Optional<Object> value = reader.tryParse(document);
      assertThat(ofTag.test(document)).as(document).isEqualTo(value.isPresent());
      if (value.isPresent()) {
        valid++;
        String json = model.write(value.get());
        assertThat(written).accepts(json);
        assertThat(model.validator().forTag(Variants.tagOf(value.get())).parse(json))
            .isEqualTo(value.get());
      }
    }
    assertThat(valid).isGreaterThan(10);
  }

  @Test
  void wholeUnionsSchemaHasEachBodyUnderItsTag() {
    String schema = JsonSchema.of(Model.of(WireForms.Detached.class).validator().shape()).toJson();

    assertThat(schema.replaceAll("\\s", ""))
        .contains(
            "\"anyOf\":[{\"$ref\":\"#/$defs/Push\",\"title\":\"Push\"},"
                + "{\"$ref\":\"#/$defs/Check\",\"title\":\"check_*\"},"
                + "{\"$ref\":\"#/$defs/Other\",\"title\":\"*\"}]");
  }
}
