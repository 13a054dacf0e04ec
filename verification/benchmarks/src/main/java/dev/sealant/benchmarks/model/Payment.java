package dev.sealant.benchmarks.model;

import com.dslplatform.json.CompiledJson;
import dev.sealant.Naming;
import dev.sealant.Tag;
import dev.sealant.Tagged;
import io.avaje.jsonb.Json;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.util.Optional;

/** The payment of the examples, with the annotations that DSL-JSON and avaje-jsonb need. */
@Tagged(naming = Naming.SNAKE_CASE)
@CompiledJson(discriminator = "type")
@Json(typeProperty = "type")
@Json.SubType(type = Payment.Card.class, name = "card")
@Json.SubType(type = Payment.BankTransfer.class, name = "bank")
public sealed interface Payment {
  @CompiledJson(name = "card")
  record Card(@Size(min = 4, max = 4) String last4, @Positive long amount, Currency currency)
      implements Payment {}

  @Tag(value = "bank", aliases = "sepa")
  @CompiledJson(name = "bank")
  record BankTransfer(String iban, Optional<String> reference) implements Payment {}

  enum Currency {
    USD,
    EUR,
    GBP
  }
}
