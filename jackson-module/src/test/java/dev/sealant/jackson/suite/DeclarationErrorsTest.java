package dev.sealant.jackson.suite;

import static dev.sealant.jackson.suite.Cases.assertFaulty;
import static dev.sealant.jackson.suite.Cases.write;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.exc.InvalidDefinitionException;
import dev.sealant.Default;
import dev.sealant.Layout;
import dev.sealant.OneOf;
import dev.sealant.Tag;
import dev.sealant.Tagged;
import dev.sealant.Unknown;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** A faulty declaration fails at first use, with every problem named. */
class DeclarationErrorsTest {
  sealed interface Twice {
    @Tag("m")
    record Move() implements Twice {}

    @Tag("m")
    record Merge() implements Twice {}

    @Tag(value = "s", aliases = "p")
    record Split() implements Twice {}

    @Tag("p")
    record Paste() implements Twice {}
  }

  @Test
  void oneTagTwiceNamesBothRecordsAndAliasesCount() {
    assertFaulty(
        Twice.class, "Move and Merge have the same tag", "Split and Paste have the same tag");
    assertThatThrownBy(() -> write(new Twice.Move()))
        .isInstanceOf(InvalidDefinitionException.class)
        .hasMessageContaining("Move and Merge");
  }

  @Tagged(layout = Layout.UNTAGGED)
  sealed interface Shadowed {
    record Wide(long n) implements Shadowed {}

    record Narrow(int n) implements Shadowed {}
  }

  @Test
  void untaggedVariantThatAnotherWouldWin() {
    assertFaulty(Shadowed.class, "Narrow would be read back as Wide");
  }

  @Tagged(key = "a")
  sealed interface ByA {}

  @Tagged(key = "b")
  sealed interface ByB {}

  record Shared() implements ByA, ByB {}

  @Test
  void variantWithTwoWireForms() {
    assertFaulty(ByA.class, "Shared has different wire forms in ByA and ByB");
    assertFaulty(ByB.class, "Shared has different wire forms");
  }

  sealed interface NoObject {
    record Text(@JsonValue String text) implements NoObject {}

    enum Mode implements NoObject {
      ON
    }
  }

  @Test
  void variantThatIsNoObjectUnderTheInternalLayout() {
    assertFaulty(NoObject.class, "Text: it is not an object", "Mode: it is not an object");
  }

  sealed interface Levels {
    @Tagged
    sealed interface Again extends Levels {}

    record Leaf() implements Again {}

    @Tagged(layout = Layout.TUPLE)
    sealed interface Listed extends Levels {}

    record Row() implements Listed {}

    @Tag("g")
    sealed interface Group extends Levels {}

    record Member() implements Group {}
  }

  @Test
  void levelsThatDoNotGoTogether() {
    assertFaulty(
        Levels.class,
        "two levels with one key",
        "Levels and Listed don't go together",
        "Group has a @Tag, but only groups");
  }

  @Tagged(whenMissing = String.class)
  sealed interface Muddle {
    non-sealed interface Anything extends Muddle {}

    @Tagged
    record Marked() implements Muddle {}

    @Unknown
    record First(int n) implements Muddle {}

    @Unknown
    record Second() implements Muddle {}

    record Counted(int type) implements Muddle {}
  }

  @Test
  void everyProblemOfAUnionIsNamedAtOnce() {
    assertFaulty(
        Muddle.class,
        "Anything is non-sealed",
        "Marked has @Tagged, but is not sealed",
        "First and Second are both @Unknown",
        "cannot read String when the tag is missing",
        "cannot hold the tag Counted");
  }

  @Tagged(layout = Layout.TUPLE)
  sealed interface Hoarding {
    @Unknown
    record Other(String tag, int n) implements Hoarding {}
  }

  @Tagged(layout = Layout.EXTERNAL)
  sealed interface NumberAsKey {
    @Tag(number = 1)
    record One(int n) implements NumberAsKey {}
  }

  @Tagged(layout = Layout.ADJACENT, key = "k", content = "k")
  sealed interface OneKey {
    record One(int n) implements OneKey {}
  }

  @Tagged
  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME)
  sealed interface Doubly {
    record One() implements Doubly {}
  }

  @Test
  void layoutsRefuseWhatTheyCannotHold() {
    assertFaulty(Hoarding.class, "n can hold neither the tag nor the whole value");
    assertFaulty(NumberAsKey.class, "must be a string");
    assertFaulty(OneKey.class, "the same key");
    assertFaulty(Doubly.class, "both @Tagged and @JsonTypeInfo");
  }

  record Parts(
      @Size(max = 1) int count,
      @Default("EUR") String currency,
      @OneOf("nowhere") String region,
      Class<?> loader,
      @jakarta.validation.constraints.Pattern(regexp = "(") String code,
      @JsonProperty(required = true) @Default("1") int needed) {}

  record Unfit(@Min(1) @Default("0") int count, @Default("[1]") List<String> names) {}

  @Test
  void everyProblemOfARecordIsNamedAtOnce() {
    assertFaulty(
        Parts.class,
        "@Size does not apply to int",
        "A string needs its quotes",
        "no key set is bound",
        "Parts.loader",
        "Parts.code",
        "needed is required");
    assertFaulty(Unfit.class, "count", "names");
  }

  enum Clash {
    @Tag("a")
    ONE,
    @Tag("a")
    TWO,
    @Unknown
    THREE,
    @Unknown
    FOUR
  }

  @Test
  void enumWithOneKeyTwice() {
    assertFaulty(
        Clash.class, "ONE and TWO have the same key", "THREE and FOUR both stand for unknown keys");
  }

  record Growing<T>(Job job, Optional<Growing<List<T>>> next) {}

  @Test
  void typeThatGrowsWithEachUse() {
    assertFaulty(Growing.class, "ever larger type arguments");
  }

  @Tag("lost")
  record Lost(int n) {}

  sealed interface Nameless {
    @Tag("other")
    @Unknown
    record Other() implements Nameless {}
  }

  record Misplaced(Job job, @Tag("n") int count) {}

  @Test
  void tagThatWouldDoNothing() {
    assertFaulty(Lost.class, "Lost has @Tag or @Unknown, but is no variant");

    assertFaulty(Nameless.class, "Other has a @Tag");
    assertFaulty(Misplaced.class, "Misplaced.count", "@JsonProperty");
  }
}
