package dev.sealant.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.sealant.examples.catalogue.Corpus;
import dev.sealant.examples.payments.Payment;
import dev.sealant.jackson.InvalidJsonException;
import dev.sealant.jackson.SealantModule;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** The payments example, as the manual shows it. */
class PaymentsTest {
  private static List<Payment> read(Path file) throws IOException {
    ObjectMapper mapper = new ObjectMapper().registerModule(new SealantModule());
    List<Payment> payments = mapper.readValue(file.toFile(), new TypeReference<List<Payment>>() {});
    return payments;
  }

  @Test
  void theGoodFileIsRead() throws IOException {
    assertThat(read(Corpus.checkout().resolve("examples/payments/good.json")))
        .containsExactly(
            new Payment.Card("4242", 1250, Payment.Currency.EUR),
            new Payment.BankTransfer("DE89370400440532013000", Optional.of("Invoice 1042")),
            new Payment.BankTransfer("GB33BUKB20201555555555", Optional.empty()),
            new Payment.Card("0005", 990, Payment.Currency.USD));
  }

  @Test
  void theBadFileGivesItsThreeIssues() {
    assertThatThrownBy(() -> read(Corpus.checkout().resolve("examples/payments/bad.json")))
        .isInstanceOfSatisfying(
            InvalidJsonException.class,
            e ->
                assertThat(e.issues())
                    .extracting(
                        issue ->
                            issue.pointer()
                                + " "
                                + issue.line()
                                + " "
                                + issue.code()
                                + " "
                                + issue.suggestion().orElse("-"))
                    .containsExactly(
                        "/0/type 2 unknown_tag card",
                        "/1/currency 7 unknown_value USD",
                        "/2/amount 11 wrong_type -"));
  }
}
