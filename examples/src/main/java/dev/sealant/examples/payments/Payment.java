package dev.sealant.examples.payments;

import dev.sealant.Naming;
import dev.sealant.Tag;
import dev.sealant.Tagged;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.util.Optional;

/**
 * A payment, tagged by {@code "type"}: {@code {"type": "card", "last4": "4242", "amount": 1250,
 * "currency": "EUR"}}.
 */
@Tagged(key = "type", naming = Naming.SNAKE_CASE)
public sealed interface Payment {
  /** A card payment. The amount is in the currency's smallest unit. */
  record Card(@Size(min = 4, max = 4) String last4, @Positive long amount, Currency currency)
      implements Payment {}

  /** A transfer. It is written as "bank"; older clients still send "sepa". */
  @Tag(value = "bank", aliases = "sepa")
  record BankTransfer(String iban, Optional<String> reference) implements Payment {}

  enum Currency {
    USD,
    EUR,
    GBP
  }
}
