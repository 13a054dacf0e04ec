package dev.sealant.springtests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sealant.schema.internal.json.Json;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class ReactiveTest {
  private final Server server = Server.standard();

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
