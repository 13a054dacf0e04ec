package dev.sealant.jackson.suite;

import static dev.sealant.jackson.suite.Cases.json;
import static dev.sealant.jackson.suite.Cases.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.sealant.Default;
import dev.sealant.Tag;
import dev.sealant.Tagged;
import dev.sealant.jackson.InvalidJsonException;
import dev.sealant.jackson.Sealant;
import dev.sealant.jackson.SealantModule;
import dev.sealant.jackson.version.Jacksons;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** An opt-in module takes the types that ask for it, and no others. */
class OptInTest {
  private static final Setup OPT_IN =
      with(SealantModule.builder().optIn(true).include(Listed.class));
  private static final ObjectMapper MAPPER = OPT_IN.mapper();

  enum Colour {
    RED,
    GREEN
  }

  sealed interface Bare {}

  record Dot(int x) implements Bare {}

  @Tagged
  sealed interface Job {}

  record Paint(Colour colour, Optional<Bare> where) implements Job {}

  sealed interface Named {}

  @Tag("one")
  record One() implements Named {}

  record Two() implements Named {}

  record Order(Job job, int n) {}

  record Defaulted(@Default("7") int n) {}

  record Listed(int n) {}

  @Test
  void plainEnumsAndSealedTypesStayWithJackson() throws Exception {
    assertThat(MAPPER.readValue("1", Colour.class)).isEqualTo(Colour.GREEN);
    assertThatThrownBy(() -> MAPPER.readValue(json("'blue'"), Colour.class))
        .isNotInstanceOf(InvalidJsonException.class);
    assertThat(OPT_IN.write(new Dot(1))).isEqualTo("{'x':1}");
    assertThat(MAPPER.readValue(json("{'x':'1'}"), Dot.class)).isEqualTo(new Dot(1));
  }

  @Test
  void annotatedAndIncludedTypesAreTakenWithAllThatTheyHold() {
    OPT_IN.roundTrip(
        Job.class,
        "{'type':'Paint','colour':'RED','where':{'type':'Dot','x':1}}",
        new Paint(Colour.RED, Optional.of(new Dot(1))));
    assertThat(OPT_IN.check(Job[].class, "[{'type':'Paint','colour':1},{}]"))
        .hasIssues("/0/colour unknown_value", "/1/type missing_tag");
    assertThat(OPT_IN.check(Defaulted.class, "{}")).hasValue(new Defaulted(7));
    assertThat(OPT_IN.check(Listed.class, "{'n':'1'}")).hasIssues("/n wrong_type");
  }

  @Test
  void oneAnnotatedVariantSpeaksForItsUnion() {
    OPT_IN.roundTrip(Named.class, "{'type':'Two'}", new Two());
  }

  @Test
  void recordThatOnlyHoldsSuchATypeStaysWithJackson() throws Exception {
    assertThat(
            MAPPER.readValue(json("{'job':{'type':'Paint','colour':'RED'},'n':'2'}"), Order.class))
        .isEqualTo(new Order(new Paint(Colour.RED, Optional.empty()), 2));
    assertThatThrownBy(() -> MAPPER.readValue(json("{'job':{'type':'Pint'}}"), Order.class))
        .isInstanceOf(InvalidJsonException.class)
        .hasMessageContaining("/job/type");
  }

  @Test
  void validatorTakesAnyRoot() {
    assertThat(Sealant.validator(MAPPER, Colour.class).accepts("1")).isFalse();
    assertThat(Sealant.validator(MAPPER, Bare.class).parse(json("{'type':'Dot','x':1}")))
        .isEqualTo(new Dot(1));
    assertThat(Sealant.validator(MAPPER, Order.class).check(json("{'n':'2'}")).issues()).hasSize(2);
  }

  @Tagged(key = "kind")
  interface Tagging {}

  @Test
  void mixInCounts() throws Exception {
    ObjectMapper mapper =
        Jacksons.builder()
            .addMixIn(Bare.class, Tagging.class)
            .addModule(SealantModule.builder().optIn(true).build())
            .build();

    assertThat(mapper.writeValueAsString(new Dot(1))).isEqualTo(json("{'kind':'Dot','x':1}"));
  }
}
