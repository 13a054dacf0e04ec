package dev.sealant.service;

import dev.sealant.Naming;
import dev.sealant.OneOf;
import dev.sealant.Tag;
import dev.sealant.Tagged;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.util.Optional;

/** A way to pay. */
@Tagged(naming = Naming.SNAKE_CASE)
public sealed interface Payment {
  record Card(@Size(min = 4, max = 4) String last4, @Positive long amount, Currency currency)
      implements Payment {}

  @Tag("bank")
  record BankTransfer(
      String iban, @Positive long amount, Currency currency, Optional<String> reference)
      implements Payment {}

  record Voucher(String code, @OneOf("shop") String shop) implements Payment {}
}
