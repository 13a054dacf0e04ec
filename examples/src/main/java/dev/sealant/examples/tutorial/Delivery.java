package dev.sealant.examples.tutorial;

import dev.sealant.Naming;
import dev.sealant.Tagged;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Positive;
import java.util.Optional;

@Tagged(naming = Naming.SNAKE_CASE)
public sealed interface Delivery {
  record Home(@NotBlank String address, Speed speed, Optional<String> note) implements Delivery {}

  record Locker(@Positive int number) implements Delivery {}

  enum Speed {
    STANDARD,
    EXPRESS
  }
}
