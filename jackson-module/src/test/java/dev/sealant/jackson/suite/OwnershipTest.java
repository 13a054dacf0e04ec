package dev.sealant.jackson.suite;

import static dev.sealant.Issue.Code.MISSING_FIELD;
import static dev.sealant.Issue.Code.UNKNOWN_FIELD;
import static dev.sealant.Issue.Code.WRONG_TYPE;
import static dev.sealant.jackson.suite.Cases.check;
import static dev.sealant.jackson.suite.Cases.json;
import static dev.sealant.jackson.suite.Cases.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.DeserializationFeature;
import dev.sealant.Default;
import dev.sealant.ModuleBuilder;
import dev.sealant.jackson.Sealant;
import dev.sealant.jackson.SealantModule;
import dev.sealant.jackson.suite.Job.Scan;
import dev.sealant.jackson.version.Jacksons;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Which types the module takes, and the builder's steps for adopting it. */
class OwnershipTest {
  private static final String HERE = OwnershipTest.class.getPackageName();

  record Loose(int n, String text) {}

  record Deep(Map<String, List<Optional<Job>>> jobs, Loose loose) {}

  record Marked(@Default("1") int n) {}

  record Constrained(@Min(1) int n) {}

  record Legacy(Job job, String note, @NotNull String name, int n, List<String> tags) {}

  record Outer(Job job, Loose loose) {}

  private static Object read(Setup setup, Class<?> type, String json) throws Exception {
    return setup.mapper().readValue(json(json), type);
  }

  @Test
  void typeThatHoldsNothingOfOursIsJacksons() throws Exception {
    assertThat(read(Cases.DEFAULT, Loose.class, "{'n':'2'}")).isEqualTo(new Loose(2, null));
    assertThat(read(Cases.DEFAULT, Constrained.class, "{'n':0}")).isEqualTo(new Constrained(0));
  }

  @Test
  void sealedTypeAtAnyDepthMakesAllOfAValueOurs() {
    assertThat(check(Deep.class, "{'jobs':{},'loose':{'n':'2'}}"))
        .hasIssues("/loose/n wrong_type", "/loose/text missing_field");
    assertThat(check(Marked.class, "{'n':'2'}")).hasOnlyIssue("/n", WRONG_TYPE);
  }

  @Test
  void validatorAndBuilderMakeAnyTypeARoot() throws Exception {
    assertThat(
            Sealant.validator(Cases.DEFAULT.mapper(), Loose.class)
                .check(json("{'n':'2'}"))
                .issues())
        .hasSize(2);
    assertThat(read(Cases.DEFAULT, Loose.class, "{'n':'2'}")).isEqualTo(new Loose(2, null));
    assertThat(with(SealantModule.builder().include(Loose.class)).check(Loose[].class, "[{'n':1}]"))
        .hasOnlyIssue("/0/text", MISSING_FIELD);
  }

  @Test
  void otherPackagesAndExcludedTypesAreJacksons() throws Exception {
    for (ModuleBuilder<SealantModule> module :
        List.of(
            SealantModule.builder().onlyPackages("com.example"),
            SealantModule.builder().onlyPackages(HERE.substring(0, HERE.length() - 1)),
            SealantModule.builder().excludePackages(HERE),
            SealantModule.builder().exclude(Job.class))) {
      assertThat(with(module).write(new Scan(1))).isEqualTo("{'dpi':1}");
      assertThat(read(with(module), Scan.class, "{'dpi':'1'}")).isEqualTo(new Scan(1));
    }
    with(SealantModule.builder().onlyPackages("dev.sealant"))
        .roundTrip(Job.class, "{'type':'scan','dpi':1}", new Scan(1));
  }

  @Test
  void includedUnionBringsItsVariants() {
    Setup setup = with(SealantModule.builder().onlyPackages("com.example").include(Job.class));
    setup.roundTrip(Job.class, "{'type':'scan','dpi':1}", new Scan(1));
    assertThat(setup.check(Job.class, "{'type':'scan','dpi':'1'}"))
        .hasOnlyIssue("/dpi", WRONG_TYPE);
  }

  @Test
  void excludedTypeIsJacksonsInsideAnOwnedValue() {
    assertThat(
            with(SealantModule.builder().exclude(Loose.class))
                .check(Outer.class, "{'job':{'type':'scan','dpi':1},'loose':{'n':'2'}}"))
        .hasValue(new Outer(new Scan(1), new Loose(2, null)));
    assertThat(
            with(SealantModule.builder().exclude(Scan.class))
                .check(Job.class, "{'type':'scan','dpi':'1'}"))
        .hasValue(new Scan(1))
        .isWrittenAs("{'type':'scan','dpi':1}");
  }

  @Test
  void nullableByDefaultSparesPrimitivesAndNotNull() {
    Setup setup = with(SealantModule.builder().nullableByDefault(true));
    assertThat(setup.check(Legacy.class, "{'name':'a','n':1,'note':null}"))
        .hasValue(new Legacy(null, null, "a", 1, null));
    assertThat(setup.check(Legacy.class, "{}"))
        .hasIssues("/name missing_field", "/n missing_field");
  }

  @Test
  void unknownKeysFollowTheMapperCallByCall() throws Exception {
    String json = "{'type':'scan','dpi':1,'x':{'y':[]}}";
    Object lenient =
        Cases.DEFAULT
            .mapper()
            .readerFor(Job.class)
            .without(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .readValue(json(json));
    assertThat(lenient).isEqualTo(new Scan(1));
    assertThat(check(Job.class, json)).hasOnlyIssue("/x", UNKNOWN_FIELD);
  }

  @Test
  void validatorNeedsTheModule() {
    assertThatThrownBy(() -> Sealant.validator(Jacksons.builder().build(), Job.class))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("SealantModule");
  }
}
