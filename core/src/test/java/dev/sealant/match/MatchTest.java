package dev.sealant.match;

import static dev.sealant.match.Models.ACTION;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sealant.KeySet;
import dev.sealant.Panic;
import dev.sealant.match.Models.Bolt;
import dev.sealant.match.Models.Custom;
import dev.sealant.match.Models.Err;
import dev.sealant.match.Models.Felt;
import dev.sealant.match.Models.FoamPad;
import dev.sealant.match.Models.Light;
import dev.sealant.match.Models.Ok;
import dev.sealant.match.Models.Part;
import dev.sealant.match.Models.Preset;
import dev.sealant.match.Models.Result;
import dev.sealant.match.Models.Size;
import dev.sealant.match.Models.Soft;
import dev.sealant.shape.Shapes;
import dev.sealant.shape.Union;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class MatchTest {
  private static final List<Part> PARTS = List.of(new Bolt(4), new Felt(), new FoamPad());

  private final Match.Cases<Part, String, Function<Part, String>> parts =
      Match.on(Part.class, String.class);

  private static void assertFaults(ThrowingCallable building, String... faults) {
    assertThatThrownBy(building)
        .isInstanceOfSatisfying(
            Panic.class,
            panic ->
                assertThat(panic.getMessage().lines().skip(1).map(String::strip))
                    .containsExactly(faults));
  }

  @Test
  void aGroupCoversItsVariantsAfterNarrowerCases() {
    Function<Part, String> label =
        parts
            .when(Bolt.class, bolt -> bolt.mm() > 9, bolt -> "big")
            .when(Bolt.class, bolt -> "M" + bolt.mm())
            .when(Felt.class, "felt")
            .when(Soft.class, "soft")
            .exhaustive();
    assertThat(PARTS.stream().map(label)).containsExactly("M4", "felt", "soft");
    assertThat(label.apply(new Bolt(10))).isEqualTo("big");
  }

  @Test
  void everyFaultIsNamedAtOnce() {
    assertThatThrownBy(
            () ->
                parts
                    .when(Soft.class, "a")
                    .when(Felt.class, "b")
                    .when(Soft.class, "c")
                    .withResults(Map.of(String.class, "d"))
                    .exhaustive())
        .hasMessage(
            """
            4 faults in the match on Part:
              The case for Felt can never run: earlier cases cover it.
              There is already a case for Soft.
              String is not a case of Part. Expected one of: Bolt, Felt, FoamPad.
              There is no case for Bolt.""");
  }

  @Test
  void aGroupOrAPredicateAfterAllItCouldMatchIsUnreachable() {
    var all = parts.when(Felt.class, "a").when(FoamPad.class, "b");
    assertFaults(
        () -> all.when(Soft.class, "c").otherwise("d"),
        "The case for Soft can never run: earlier cases cover it.");
    assertFaults(
        () -> all.when(new Felt(), "c").otherwise("d"),
        "The case for Felt[] can never run: earlier cases cover it.");
    assertFaults(
        () -> all.when(Bolt.class, "c").when(part -> true, "d").exhaustive(),
        "The case for a predicate can never run: earlier cases cover it.");
  }

  @Test
  void guardsAndPredicatesCoverNothing() {
    assertFaults(
        () ->
            parts
                .when(Bolt.class, bolt -> true, bolt -> "a")
                .when(part -> true, "b")
                .when(Felt.class, "c")
                .exhaustive(),
        "There is no case for Bolt, FoamPad.");
    Predicate<Part> test = part -> true;
    assertFaults(
        () -> parts.when(test, "a").when(test, "b").otherwise("c"),
        "There is already a case for this predicate.");
  }

  @Test
  void enumsAndBooleansAreCoveredByTheirValues() {
    var lights = Match.on(Light.class, Integer.class).when(Light.RED, 0).whenTag("amber", 1);
    assertThat(Stream.of(Light.values()).map(lights.when(Light.GREEN, () -> 2).exhaustive()))
        .containsExactly(0, 1, 2);
    assertFaults(lights::exhaustive, "There is no case for GREEN.");
    assertFaults(
        () -> lights.when(Light.YELLOW, 3).otherwise(4), "There is already a case for YELLOW.");
    assertFaults(
        () -> Match.on(boolean.class, String.class).when(true, "y").exhaustive(),
        "There is no case for false.");
  }

  @Test
  void anEnumInAUnionIsCoveredByItsConstants() {
    var sizes =
        Match.on(Size.class, Integer.class).when(Custom.class, Custom::mm).when(Preset.S, 1);
    assertFaults(sizes::exhaustive, "There is no case for L.");
    assertThat(sizes.whenTag("L", 9).exhaustive().apply(Preset.L)).isEqualTo(9);
  }

  @Test
  void theFirstCaseWinsAmongLiteralsAndPredicates() {
    var numbers =
        Match.on(Integer.class, String.class)
            .when(0, "zero")
            .when(n -> n % 2 == 0, "even")
            .when(2, "two")
            .when(3, "three")
            .when(n -> n > 0, "odd");
    assertThat(Stream.of(0, 2, 3, 5, -1).map(numbers.otherwise(n -> "" + n)))
        .containsExactly("zero", "even", "three", "odd", "-1");
    assertFaults(
        numbers::exhaustive,
        "The values of Integer cannot be listed. End the match with otherwise.");
  }

  @Test
  void anyObjectIsMatchedByClassLiteralOrShape() {
    Function<Object, Object> kind =
        Match.on(Object.class, Object.class)
            .when("", "empty")
            .when(String.class, text -> text.length())
            .when(Shapes.listOf(Shapes.integer()), "integers")
            .when(Object[].class, "array")
            .otherwise(value -> value);
    assertThat(Stream.of("", "ab", List.of(1), new String[] {"a"}, 2.5).map(kind))
        .containsExactly("empty", 2, "integers", "array", 2.5);
  }

  @Test
  void aMapsNarrowerKeysComeFirstWhateverItsOrder() {
    Map<Object, String> results = new LinkedHashMap<>();
    results.put(Part.class, "part");
    results.put(Soft.class, "soft");
    results.put("felt", "felt");
    Function<Part, String> label = parts.withResults(results).exhaustive();
    results.clear();
    assertThat(PARTS.stream().map(label)).containsExactly("part", "felt", "soft");
    assertFaults(
        () -> Match.on(Long.class, String.class).withResults(Map.of(1, "int")).otherwise("x"),
        "1 is not a case of Long.");
  }

  @Test
  void genericTypesAreGivenAsTypeArguments() {
    Function<Result<Integer, String>, List<Integer>> values =
        Match.<Result<Integer, String>, List<Integer>>on(Result.class)
            .whenGeneric(Ok.class, (Ok<Integer, String> ok) -> List.of(ok.value()))
            .whenGeneric(Err.class, (Err<Integer, String> err) -> List.of())
            .exhaustive();
    assertThat(values.apply(new Ok<>(3))).containsExactly(3);
    assertThat(values.apply(new Err<>("no"))).isEmpty();
  }

  @Test
  void aRuntimeUnionIsMatchedByTag() {
    var actions =
        Match.on(ACTION, String.class).whenTag("Add", add -> add.get("message", String.class));
    assertThat(actions.whenTag("DeleteAll", "-").exhaustive().apply(ACTION.create("Add", "x")))
        .isEqualTo("x");
    assertThat(actions.otherwise(Union.Value::tag).apply(ACTION.create("DeleteAll")))
        .isEqualTo("DeleteAll");
    assertFaults(
        () -> actions.whenTag("DeleteAl", "-").exhaustive(),
        "\"DeleteAl\" is not a tag of Action. Did you mean \"DeleteAll\"? Expected one of: \"Add\", \"DeleteAll\".",
        "There is no case for DeleteAll.");
    Union.Value stranger = Union.builder("Action").variant("Add").build().create("Add");
    assertThatThrownBy(() -> actions.otherwise("x").apply(stranger))
        .hasMessage("This match is over Action, but it was given Add.");
  }

  @Test
  void aKeySetsMatchLeavesStrangersToTheCatchAll() {
    var methods = Match.on(KeySet.of("GET", "PUT"), String.class).when("GET", "read");
    assertFaults(methods::exhaustive, "There is no case for \"PUT\".");
    assertThat(methods.when("PUT", "write").when(String::isEmpty, "none").otherwise("?").apply(""))
        .isEqualTo("none");
    assertThatThrownBy(() -> methods.when("PUT", "write").exhaustive().apply("BREW"))
        .hasMessage("This match is over this key set, but it was given \"BREW\".");
    assertThat(
            Match.on(KeySet.numbered("low", "high"), String.class)
                .withResults(Map.of("low", "a", 1, "b"))
                .exhaustive()
                .apply(1))
        .isEqualTo("b");
  }

  @Test
  void aMatchOnOneValueIsCheckedWhicheverValueItGets() {
    for (Part part : PARTS) {
      assertThat(
              Match.value(part, Boolean.class)
                  .when(Bolt.class, true)
                  .when(Soft.class, false)
                  .exhaustive())
          .isEqualTo(part instanceof Bolt);
      assertFaults(
          () ->
              Match.value(part, String.class)
                  .when(Bolt.class, "a")
                  .when(Felt.class, "b")
                  .exhaustive(),
          "There is no case for FoamPad.");
    }
    Soft soft = new Felt();
    assertThat(
            Match.value(soft, String.class)
                .when(Felt.class, "a")
                .when(FoamPad.class, "b")
                .exhaustive())
        .isEqualTo("a");
    assertThat(Match.value(Light.GREEN, String.class).when(Light.GREEN, "go").otherwise("stop"))
        .isEqualTo("go");
    assertThat(
            Match.<Object, String>value(5)
                .when(String.class, "text")
                .when(Integer.class, "int")
                .otherwise("?"))
        .isEqualTo("int");
    assertFaults(
        () ->
            Match.value(ACTION.create("DeleteAll"), String.class)
                .whenTag("DeleteAll", "a")
                .exhaustive(),
        "There is no case for Add.");
  }

  @Test
  void nullIsNeverMatched() {
    assertThatThrownBy(() -> parts.otherwise("x").apply(null))
        .isInstanceOf(Panic.class)
        .hasMessage("This match is over Part, but it was given null.");
    assertThatThrownBy(() -> Match.value(null, String.class)).isInstanceOf(Panic.class);
  }
}
