package dev.sealant.jackson.suite;

import static dev.sealant.Issue.Code.MISSING_FIELD;
import static dev.sealant.Issue.Code.WRONG_TYPE;
import static dev.sealant.jackson.suite.Cases.check;
import static dev.sealant.jackson.suite.Cases.json;
import static dev.sealant.jackson.suite.Cases.roundTrip;
import static dev.sealant.jackson.suite.Cases.with;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import dev.sealant.Default;
import dev.sealant.JsonValidator;
import dev.sealant.jackson.Sealant;
import dev.sealant.jackson.suite.Job.Scan;
import dev.sealant.jackson.version.Jacksons;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** What a component makes of an absent key and of null, and what is written when it is empty. */
class AbsenceTest {
  sealed interface Row {}

  record Plain(String v) implements Row {}

  record Tree(JsonNode v) implements Row {}

  record Maybe(Optional<String> v) implements Row {}

  record Numbers(OptionalInt i, OptionalLong l, OptionalDouble d) implements Row {}

  record OrNull(@Nullable String v) implements Row {}

  record Stated(@JsonProperty(required = true) @Nullable String v) implements Row {}

  record Patch(Optional<JsonNode> v) implements Row {}

  record Preset(@Default("[]") List<String> v) implements Row {}

  record Rich(
      @Default("{\"type\":\"scan\",\"dpi\":300}") Job v,
      @Default("0.10") BigDecimal sum,
      @Default("\"a\"") @Nullable String text)
      implements Row {}

  private static final Setup NON_EMPTY =
      with(mapper -> Jacksons.include(mapper, JsonInclude.Include.NON_EMPTY));

  @Test
  void plainComponentIsRequiredAndNotNull() {
    assertThat(check(Row.class, "{'type':'Plain'}")).hasOnlyIssue("/v", MISSING_FIELD);
    assertThat(check(Row.class, "{'type':'Plain','v':null}")).hasOnlyIssue("/v", WRONG_TYPE);
    NON_EMPTY.roundTrip(Row.class, "{'type':'Plain','v':''}", new Plain(""));
  }

  @Test
  void treeTakesNullAsANode() {
    roundTrip(Row.class, "{'type':'Tree','v':null}", new Tree(NullNode.getInstance()));
    assertThat(check(Row.class, "{'type':'Tree'}")).hasOnlyIssue("/v", MISSING_FIELD);
  }

  @Test
  void optionalIsEmptyAndLeftOut() {
    roundTrip(Row.class, "{'type':'Maybe'}", new Maybe(Optional.empty()));
    roundTrip(Row.class, "{'type':'Maybe','v':'a'}", new Maybe(Optional.of("a")));
    assertThat(check(Row.class, "{'type':'Maybe','v':null}")).hasValue(new Maybe(Optional.empty()));
    roundTrip(
        Row.class,
        "{'type':'Numbers'}",
        new Numbers(OptionalInt.empty(), OptionalLong.empty(), OptionalDouble.empty()));
    roundTrip(
        Row.class,
        "{'type':'Numbers','i':1,'l':2,'d':0.5}",
        new Numbers(OptionalInt.of(1), OptionalLong.of(2), OptionalDouble.of(0.5)));
  }

  @Test
  void nullableIsNullAndWrittenAsTheMapperSays() {
    assertThat(check(Row.class, "{'type':'OrNull'}")).hasValue(new OrNull(null));
    roundTrip(Row.class, "{'type':'OrNull','v':null}", new OrNull(null));
    NON_EMPTY.roundTrip(Row.class, "{'type':'OrNull'}", new OrNull(null));
  }

  @Test
  void requiredNullableMustBeStated() {
    assertThat(check(Row.class, "{'type':'Stated'}")).hasOnlyIssue("/v", MISSING_FIELD);
    NON_EMPTY.roundTrip(Row.class, "{'type':'Stated','v':null}", new Stated(null));
  }

  @Test
  void optionalTreeTellsNullFromAbsent() {
    roundTrip(Row.class, "{'type':'Patch'}", new Patch(Optional.empty()));
    roundTrip(
        Row.class, "{'type':'Patch','v':null}", new Patch(Optional.of(NullNode.getInstance())));
  }

  @Test
  void defaultStandsForAnAbsentKeyAndIsAlwaysWritten() {
    assertThat(NON_EMPTY.check(Row.class, "{'type':'Preset'}"))
        .hasValue(new Preset(List.of()))
        .isWrittenAs("{'type':'Preset','v':[]}");
    assertThat(check(Row.class, "{'type':'Preset','v':null}")).hasOnlyIssue("/v", WRONG_TYPE);
    assertThat(check(Row.class, "{'type':'Rich'}"))
        .hasValue(new Rich(new Scan(300), new BigDecimal("0.10"), "a"));
    assertThat(check(Row.class, "{'type':'Rich','text':null}"))
        .hasValue(new Rich(new Scan(300), new BigDecimal("0.10"), null));
  }

  @Test
  void valuesDoNotShareADefault() {
    JsonValidator<Preset> presets = Sealant.validator(Cases.DEFAULT.mapper(), Preset.class);
    presets.parse(json("{'type':'Preset'}")).v().add("changed");
    assertThat(presets.parse(json("{'type':'Preset'}")).v()).isEmpty();
  }
}
