package dev.sealant.jackson.suite;

import static dev.sealant.Issue.Code.UNKNOWN_VALUE;
import static dev.sealant.jackson.suite.Cases.json;
import static dev.sealant.jackson.suite.Cases.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sealant.JsonValidator;
import dev.sealant.KeySet;
import dev.sealant.OneOf;
import dev.sealant.jackson.Sealant;
import dev.sealant.jackson.SealantModule;
import dev.sealant.jackson.version.Jacksons;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;

/** Strings that are limited to keys known only at run time. */
class OneOfTest {
  record Deploy(@OneOf("region") String region, List<@OneOf("region") String> replicas) {}

  record Quota(
      Map<@OneOf("region") String, Integer> limits,
      Optional<@OneOf("region") String> home,
      @OneOf("port") Integer port) {}

  @Test
  void fixedListIsCheckedEverywhere() {
    SealantModule module =
        SealantModule.builder().keySet("region", KeySet.of("eu-1", "us-2")).build();
    Setup setup = new Setup(Jacksons.builder().addModule(module).build());
    setup.roundTrip(
        Deploy.class, "{'region':'eu-1','replicas':['us-2']}", new Deploy("eu-1", List.of("us-2")));
    assertThat(setup.check(Deploy.class, "{'region':'eu1','replicas':['mars',1]}"))
        .hasIssues(
            "/region unknown_value", "/replicas/0 unknown_value", "/replicas/1 unknown_value")
        .suggesting("eu-1")
        .expecting("eu-1", "us-2");
  }

  @Test
  void keyStandsForItsValue() {
    Setup setup =
        with(
            SealantModule.builder()
                .keySet("region", KeySet.of("eu-1"))
                .keySet("port", KeySet.entriesOf(Map.of("http", 80))));
    setup.roundTrip(
        Quota.class,
        "{'limits':{'eu-1':1},'port':'http'}",
        new Quota(Map.of("eu-1", 1), Optional.empty(), 80));
    assertThat(setup.check(Quota.class, "{'limits':{'x':1},'home':'x','port':'x'}"))
        .hasIssues("/limits/x unknown_value", "/home unknown_value", "/port unknown_value");
  }

  @Test
  void changingListIsAskedAtEachRead() {
    AtomicReference<KeySet<String>> regions = new AtomicReference<>(KeySet.of("eu-1"));
    Setup setup = with(SealantModule.builder().keySet("region", regions::get));
    JsonValidator<Deploy> deploys = Sealant.validator(setup.mapper(), Deploy.class);
    String json = json("{'region':'ap-3','replicas':[]}");
    assertThat(deploys.accepts(json)).isFalse();
    assertThat(setup.check(Deploy.class, json)).hasOnlyIssue("/region", UNKNOWN_VALUE);
    regions.set(KeySet.of("ap-3"));
    assertThat(deploys.accepts(json)).isTrue();
    assertThat(setup.check(Deploy.class, json)).isValid();
  }

  @Test
  void nameIsBoundOnce() {
    assertThatThrownBy(
            () -> SealantModule.builder().keySet("a", KeySet.of("x")).keySet("a", KeySet.of("y")))
        .isInstanceOf(IllegalArgumentException.class);
  }
}
