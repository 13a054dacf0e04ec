package dev.sealant.springtests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sealant.OneOf;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

class StartupTest {
  @EnableAutoConfiguration
  @RestController
  static class Parcels {
    record Faulty(@OneOf("nowhere") String depot) {}

    sealed interface Parcel {
      record Box(int size) implements Parcel {}
    }

    static class Van {
      public Parcel parcel;
    }

    /** Logging is set up by the time that beans are made. */
    @Bean
    LogLines log() {
      return new LogLines("dev.sealant");
    }

    @PostMapping("/faulty")
    void faulty(@RequestBody Faulty faulty) {}

    @PostMapping("/parcel")
    Van parcel(@RequestBody Parcel parcel) {
      return new Van();
    }
  }

  @Test
  void startNamesFaultyAndTakenTypesAndTheDocumentSurvives() {
    try (Server server = new Server(Parcels.class, List.of(), "logging.level.dev.sealant=debug")) {
      assertThat(server.context.getBean(LogLines.class).lines)
          .satisfiesExactly(
              line ->
                  assertThat(line)
                      .contains("Parcels#faulty", "no key set is bound to @OneOf(\"nowhere\")"),
              line ->
                  assertThat(line)
                      .startsWith("Sealant takes " + Parcels.Parcel.class.getName())
                      .containsPattern("Box +strict +\\w+"),
              line ->
                  assertThat(line)
                      .startsWith("Sealant leaves " + Parcels.Van.class.getName())
                      .containsPattern("Parcel +strict"));
      Server.Answer docs = server.get("/v3/api-docs");
      assertThat(docs.at("components", "schemas", "Faulty", "properties", "depot", "type"))
          .isEqualTo("string");
      assertThat(docs.at("components", "schemas", "Parcel", "discriminator", "propertyName"))
          .isEqualTo("type");
    }
  }
}
