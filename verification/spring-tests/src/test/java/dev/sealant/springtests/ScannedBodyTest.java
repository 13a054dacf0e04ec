package dev.sealant.springtests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

class ScannedBodyTest {
  public sealed interface Probe {
    /** It says who built it, if it is asked to. */
    record Note(String text) implements Probe {
      public Note {
        if (text.equals("who")) {
          boolean scanned =
              StackWalker.getInstance()
                  .walk(
                      frames ->
                          frames.anyMatch(
                              each -> each.getClassName().endsWith(".DocumentScanner")));
          text = scanned ? "scanner" : "parser";
        }
      }
    }
  }

  @RestController
  static class Probes {
    @PostMapping("/probes")
    String first(@RequestBody List<Probe> probes) {
      return ((Probe.Note) probes.get(0)).text();
    }
  }

  @Test
  void aHotBodyIsScannedAndAFaultyOneFailsAsEver() {
    String who = "[{\"type\":\"Note\",\"text\":\"who\"}]";
    String large = "[{\"type\":\"Note\",\"text\":\"é\"}" + " ".repeat(150_000) + "]";
    try (Server server = new Server(List.of(Probes.class))) {
      assertThat(server.post("/probes", who).body()).isEqualTo("parser");
      assertThat(server.post("/probes", large).status()).isEqualTo(200);
      assertThat(server.post("/probes", large).status()).isEqualTo(200);

      assertThat(server.post("/probes", who).body()).isEqualTo("scanner");
      assertThat(server.post("/probes", "[{\"type\":\"Note\",\"text\":1}]").errors())
          .singleElement()
          .asString()
          .contains("/0/text wrong_type");
      assertThat(server.post("/probes", "").status()).isEqualTo(400);
    }
  }
}
