package dev.sealant.schema;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.sealant.JsonValidator;
import dev.sealant.Layout;
import dev.sealant.Stringified;
import dev.sealant.Tag;
import dev.sealant.Tagged;
import dev.sealant.Unknown;
import dev.sealant.jackson.Sealant;
import dev.sealant.jackson.SealantModule;
import dev.sealant.schema.Compatibility.Direction;
import dev.sealant.schema.Compatibility.Side;
import dev.sealant.schema.Compatibility.Verdict;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Past;
import jakarta.validation.constraints.Size;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** What typical changes of a model are reported as. */
class CompatibilityTest {
  private static final String BOTH_WAYS =
      "New readers take all old data.\nOld readers take all new data.";

  private final ObjectMapper mapper = new ObjectMapper().registerModule(new SealantModule());

  private Compatibility compare(Class<?> before, Class<?> after) {
    return Compatibility.of(
        Side.of(Sealant.validator(mapper, before)), Side.of(Sealant.validator(mapper, after)));
  }

  sealed interface Job {
    @Tag("print")
    record Print(int pages) implements Job {}

    @Tag("scan")
    record Scan(int dpi) implements Job {}
  }

  sealed interface OpenJob {
    @Tag("print")
    record Print(int pages) implements OpenJob {}

    @Tag("scan")
    record Scan(int dpi) implements OpenJob {}

    @Unknown
    record Other(String tag, JsonNode json) implements OpenJob {}
  }

  sealed interface FoldingJob {
    @Tag("print")
    record Print(int pages) implements FoldingJob {}

    @Tag("scan")
    record Scan(int dpi) implements FoldingJob {}

    @Tag("fold")
    record Fold() implements FoldingJob {}
  }

  sealed interface OpenFoldingJob {
    @Tag("print")
    record Print(int pages) implements OpenFoldingJob {}

    @Tag("scan")
    record Scan(int dpi) implements OpenFoldingJob {}

    @Tag("fold")
    record Fold(int angle) implements OpenFoldingJob {}

    @Unknown
    record Other(String tag, JsonNode json) implements OpenFoldingJob {}
  }

  @Test
  void aNewVariantBreaksOldReadersOnly() {
    assertThat(compare(Job.class, FoldingJob.class))
        .hasToString(
            """
            New readers take all old data.
            Old readers refuse some new data:
              /type in Fold: The tag "fold" is not known.
                {"type":"fold"}""");
  }

  @Test
  void aSavedSchemaStandsForItsVersion() {
    String released = JsonSchema.of(Sealant.validator(mapper, Job.class).shape()).toJson();
    JsonValidator<FoldingJob> jobs = Sealant.validator(mapper, FoldingJob.class);
    Compatibility change = Compatibility.of(Side.ofSchema(released), Side.of(jobs));
    assertThat(change.verdict(Direction.BACKWARD)).isEqualTo(Verdict.COMPATIBLE);
    assertThat(change.breaks(Direction.FORWARD).get(0).sample()).contains("{\"type\":\"fold\"}");
  }

  @Test
  void refusingUnknownKeysThatWereSkippedIsNamedAsTheBreak() {
    ObjectMapper skipping =
        mapper.copy().disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
    Compatibility change =
        Compatibility.of(
            Side.of(Sealant.validator(skipping, Job.class).shape()),
            Side.of(Sealant.validator(mapper, Job.class).shape()));
    assertThat(change.breaks(Direction.BACKWARD))
        .isNotEmpty()
        .allSatisfy(finding -> assertThat(finding.reason()).startsWith("Unknown keys are refused"));
  }

  @Test
  void anUnknownVariantTakesTheNewOne() {
    assertThat(compare(OpenJob.class, FoldingJob.class).verdict(Direction.FORWARD))
        .isEqualTo(Verdict.COMPATIBLE);
    assertThat(compare(OpenJob.class, OpenFoldingJob.class)).hasToString(BOTH_WAYS);
  }

  @Test
  void droppingTheUnknownVariantIsABreak() {
    assertThat(compare(OpenJob.class, Job.class).report(Direction.BACKWARD))
        .isEqualTo(
            """
            New readers refuse some old data:
              /type in Other: The tag "a" is not known.
                {"type":"a"}""");
  }

