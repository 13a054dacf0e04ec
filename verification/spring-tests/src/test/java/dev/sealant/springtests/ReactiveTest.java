package dev.sealant.springtests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sealant.schema.internal.json.Json;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class ReactiveTest {
  /**
   * Spring's decoder releases the buffer of a malformed Flux body twice, with or without Sealant,
   * and Netty may then stop reading that connection. So no other test gets to use it.
   */
  private final Server server = new Server(List.of());

  @AfterEach
  void stop() {
    server.close();
  }

  @Test
  void monoBodyGetsItsErrors() {
    assertThat(server.post("/mono", "{}").errors())
        .singleElement()
        .asString()
        .startsWith("/type missing_tag");
  }

  @Test
  void fluxBodyIsEchoed() throws IOException {
    assertThat(server.post("/flux", Application.document("good.json")).at())
        .isEqualTo(Json.parse(Application.document("good.json")));
  }

  @Test
  void fluxBodyStopsAtItsFirstBadItem() throws IOException {
    assertThat(server.post("/flux", Application.document("bad.json")).errors())
        .singleElement()
        .asString()
        .startsWith("/type unknown_tag");
  }

  @Test
  void malformedFluxBodyIsAProblem() {
    assertThat(server.post("/flux", "[{'type'").errors())
        .singleElement()
        .asString()
        .contains("malformed_json");
  }
}
