package dev.sealant.match;

import static dev.sealant.match.Models.ACTION;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sealant.Open;
import dev.sealant.Panic;
import dev.sealant.match.Models.Alert;
import dev.sealant.match.Models.Bolt;
import dev.sealant.match.Models.Custom;
import dev.sealant.match.Models.Event;
import dev.sealant.match.Models.Fault;
import dev.sealant.match.Models.Felt;
import dev.sealant.match.Models.FoamPad;
import dev.sealant.match.Models.Heat;
import dev.sealant.match.Models.Light;
import dev.sealant.match.Models.Other;
import dev.sealant.match.Models.Part;
import dev.sealant.match.Models.Preset;
import dev.sealant.match.Models.Soft;
import dev.sealant.match.Models.Start;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class VariantsTest {
  private final Part bolt = new Bolt(4);

  @Test
  void narrowsByClass() {
    assertThat(Variants.as(bolt, Bolt.class).mm()).isEqualTo(4);
    assertThat(Variants.tryAs(bolt, Bolt.class)).contains(new Bolt(4));
    assertThat(Variants.tryAs(bolt, Soft.class)).isEmpty();
    assertThatThrownBy(() -> Variants.as(bolt, Felt.class))
        .isInstanceOf(Panic.class)
        .hasMessage("Expected Felt, found Bolt.");
  }

  @Test
  void narrowsByTagOrAlias() {
    assertThat(Variants.as(bolt, "screw")).isSameAs(bolt);
    assertThat(Variants.tryAs(bolt, "foam_pad")).isEmpty();
    assertThatThrownBy(() -> Variants.as(bolt, "felt"))
        .hasMessage("Expected \"felt\", found \"bolt\".");
    assertThatThrownBy(() -> Variants.as(ACTION.create("DeleteAll"), "Add"))
        .hasMessage("Expected \"Add\", found \"DeleteAll\".");
  }

  @Test
  void aMisspeltTagIsAPanicAndNotAnotherVariant() {
    assertThatThrownBy(() -> Variants.tryAs(bolt, "flet"))
        .hasMessage(
            "\"flet\" is not a tag of Part. Did you mean \"felt\"? Expected one of: \"bolt\", \"felt\", \"foam_pad\".");
    assertThatThrownBy(() -> Variants.tryAs(ACTION.create("DeleteAll"), "add"))
        .hasMessageContaining("Did you mean \"Add\"?");
  }

  @Test
  void listsTheTagsOfUnionsGroupsAndEnums() {
    assertThat(Variants.tagsOf(Part.class)).containsExactly("bolt", "felt", "foam_pad");
    assertThat(Variants.tagsOf(Soft.class)).containsExactly("felt", "foam_pad");
    assertThat(Variants.tagsOf(Alert.class)).containsExactly("1", "2");
    assertThat(Variants.tagsOf(Fault.class)).containsExactly("Heat", "Jam");
    assertThat(Variants.tagsOf(Event.class)).containsExactly("Start");
    assertThat(Variants.tagsOf(Light.class)).containsExactly("RED", "amber", "GREEN");
  }

  @Test
  void givesTheInnermostTagOfAnyKindOfValue() {
    assertThat(
            Stream.of(
                    bolt,
                    new Heat(9),
                    Light.YELLOW,
                    Light.GREEN,
                    Preset.L,
                    new Custom(1),
                    new Other("fold"),
                    Open.unknown("30"),
                    ACTION.create("Add", "x"))
                .map(Variants::tagOf))
        .containsExactly("bolt", "Heat", "amber", "GREEN", "L", "Custom", "fold", "30", "Add");
    assertThatThrownBy(() -> Variants.tagOf("text"))
        .isInstanceOf(Panic.class)
        .hasMessageStartingWith("String has no tags");
  }

  @Test
  void aValueHasItsOuterTagAndAnUnknownVariantTheOneItKept() {
    assertThat(Variants.tryAs(new Heat(9), "2")).isPresent();
    assertThat(Variants.tryAs(new Other("fold"), "fold")).isPresent();
    assertThat(Variants.tryAs(new Start(), "fold")).isEmpty();
  }

  @Test
  void narrowsAStream() {
    List<Part> parts = List.of(bolt, new Felt(), new FoamPad());
    List<Soft> soft = parts.stream().flatMap(Variants.only(Soft.class)).toList();
    assertThat(soft).containsExactly(new Felt(), new FoamPad());
    assertThat(parts.stream().filter(Variants.tagged("felt"))).containsExactly(new Felt());
  }
}
