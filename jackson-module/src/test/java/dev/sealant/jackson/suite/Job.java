package dev.sealant.jackson.suite;

import dev.sealant.Naming;
import dev.sealant.Tagged;

/** The union that most cases use. */
@Tagged(naming = Naming.SNAKE_CASE)
sealed interface Job {
  record Print(int pages) implements Job {}

  record Scan(int dpi) implements Job {}
}
