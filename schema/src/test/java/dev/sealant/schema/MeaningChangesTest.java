package dev.sealant.schema;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.sealant.Default;
import dev.sealant.JsonValidator;
import dev.sealant.Layout;
import dev.sealant.Open;
import dev.sealant.Tag;
import dev.sealant.Tagged;
import dev.sealant.Unknown;
import dev.sealant.jackson.Sealant;
import dev.sealant.jackson.SealantModule;
import dev.sealant.schema.Compatibility.Direction;
import dev.sealant.schema.Compatibility.Side;
import dev.sealant.schema.Compatibility.Verdict;
import dev.sealant.schema.JsonSchema.Draft;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Changes after which old data is still accepted, and is read differently. */
class MeaningChangesTest {
  private ObjectMapper mapper =
      new ObjectMapper()
          .registerModule(new SealantModule())
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

  /** The warnings against a saved schema. Both real readers must take each sample. */
  private List<String> warnings(Class<?> before, Class<?> after) {
    JsonValidator<?> old = Sealant.validator(mapper, before);
    JsonValidator<?> current = Sealant.validator(mapper, after);
    String saved = JsonSchema.of(old.shape()).draft(Draft.DRAFT_7).toJson();
    Compatibility change = Compatibility.of(Side.ofSchema(saved), Side.of(current));
    assertThat(change.verdict(Direction.BACKWARD)).as("%s", change).isEqualTo(Verdict.COMPATIBLE);
    assertThat(change.warnings()).allMatch(each -> old.accepts(each.sample().orElseThrow()));
    return change.warnings().stream().map(each -> each.toString().replace("\n  ", " ")).toList();
  }

  sealed interface Job {
    @Tag(value = "print", aliases = "p")
    record Print(int pages) implements Job {}

    record Scan(int dpi) implements Job {}

    @Unknown
    record Other(JsonNode json) implements Job {}
  }

  sealed interface RenamedJob {
    @Tag("print")
    record Print(int pages) implements RenamedJob {}

    record Copy(int dpi) implements RenamedJob {}

    @Unknown
    record Other(JsonNode json) implements RenamedJob {}
  }

  @Test
  void aTagThatHasBecomeUnknown() {
    assertThat(warnings(Job[].class, RenamedJob[].class))
        .containsExactly(
            "/0/type in Print: The tag \"p\" is read as the unknown variant. [{\"type\":\"p\",\"pages\":1}]",
            "/0/type in Scan: The tag \"Scan\" is read as the unknown variant. [{\"type\":\"Scan\",\"dpi\":1}]");
  }

  @Tagged(layout = Layout.EXTERNAL)
  sealed interface Step {
    record Move(int x) implements Step {}

    record Stop() implements Step {}

    record Wait() implements Step {}

    @Unknown
    record Other(JsonNode json) implements Step {}
  }

  @Tagged(layout = Layout.EXTERNAL)
  sealed interface FewerSteps {
    record Wait() implements FewerSteps {}

    @Unknown
    record Other(JsonNode json) implements FewerSteps {}
  }

  @Tagged(layout = Layout.TUPLE)
  sealed interface Row {
    record Move(int x, @Default("0") int y) implements Row {}

    record Stop() implements Row {}

    @Unknown
    record Other(JsonNode json) implements Row {}
  }

  @Tagged(layout = Layout.TUPLE)
  sealed interface FewerRows {
    record Move(int x, @Default("5") int y) implements FewerRows {}

    @Unknown
    record Other(JsonNode json) implements FewerRows {}
  }

  @Test
  void inOtherLayoutsToo() {
    assertThat(warnings(Step.class, FewerSteps.class))
        .containsExactly(
            "/Move in Move: The tag \"Move\" is read as the unknown variant. {\"Move\":{\"x\":1}}",
            "(root) in Stop: The value \"Stop\" is read as an unknown one. \"Stop\"");
    assertThat(warnings(Row.class, FewerRows.class))
        .containsExactly(
            "/2 in Move: Where it is absent, it is read as 5, and was 0. [\"Move\",1]",
            "/0 in Stop: The tag \"Stop\" is read as the unknown variant. [\"Stop\"]");
  }

  enum Zone {
    NORTH,
    WEST
  }

  enum FewerZones {
    NORTH
  }

  @Test
  void aConstantThatHasBecomeUnknown() {
    record Before(Map<String, Open<Zone>> zones) {}
    record After(Map<String, Open<FewerZones>> zones) {}
    assertThat(warnings(Before.class, After.class))
        .containsExactly(
            "/zones/a in Zone: The value \"WEST\" is read as an unknown one. {\"zones\":{\"a\":\"WEST\"}}");
    assertThat(warnings(After.class, Before.class)).isEmpty();
  }

  @Test
  void aRenamedOptionalKeyIsDroppedUnlessItIsAnAlias() {
    record Before(Optional<String> note) {}
    record After(Optional<String> remark) {}
    record Aliased(@JsonAlias("note") Optional<String> remark) {}
    assertThat(warnings(Before.class, After.class))
        .containsExactly(
            "/note in Before: The key \"note\" is skipped, so its value is dropped. {\"note\":\"a\"}");
    assertThat(warnings(Before.class, Aliased.class)).isEmpty();

    mapper =
        JsonMapper.builder()
            .addModule(new SealantModule())
            .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_PROPERTIES)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .build();
    record Plain(Optional<JsonNode> remark) {}
    assertThat(warnings(Before.class, Plain.class))
        .singleElement()
        .asString()
        .contains("\"note\" is skipped");
  }

  @Test
  void aChangedDefault() {
    record Before(@Default("1") int copies) {}
    record After(@Default("2") int copies) {}
    JsonValidator<?> before = Sealant.validator(mapper, Before.class);
    assertThat(Compatibility.of(Side.of(before), Side.of(Sealant.validator(mapper, After.class))))
        .hasToString(
            """
            New readers take all old data.
            Warning: new readers read some old data differently:
              /copies in Before: Where it is absent, it is read as 2, and was 1.
                {}
            Old readers take all new data.""");
  }

  @Test
  void growthIsNoChangeOfMeaning() {
    record Before(int copies, Zone zone, FewerSteps step) {}
    record After(
        @Default("1") long copies, String zone, Step step, @Default("true") boolean staple) {}
    assertThat(warnings(Before.class, After.class)).isEmpty();
  }
}