  @Test
  void eachBreakHasItsPlaceReasonAndSample() {
    enum Zone {
      NORTH,
      SOUTH,
      WEST
    }
    enum FewerZones {
      NORTH,
      SOUTH
    }
    record Crate(int kg, Zone zone, Optional<String> note) {}
    record SmallCrate(@Max(20) int kg, FewerZones zone) {}
    record Before(List<Crate> crates, String label) {}
    record After(List<SmallCrate> crates, @Size(max = 3) String label) {}
    assertThat(compare(Before.class, After.class))
        .hasToString(
            """
            New readers refuse some old data:
              /label in Before: It must have at most 3 characters.
                {"crates":[],"label":"other"}
              /crates/0/note in Crate: The key "note" is not known.
                {"crates":[{"kg":1,"zone":"NORTH","note":"a"}],"label":"a"}
              /crates/0/kg in Crate: The number must be at most 20.
                {"crates":[{"kg":21,"zone":"NORTH"}],"label":"a"}
              /crates/0/zone in Zone: The value "WEST" is not accepted.
                {"crates":[{"kg":1,"zone":"WEST"}],"label":"a"}
            Old readers take all new data.""");
  }

  @Test
  void aRenameWithAnAliasKeepsOldData() {
    record Before(String name) {}
    record After(@JsonAlias("name") String title) {}
    Compatibility change = compare(Before.class, After.class);
    assertThat(change.verdict(Direction.BACKWARD)).isEqualTo(Verdict.COMPATIBLE);
    assertThat(change.breaks(Direction.FORWARD))
        .extracting(Compatibility.Finding::pointer)
        .containsExactly("/name", "/title");
  }

  @Test
  void anOptionalFieldIsHarmlessWhereUnknownKeysAreSkipped() {
    @JsonIgnoreProperties(ignoreUnknown = true)
    record Before(int id) {}
    @JsonIgnoreProperties(ignoreUnknown = true)
    record After(int id, Optional<String> note) {}
    record Strict(int id) {}
    assertThat(compare(Before.class, After.class)).hasToString(BOTH_WAYS);
    assertThat(compare(Before.class, Strict.class).breaks(Direction.BACKWARD).get(0).sample())
        .contains("{\"id\":1,\"a\":{}}");
  }

  @Test
  void whatAMapKeepsIsData() {
    @JsonIgnoreProperties(ignoreUnknown = true)
    record Note(Optional<String> text) {}
    record Before(Map<String, JsonNode> note) {}
    record After(Note note) {}
    assertThat(compare(Before.class, After.class).breaks(Direction.BACKWARD))
        .extracting(Compatibility.Finding::pointer)
        .containsOnly("/note/text");
  }

  @Tagged(layout = Layout.EXTERNAL)
  sealed interface Tree {
    record Branch(Tree left, Tree right) implements Tree {}

    record Leaf(long value) implements Tree {}
  }

  @Tagged(layout = Layout.EXTERNAL)
  sealed interface SmallTree {
    record Branch(SmallTree left, SmallTree right) implements SmallTree {}

    record Leaf(@Max(9) long value) implements SmallTree {}
  }

  @Test
  void aBreakInARecursiveTypeIsReportedOnceAtItsTop() {
    assertThat(compare(Tree.class, SmallTree.class))
        .hasToString(
            """
            New readers refuse some old data:
              /Leaf/value in Leaf: The number must be at most 9.
                {"Leaf":{"value":10}}
            Old readers take all new data.""");
  }

  @Tagged(layout = Layout.EXTERNAL)
  sealed interface RenamedTree {
    record Branch(RenamedTree left, RenamedTree right) implements RenamedTree {}

    record Tip(long value) implements RenamedTree {}
  }

  @Test
  void aRenamedExternalTagIsOneBreak() {
    assertThat(compare(Tree.class, RenamedTree.class))
        .hasToString(
            """
            New readers refuse some old data:
              /Leaf in Leaf: The key "Leaf" is not known.
                {"Leaf":{"value":1}}
            Old readers refuse some new data:
              /Tip in Tip: The key "Tip" is not known.
                {"Tip":{"value":1}}""");
  }

  sealed interface Alert {
    record Ping() implements Alert {}

    @Tagged(key = "cause")
    sealed interface Fault extends Alert {
      record Heat(int c) implements Alert.Fault {}

      record Jam() implements Alert.Fault {}
    }
  }

