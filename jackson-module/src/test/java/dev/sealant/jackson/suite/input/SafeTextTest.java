package dev.sealant.jackson.suite.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sealant.Issue;
import dev.sealant.ModuleBuilder;
import dev.sealant.Panic;
import dev.sealant.jackson.SealantModule;
import dev.sealant.jackson.suite.input.Inputs.Payment;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class SafeTextTest {
  private static final String ESCAPES = "\\u001b[2J\\n\\u202e\\u009b";

  record Pin(String digits) {
    Pin {
      if (digits.length() != 4) {
        throw new IllegalArgumentException("Not a PIN: " + digits);
      }
    }
  }

  record Plugin(Class<?> type) {}

  @Test
  void controlCharactersNeverReachAMessageRaw() {
    for (String json :
        List.of(
            "{\"type\": \"#\"}",
            "{\"type\": \"cash\", \"coins\": \"#\"}",
            "{\"type\": \"cash\", \"coins\": 1, \"#\": 1}")) {
      assertThatThrownBy(() -> Inputs.payments().parse(json.replace("#", ESCAPES)))
          .message()
          .hasLineCount(2)
          .contains(ESCAPES)
          .doesNotContain("\u001b", "\u202e", "\u009b");
    }
    assertThatThrownBy(
            () ->
                Inputs.validator(SealantModule.builder(), Pin.class)
                    .parse("{\"digits\": \"" + ESCAPES + "\"}"))
        .hasMessageEndingWith("Not a PIN: " + ESCAPES);
  }

  @Test
  void valuesCanBeLeftOutOfMessages() {
    ModuleBuilder<SealantModule> secret = SealantModule.builder().hideValues(true);
    List<Issue> issues = new ArrayList<>();
    for (String json :
        List.of(
            "{\"type\": \"s3cret\"}",
            "{\"type\": s3cret}",
            "\"s3cret\"",
            "{\"type\": \"card\", \"holder\": 7357, \"amount\": -7357, \"currency\": \"s3cret\", \"on\": \"s3cret\"}",
            "{\"type\": \"cash\", \"coins\": 73577357735773}")) {
      issues.addAll(Inputs.validator(secret, Payment.class).check(json).issues());
    }
    issues.addAll(Inputs.validator(secret, Pin.class).check("{\"digits\": \"s3cret\"}").issues());

    assertThat(issues).hasSize(9);
    assertThat(issues.toString()).doesNotContain("s3cret", "7357");
  }

  @Test
  void noInputNamesAClassToLoad() {
    assertThatThrownBy(
            () ->
                Inputs.validator(SealantModule.builder(), Plugin.class)
                    .check("{\"type\": \"java.lang.String\"}"))
        .isInstanceOf(Panic.class)
        .hasMessageContaining("name a class to load");
    assertThat(
            Inputs.payments()
                .check("{\"type\": \"" + Payment.Cash.class.getName() + "\", \"coins\": 1}")
                .issues())
        .extracting(Issue::code)
        .containsExactly(Issue.Code.UNKNOWN_TAG);
  }
}
