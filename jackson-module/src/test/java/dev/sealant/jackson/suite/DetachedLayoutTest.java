package dev.sealant.jackson.suite;

import static dev.sealant.jackson.suite.Cases.assertFaulty;
import static dev.sealant.jackson.suite.Cases.json;
import static dev.sealant.jackson.suite.Cases.roundTrip;
import static dev.sealant.jackson.suite.Cases.write;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.sealant.Checked;
import dev.sealant.JsonValidator;
import dev.sealant.Layout;
import dev.sealant.Naming;
import dev.sealant.Panic;
import dev.sealant.Tag;
import dev.sealant.Tagged;
import dev.sealant.Unknown;
import dev.sealant.jackson.Sealant;
import dev.sealant.jackson.version.Jacksons;
import dev.sealant.match.Variants;
import jakarta.validation.constraints.Size;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** {@code {"ref":"main"}}, with the tag {@code push} in a header. */
class DetachedLayoutTest {
  @Tagged(layout = Layout.DETACHED, naming = Naming.SNAKE_CASE)
  sealed interface Hook {
    @Tag(aliases = "pushed")
    record Push(@Size(min = 2) String ref, Optional<Ping> cause) implements Hook {}

    record Ping() implements Hook {}

    @Tag(prefix = "check_")
    record Check(String tag, int run) implements Hook {}

    @Tagged(key = "action", naming = Naming.SNAKE_CASE)
    sealed interface Issues extends Hook {}

    record Opened(int number) implements Issues {}
  }

  @Tagged(layout = Layout.DETACHED)
  sealed interface Open {
    record Known() implements Open {}

    @Unknown
    record Other(String tag, JsonNode json) implements Open {}
  }

  private static <T> JsonValidator<T> validator(Class<T> type) {
    return Sealant.validator(Cases.DEFAULT.mapper(), type);
  }

  private static List<String> issues(Checked<?> checked) {
    return checked.issues().stream().map(issue -> issue.pointer() + " " + issue.code()).toList();
  }

  private final JsonValidator<Hook> hooks = validator(Hook.class);

  @Test
  void tagChoosesTheVariantInEveryWayIn() {
    Hook push = new Hook.Push("main", Optional.of(new Hook.Ping()));
    String body = json("{'ref':'main','cause':{}}");
    for (int i = 0; i < 50; i++) {
      assertThat(hooks.forTag("push").parse(body.getBytes(UTF_8))).isEqualTo(push);
    }
    assertThat(hooks.forTag("pushed").tryParse(body)).contains(push);
    assertThat(hooks.forTag("push").checkTree(Jacksons.tree(body)).orPanic()).isEqualTo(push);
    assertThat(
            hooks
                .forTag("push")
                .checkItems(
                    new ByteArrayInputStream(("[" + body + "," + body + "]").getBytes(UTF_8)))
                .map(Checked::orPanic))
        .containsExactly(push, push);
    assertThat(hooks.forTag("issues").parse(json("{'number':1,'action':'opened'}")))
        .isEqualTo(new Hook.Opened(1));
  }

  @Test
  void bodyIsCheckedAsItsVariant() {
    assertThat(issues(hooks.forTag("push").check(json("{'ref':'m','x':1}"))))
        .containsExactly("/ref constraint", "/x unknown_field");
    assertThat(hooks.forTag("ping").accepts(json("{'ref':'main'}"))).isFalse();
  }

  @Test
  void unknownOrAbsentTagIsAnIssue() {
    Checked<Hook> misspelt = hooks.forTag("psuh").check("{}");
    assertThat(issues(misspelt)).containsExactly(" unknown_tag");
    assertThat(misspelt.issues().get(0).suggestion()).contains("push");
    assertThat(issues(hooks.forTag(null).check("{}"))).containsExactly(" missing_tag");
    assertThat(hooks.check("{}").issues().get(0).message()).contains("forTag");
  }

  @Test
  void familyAndUnknownVariantKeepTheTag() {
    Hook check = hooks.forTag("check_run").parse(json("{'run':1}"));
    Open other = validator(Open.class).forTag("new").parse("[1]");

    assertThat(check).isEqualTo(new Hook.Check("check_run", 1));
    assertThat(other).isEqualTo(new Open.Other("new", Jacksons.tree("[1]")));
    assertThat(Variants.tagOf(check)).isEqualTo("check_run");
  }

  @Test
  void bodyAloneIsWrittenAndALoneVariantNeedsNoTag() throws Exception {
    assertThat(write(new Hook.Check("check_run", 1))).isEqualTo("{'run':1}");
    assertThat(write(new Hook.Opened(1))).isEqualTo("{'action':'opened','number':1}");
    assertThat(write(new Open.Other("new", Jacksons.tree("[1]")))).isEqualTo("[1]");
    roundTrip(Hook.Push.class, "{'ref':'main'}", new Hook.Push("main", Optional.empty()));
  }

  @Test
  void shapeForATagIsThatOfItsBody() {
    assertThat(hooks.forTag("push").shape().test(Map.of("ref", "main"))).isTrue();
    assertThat(hooks.forTag("ping").shape().test(Map.of("ref", "main"))).isFalse();
    assertThat(hooks.forTag("nope").shape().test(Map.of())).isFalse();
  }

  record Batch(List<Hook> hooks) {}

  @Test
  void whatHasNoPlaceForATagIsRefusedAtFirstUse() {
    assertFaulty(Batch.class, "Hook has its tag outside the JSON");
    assertThatThrownBy(() -> validator(Job.class).forTag("print").check("{}"))
        .isInstanceOf(Panic.class)
        .hasMessageContaining("forTag is for @Tagged(layout = DETACHED)");
  }
}
