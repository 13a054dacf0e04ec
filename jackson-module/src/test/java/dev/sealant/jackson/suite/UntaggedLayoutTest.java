package dev.sealant.jackson.suite;

import static dev.sealant.Issue.Code.NO_MATCH;
import static dev.sealant.Issue.Code.UNKNOWN_VALUE;
import static dev.sealant.Issue.Code.WRONG_TYPE;
import static dev.sealant.jackson.suite.Cases.check;
import static dev.sealant.jackson.suite.Cases.roundTrip;
import static dev.sealant.jackson.suite.Cases.with;
import static dev.sealant.jackson.suite.Cases.write;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.DeserializationFeature;
import dev.sealant.Layout;
import dev.sealant.Tagged;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** {@code {"x":1,"y":2}}: no tag, and the variant is the one that fits. */
class UntaggedLayoutTest {
  @Tagged(layout = Layout.UNTAGGED)
  sealed interface Place {}

  record Room(int no) implements Place {}

  record Desk(int no, int seat) implements Place {}

  @Tagged(layout = Layout.UNTAGGED)
  sealed interface Names {}

  record One(@JsonValue String name) implements Names {}

  record Many(@JsonValue List<String> names) implements Names {}

  record Keyed(@JsonValue Map<String, String> names) implements Names {}

  @Tagged(layout = Layout.UNTAGGED)
  sealed interface Width {}

  enum Preset implements Width {
    S,
    L
  }

  record Custom(int mm) implements Width {}

  @Tagged(layout = Layout.UNTAGGED)
  sealed interface Amount {}

  record Whole(int n) implements Amount {}

  record Part(double n) implements Amount {}

  record Spelt(String n) implements Amount {}

  record Nothing() implements Amount {}

  @Test
  void variantThatKnowsTheMostKeysWins() {
    for (Setup setup :
        List.of(
            Cases.DEFAULT,
            with(mapper -> mapper.disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)))) {
      setup.roundTrip(Place.class, "{'no':4}", new Room(4));
      setup.roundTrip(Place.class, "{'no':4,'seat':2}", new Desk(4, 2));
    }
  }

  @Test
  void closestVariantGivesTheIssues() {
    assertThat(check(Place.class, "{'no':4,'seat':'left'}")).hasOnlyIssue("/seat", WRONG_TYPE);
  }

  @Test
  void kindTellsVariantsApart() {
    roundTrip(
        new TypeReference<List<Names>>() {},
        "['a',['b'],{'k':'c'}]",
        List.of(new One("a"), new Many(List.of("b")), new Keyed(Map.of("k", "c"))));
    assertThat(check(Names.class, "7"))
        .hasOnlyIssue("", NO_MATCH)
        .expecting("object", "array", "string");
    assertThat(check(Names.class, "['b',2]")).hasOnlyIssue("/1", WRONG_TYPE);
  }

  @Test
  void enumIsAVariant() throws Exception {
    roundTrip(
        new TypeReference<List<Width>>() {}, "['L',{'mm':4}]", List.of(Preset.L, new Custom(4)));
    roundTrip(Preset.class, "'S'", Preset.S);
    assertThat(check(Width.class, "'l'")).hasOnlyIssue("", UNKNOWN_VALUE).suggesting("L");
    assertThat(write(Map.of(Preset.S, Preset.L))).isEqualTo("{'S':'L'}");
  }

  @Test
  void valuesDecideWhereKeysAreAlikeThenTheFirstDeclared() {
    roundTrip(Amount.class, "{'n':1}", new Whole(1));
    roundTrip(Amount.class, "{'n':1.5}", new Part(1.5));
    roundTrip(Amount.class, "{'n':'one'}", new Spelt("one"));
    roundTrip(Amount.class, "{}", new Nothing());
    assertThat(check(Amount.class, "{'n':true}")).hasOnlyIssue("/n", WRONG_TYPE);
  }
}
