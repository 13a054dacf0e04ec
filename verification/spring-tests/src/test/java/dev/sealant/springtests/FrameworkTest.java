package dev.sealant.springtests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sealant.spring.SealantAutoConfiguration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.context.annotation.Import;
import org.springframework.util.ClassUtils;

class FrameworkTest {
  @Test
  void frameworkAnswersAsItDoesWithoutSealant() {
    try (Server without =
        new Server(
            List.of(),
            "spring.autoconfigure.exclude=" + SealantAutoConfiguration.class.getName())) {
      assertThat(without.get("/limit?currency=EURO").status()).as("Sealant is off").isEqualTo(200);

      assertThat(answers(Server.standard()))
          .containsExactlyElementsOf(answers(without))
          .map(Server.Answer::status)
          .containsExactly(200, 200, 200, 200, 200, 200, 200, 404, 405, 400, 204, 400, 400);
    }
  }

  /** Spring logs a warning for an annotation that names a class of the absent web stack. */
  @Test
  void theImportsLoadWithOneWebStack() {
    assertThat(SealantAutoConfiguration.class.getAnnotation(Import.class).value()).isNotEmpty();
  }

  @Test
  void everitAndItsDependenciesAreNotBroughtIn() {
    assertThat(
            List.of(
                "org.everit.json.schema.Schema",
                "org.json.JSONObject",
                "org.joda.time.DateTime",
                "org.apache.commons.collections.Bag"))
        .noneMatch(name -> ClassUtils.isPresent(name, null));
  }

  private static List<Server.Answer> answers(Server server) {
    return Stream.of(
            server.get("/actuator"),
            server.get("/actuator/health"),
            server.get("/actuator/health/liveness"),
            server.get("/actuator/health/ping"),
            server.get("/actuator/info"),
            server.get("/actuator/loggers/ROOT"),
            server.get("/framework"),
            server.get("/nowhere"),
            server.get("/payments"),
            server.get("/other?size=s&status=OK&count=many"),
            server.post("/actuator/loggers/shop", "{\"configuredLevel\":\"debug\"}"),
            server.post("/actuator/loggers/shop", "{\"configuredLevel\":\"loud\"}"),
            server.post("/actuator/loggers/shop", "{\"configuredLevel\":"))
        .map(
            answer ->
                new Server.Answer(answer.status(), answer.contentType(), steady(answer.body())))
        .toList();
  }

  /** Without what differs from one request or server to the next. */
  private static String steady(String body) {
    return body.replaceAll("\"(timestamp|requestId)\":\"[^\"]*\"|127\\.0\\.0\\.1:\\d+", "");
  }
}
