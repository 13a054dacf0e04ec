package dev.sealant.kafka;

import dev.sealant.Layout;
import dev.sealant.Tag;
import dev.sealant.Tagged;
import jakarta.validation.constraints.Positive;

/** The models of these tests. */
final class Events {
  private Events() {}

  sealed interface Payment {
    int id();
  }

  @Tag("card")
  record Card(int id, @Positive long amount) implements Payment {}

  @Tag("bank")
  record Bank(int id, String iban) implements Payment {}

  @Tagged(layout = Layout.DETACHED)
  sealed interface Hook {}

  @Tag("push")
  record Push(String branchName) implements Hook {}

  @Tag("ping")
  record Ping() implements Hook {}
}
