package dev.sealant.examples.manual;

import static dev.sealant.Panic.panic;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.sealant.Checked;
import dev.sealant.Issue;
import dev.sealant.JsonValidator;
import dev.sealant.Panic;
import dev.sealant.examples.payments.Payment;
import dev.sealant.jackson.Sealant;
import dev.sealant.jackson.SealantModule;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ErrorsTest {
  private static final Pattern CODE_ROW =
      Pattern.compile("(?m)^\\| `([a-z_]+)` \\|[^|]*\\| (?:`(.*)` )?\\|$");

  private final ObjectMapper mapper = new ObjectMapper().registerModule(new SealantModule());
  private final JsonValidator<Payment> payments = Sealant.validator(mapper, Payment.class);

  @Test
  void anIssueSaysWhereWhatAndWhatWasMeant() {
    Checked<Payment> checked = payments.check("{\"type\": \"crad\"}");
    Issue issue = checked.issues().get(0);

    assertThat(issue.pointer()).isEqualTo("/type");
    assertThat(issue.code()).isEqualTo(Issue.Code.UNKNOWN_TAG);
    assertThat(issue.expected()).containsExactly("card", "bank");
    assertThat(issue.suggestion()).contains("card");
  }

  @Test
  void anIssueIsWrittenAsAnObject() throws Exception {
    assertThat(mapper.writeValueAsString(payments.check("{\"type\": \"bank\"}").issues()))
        .isEqualTo(
            """
        [{"pointer":"/iban","code":"missing_field","message":"the required key \\"iban\\" is missing.",\
        "line":1,"column":1,"expected":["iban"],"rule":"required","arguments":{"key":"iban"}}]""");
  }

  @Test
  void anOutcomeIsWrittenAsAUnion() throws Exception {
    assertThat(mapper.writeValueAsString(new Checked.Valid<>(5)))
        .isEqualTo("{\"type\":\"Valid\",\"value\":5,\"valid\":true}");
    Checked<Payment> invalid = payments.check("{}");
    assertThat(mapper.writeValueAsString(invalid))
        .isEqualTo(
            "{\"type\":\"Invalid\",\"issues\":"
                + mapper.writeValueAsString(invalid.issues())
                + ",\"valid\":false}");
  }

  @Test
  void everyCodeIsListedAndItsExampleGivesIt() throws IOException {
    List<String> listed = new ArrayList<>();
    for (Matcher row = CODE_ROW.matcher(Manual.read("docs/errors.md")); row.find(); ) {
      listed.add(row.group(1));
      if (row.group(2) != null) {
        assertThat(payments.check(row.group(2)).issues())
            .extracting(issue -> issue.code().toString())
            .containsExactly(row.group(1));
      }
    }
    assertThat(listed).isEqualTo(Arrays.stream(Issue.Code.values()).map(Object::toString).toList());
  }

  static int port(Map<String, Integer> settings) {
    return settings.containsKey("port") ? settings.get("port") : panic("No port is set.");
  }

  @Test
  void aPanicStandsForAValue() {
    assertThat(port(Map.of("port", 80))).isEqualTo(80);
    assertThatThrownBy(() -> port(Map.of()))
        .isInstanceOf(Panic.class)
        .hasMessage("No port is set.");
  }

  @Test
  void linesAreCheckedOneByOne() {
    InputStream in =
        new ByteArrayInputStream(
            "{}\n{\"type\":\"bank\",\"iban\":\"X\"}\n".getBytes(StandardCharsets.UTF_8));
    List<Payment> accepted = new ArrayList<>();
    List<String> log = new ArrayList<>();

    payments
        .checkLines(in)
        .forEach(
            checked -> {
              checked.toOptional().ifPresent(accepted::add);
              checked.issues().forEach(issue -> log.add(issue.toString()));
            });

    assertThat(accepted).containsExactly(new Payment.BankTransfer("X", Optional.empty()));
    assertThat(log)
        .containsExactly(
            "/type (line 1): the tag \"type\" is missing. Expected one of: card, bank.");
  }
}
