package dev.sealant.examples.manual;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.sealant.Checked;
import dev.sealant.JsonValidator;
import dev.sealant.examples.tutorial.Delivery;
import dev.sealant.jackson.Sealant;
import dev.sealant.jackson.SealantModule;
import org.junit.jupiter.api.Test;

/** The tutorial's Java. Its commands are run by the command line's tests. */
class TutorialTest {
  private static String answer(String json) {
    ObjectMapper mapper = new ObjectMapper().registerModule(new SealantModule());
    JsonValidator<Delivery> deliveries = Sealant.validator(mapper, Delivery.class);

    Checked<Delivery> checked = deliveries.check(json);
    String answer =
        checked.isValid() ? "Sending " + checked.orPanic() : checked.issues().get(0).message();
    return answer;
  }

  @Test
  void aValidatorGivesTheValueOrItsIssues() {
    assertThat(answer("{\"type\":\"locker\",\"number\":12}"))
        .isEqualTo("Sending Locker[number=12]");
    assertThat(answer("{\"type\":\"lokcer\"}")).contains("Did you mean \"locker\"?");
  }
}
