package dev.sealant.examples.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.sealant.jackson.InvalidJsonException;
import dev.sealant.jackson.SealantModule;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The steps of docs/migrating.md. */
class AdoptionTest {
  enum Tier {
    STANDARD,
    GOLD
  }

  record Guest(String name, Tier tier) {}

  private static final String BY_ORDINAL = "{\"name\":\"Ada\",\"tier\":1}";

  @Test
  void reportOnly() throws Exception {
    List<String> log = new ArrayList<>();
    SealantModule module =
        SealantModule.builder()
            .reportOnly((type, issues) -> log.add(type.getSimpleName() + ": " + issues))
            .build();

    assertThat(new ObjectMapper().registerModule(module).readValue(BY_ORDINAL, Guest.class).tier())
        .isEqualTo(Tier.GOLD);
    assertThat(log).singleElement().asString().startsWith("Tier: [/tier");
  }

  @Test
  void optIn() throws Exception {
    SealantModule module = SealantModule.builder().optIn(true).include(Guest.class).build();

    assertThatThrownBy(
            () -> new ObjectMapper().registerModule(module).readValue(BY_ORDINAL, Guest.class))
        .isInstanceOf(InvalidJsonException.class);
  }
}
