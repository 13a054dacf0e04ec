package dev.sealant.examples.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.sealant.Checked;
import dev.sealant.JsonValidator;
import dev.sealant.Naming;
import dev.sealant.Tag;
import dev.sealant.Tagged;
import dev.sealant.jackson.InvalidJsonException;
import dev.sealant.jackson.Sealant;
import dev.sealant.jackson.SealantModule;
import dev.sealant.schema.JsonSchema;
import dev.sealant.schema.SchemaValidator;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ReadmeTest {
  @Tagged(key = "type", naming = Naming.SNAKE_CASE)
  sealed interface Payment {
    record Card(@Size(min = 4, max = 4) String last4, @Positive long amount, Currency currency)
        implements Payment {}

    @Tag(value = "bank", aliases = "sepa")
    record BankTransfer(String iban, Optional<String> reference) implements Payment {}
  }

  enum Currency {
    USD,
    EUR,
    GBP
  }

  @Test
  void oneModuleReadsChecksAndExports() throws Exception {
    String json = "{\"iban\": \"DE02\", \"type\": \"sepa\"}";

    ObjectMapper mapper = new ObjectMapper().registerModule(new SealantModule());
    Payment payment = mapper.readValue(json, Payment.class); // or an InvalidJsonException

    JsonValidator<Payment> payments = Sealant.validator(mapper, Payment.class);
    Checked<Payment> checked = payments.check(json); // the value, or every issue
    String schema = JsonSchema.of(payments.shape()).toJson(); // accepts what the reader does

    assertThat(payment).isEqualTo(new Payment.BankTransfer("DE02", Optional.empty()));
    assertThat(checked.toOptional()).contains(payment);
    assertThat(SchemaValidator.of(schema).issues(json)).isEmpty();
  }

  @Test
  void theBadPayloadGivesTheMessageThatIsShown() throws Exception {
    String readme = Manual.read("README.md");
    ObjectMapper mapper = new ObjectMapper().registerModule(new SealantModule());

    assertThatThrownBy(() -> mapper.readValue(block(readme, "json"), Payment[].class))
        .isInstanceOf(InvalidJsonException.class)
        .hasMessage(block(readme, "text").strip());
  }

  private static String block(String page, String language) {
    int start = page.indexOf('\n', page.indexOf("```" + language + "\n")) + 1;
    return page.substring(start, page.indexOf("```", start));
  }
}
