package dev.sealant.springtests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sealant.KeySet;
import dev.sealant.ModuleBuilder;
import dev.sealant.OneOf;
import dev.sealant.schema.internal.json.Json;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.context.annotation.Bean;
import org.springframework.core.io.UrlResource;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

class SettingsTest {
  private static Server server;

  @BeforeAll
  static void start() {
    server =
        new Server(
            List.of(Endpoints.class),
            "sealant.only-packages=dev.sealant",
            "sealant.exclude-packages=dev.sealant.elsewhere",
            "sealant.include=" + Application.Plain.class.getName(),
            "sealant.exclude=" + Application.Level.class.getName(),
            "sealant.nullable-by-default=true",
            "sealant.key-sets.regions=eu-1,us-2,ap-3",
            "sealant.max-depth=3",
            "sealant.max-issues=2",
            "sealant.max-buffered-bytes=1MB",
            "sealant.max-echo-length=30",
            "sealant.max-listed-choices=2",
            "sealant.hide-values=true",
            "spring.jackson.deserialization.fail-on-unknown-properties=true",
            "spring.jackson2.deserialization.fail-on-unknown-properties=true",
            "spring.mvc.problemdetails.enabled=true",
            "spring.webflux.problemdetails.enabled=true",
            "springdoc.api-docs.version=openapi_3_0");
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @RestController
  static class Endpoints {
    record Deploy(@OneOf("regions") String region, Object notes) {}

    @PostMapping("/deploy")
    Deploy deploy(@RequestBody Deploy deploy) {
      return deploy;
    }

    @Bean
    static Consumer<ModuleBuilder<?>> moreSettings() {
      return builder -> builder.keySet("sizes", KeySet.of("s"));
    }

    @Bean
    static Consumer<Object> anotherConsumer() {
      return any -> {
        throw new AssertionError("Given " + any);
      };
    }

    record Shirt(@OneOf("sizes") String size) {}

    @PostMapping("/shirt")
    Shirt shirt(@RequestBody Shirt shirt) {
      return shirt;
    }

    record Box(int depth, int height, int width) {}

    @PostMapping("/box")
    Box box(@RequestBody Box box) {
      return box;
    }
  }

  @Test
  void scopeIsSet() {
    assertThat(server.post("/plain", "{\"count\":\"2\"}").errors())
        .singleElement()
        .asString()
        .startsWith("/count wrong_type");
    assertThat(server.get("/levels/LOW").body()).isEqualTo("LOW");
  }

  @Test
  void keySetAndNullnessAreSet() {
    assertThat(server.post("/deploy", "{\"region\":\"eu-1\"}").status()).isEqualTo(200);
    assertThat(server.post("/deploy", "{\"region\":\"secret\"}").errors())
        .singleElement()
        .asString()
        .startsWith("/region unknown_value")
        .contains("eu-1, us-2")
        .doesNotContain("secret", "ap-3");
  }

  @Test
  void beanCanSetWhatNoPropertyCan() {
    assertThat(server.post("/shirt", "{\"size\":\"s\"}").status()).isEqualTo(200);
  }

  @Test
  void limitsAreSet() throws IOException {
    assertThat(server.post("/payments", Application.document("bad.json")).errors())
        .hasSize(3)
        .last()
        .asString()
        .contains(" limit: ");
    assertThat(server.post("/deploy", "{\"notes\":[[[[1]]]]}").errors())
        .singleElement()
        .asString()
        .contains(" limit: ");
  }

  @Test
  void whatJacksonRefusesIsWordedByTheSameSettings() {
    assertThat(
            server
                .post(
                    "/box",
                    "{\"depth\":1,\"height\":1,\"width\":1,\"%s\":1}".formatted("k".repeat(40)))
                .errors())
        .singleElement()
        .asString()
        .endsWith(
            "\""
                + "k".repeat(30)
                + "...\" is not a known key. Expected one of: depth, height and 1 more.");
  }

  @Test
  void parametersHideValuesToo() {
    assertThat(server.get("/limit?currency=secret").errors())
        .singleElement()
        .asString()
        .doesNotContain("secret");
  }

  @Test
  void bootsOwnProblemDetailsStillWork() {
    Server.Answer answer = server.get("/payments");

    assertThat(answer.contentType()).startsWith("application/problem+json");
    assertThat(answer.at("title")).isEqualTo("Method Not Allowed");
  }

  @Test
  void openApi30IsServedWhereItIsAskedFor() {
    Server.Answer docs = server.get("/v3/api-docs");

    assertThat(docs.at("openapi")).asString().startsWith("3.0");
    assertThat(docs.at("components", "schemas", "Card", "properties", "type", "enum"))
        .isEqualTo(List.of("card"));
    assertThat(docs.body()).doesNotContain("x-sealant", "\"const\"");
  }

  @Test
  void misspeltPropertyStopsTheStart() {
    assertThatThrownBy(
            () ->
                new Server(
                        List.of(),
                        "sealant.max-isues=2",
                        "logging.level.root=off",
                        "spring.main.web-application-type=none")
                    .close())
        .hasStackTraceContaining("sealant.max-isues");
  }

  @Test
  void eachSettingOfTheBuilderIsAPropertyWithMetadata() throws Exception {
    List<String> settings =
        Stream.of(ModuleBuilder.class.getDeclaredMethods())
            // These two take code, so a bean sets them.
            .filter(method -> !List.of("build", "scalar", "constraint").contains(method.getName()))
            .map(method -> method.getName().replace("keySet", "keySets"))
            .distinct()
            .toList();
    Class<?> properties = Class.forName("dev.sealant.spring.SealantProperties");
    List<Object> described = new ArrayList<>();
    for (var each :
        Collections.list(
            properties
                .getClassLoader()
                .getResources("META-INF/spring-configuration-metadata.json"))) {
      if (each.getPath()
          .matches(".*/(sealant-spring-boot[^/]*|spring-boot/target/classes)/META-INF/.*")) {
        String text = new UrlResource(each).getContentAsString(StandardCharsets.UTF_8);
        ((List<?>) Json.asObject(Json.parse(text)).get("properties"))
            .forEach(property -> described.add(Json.asObject(property).get("name")));
      }
    }

    assertThat(properties.getRecordComponents())
        .extracting(RecordComponent::getName)
        .containsExactlyInAnyOrderElementsOf(settings);
    assertThat(described)
        .containsExactlyInAnyOrderElementsOf(
            settings.stream()
                .map(name -> "sealant." + name.replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT))
                .toList());
  }
}
