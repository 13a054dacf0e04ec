package dev.sealant.jackson.suite.input;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.sealant.JsonValidator;
import dev.sealant.ModuleBuilder;
import dev.sealant.Naming;
import dev.sealant.Tagged;
import dev.sealant.jackson.Sealant;
import dev.sealant.jackson.SealantModule;
import jakarta.validation.constraints.Positive;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;

/** The model and the clean document that the tests of untidy input start from. */
final class Inputs {
  enum Currency {
    USD,
    EUR
  }

  @Tagged(naming = Naming.SNAKE_CASE)
  sealed interface Payment {
    record Card(String holder, @Positive BigDecimal amount, Currency currency, LocalDate on)
        implements Payment {}

    record Cash(int coins) implements Payment {}
  }

  static final String CLEAN =
      """
      {
        "type": "card",
        "holder": "Zoë Café",
        "amount": 12.50,
        "currency": "EUR",
        "on": "2024-01-31"
      }
      """;

  static final Payment VALUE =
      new Payment.Card(
          "Zoë Café", new BigDecimal("12.50"), Currency.EUR, LocalDate.of(2024, 1, 31));

  private Inputs() {}

  static <T> JsonValidator<T> validator(ModuleBuilder<SealantModule> module, Class<T> type) {
    return Sealant.validator(
        JsonMapper.builder()
            .enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .addModule(module.build())
            .build(),
        type);
  }

  static JsonValidator<Payment> payments() {
    return validator(SealantModule.builder(), Payment.class);
  }

  static InputStream stream(String text) {
    return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
  }
}