  sealed interface HotAlert {
    record Ping() implements HotAlert {}

    @Tagged(key = "cause")
    sealed interface Fault extends HotAlert {
      record Heat(int c) implements HotAlert.Fault {}
    }
  }

  @Test
  void aSecondTagIsAPlaceOfItsOwn() {
    assertThat(compare(Alert.class, HotAlert.class).breaks(Direction.BACKWARD))
        .extracting(Compatibility.Finding::pointer, Compatibility.Finding::reason)
        .containsExactly(tuple("/cause", "The tag \"Jam\" is not known."));
  }

  @Test
  void keysAndTagsInAnyCaseAreCompared() {
    ObjectMapper anyCase =
        JsonMapper.builder()
            .addModule(new SealantModule())
            .enable(
                MapperFeature.ACCEPT_CASE_INSENSITIVE_PROPERTIES,
                MapperFeature.ACCEPT_CASE_INSENSITIVE_VALUES)
            .build();
    Side job = Side.of(Sealant.validator(anyCase, Job.class));
    for (Side other : List.of(Side.of(Sealant.validator(mapper, Job.class)), job)) {
      Compatibility change =
          Compatibility.of(other, Side.of(Sealant.validator(anyCase, FoldingJob.class)));
      assertThat(change.verdict(Direction.BACKWARD)).as("%s", change).isEqualTo(Verdict.COMPATIBLE);
      assertThat(change.verdict(Direction.FORWARD)).as("%s", change).isEqualTo(Verdict.BREAKING);
    }
  }

  @Test
  @SuppressWarnings("UnusedMethod") // The reader calls the constructor.
  void aSampleThatAConstructorRejectsProvesNothing() {
    record Before(String iban, long cents) {
      Before {
        if (!iban.startsWith("DE")) {
          throw new IllegalArgumentException("not German");
        }
      }
    }
    record After(String iban, @Max(9) long cents) {}
    assertThat(compare(Before.class, After.class).report(Direction.BACKWARD))
        .isEqualTo(
            """
            New readers may refuse some old data:
              /cents in Before (undecided): The number must be at most 9. \
            No sample was found that the other version is sure to accept.""");
  }

  @Test
  void aRuleThatNoSchemaCanStateIsProvedByTheReader() {
    record Before(LocalDate day) {}
    record After(@Past LocalDate day) {}
    assertThat(compare(Before.class, After.class).breaks(Direction.BACKWARD).get(0).sample())
        .contains("{\"day\":\"2999-02-03\"}");
    Side before = Side.of(Sealant.validator(mapper, Before.class).shape());
    Side after = Side.of(Sealant.validator(mapper, After.class).shape());
    assertThat(Compatibility.of(before, after).verdict(Direction.BACKWARD))
        .isEqualTo(Verdict.UNDECIDED);
    assertThat(Compatibility.of(after, after)).hasToString(BOTH_WAYS);
  }

  @JsonDeserialize(using = MoneyDeserializer.class)
  static class Money {}

  static class MoneyDeserializer extends JsonDeserializer<Money> {
    @Override
    public Money deserialize(JsonParser parser, DeserializationContext context) throws IOException {
      context.readValue(parser, int.class);
      return new Money();
    }
  }

  @Test
  void whatOnlyCodeRefusesIsNoBreakAgainstASavedSchema() {
    record Fee(Money sum) {}
    JsonValidator<Fee> fees = Sealant.validator(mapper, Fee.class);
    Compatibility same = Compatibility.of(Side.of(fees.shape()), Side.of(fees));
    assertThat(same.verdict(Direction.BACKWARD)).isEqualTo(Verdict.UNDECIDED);
  }

  @Test
  void aChangeInsideAStringIsNeverCalledCompatible() {
    record Before(@Stringified Job job) {}
    record After(@Stringified FoldingJob job) {}
    assertThat(compare(Before.class, Before.class)).hasToString(BOTH_WAYS);
    assertThat(compare(Before.class, After.class).verdict(Direction.FORWARD))
        .isEqualTo(Verdict.UNDECIDED);
  }

  @Test
  void aTypeWithItsOwnDeserializerIsNeverCalledCompatible() {
    record Order(Money price) {}
    assertThat(compare(Order.class, Order.class).undecided(Direction.BACKWARD))
        .extracting(Compatibility.Finding::pointer)
        .containsExactly("/price");
  }
}
