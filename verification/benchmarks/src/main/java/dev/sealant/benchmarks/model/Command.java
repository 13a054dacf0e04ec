package dev.sealant.benchmarks.model;

import dev.sealant.Naming;
import dev.sealant.Tagged;
import dev.sealant.examples.payments.Payment;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Optional;

/** The body of a small API request. */
@Tagged(naming = Naming.SNAKE_CASE)
public sealed interface Command {
  record PlaceOrder(
      @Size(min = 1, max = 40) String customer,
      @Size(min = 1) List<Line> lines,
      boolean gift,
      Payment payment)
      implements Command {}

  record CancelOrder(@Positive long order, Optional<String> reason) implements Command {}

  record Line(@Size(min = 1, max = 20) String sku, @Positive int quantity) {}
}
