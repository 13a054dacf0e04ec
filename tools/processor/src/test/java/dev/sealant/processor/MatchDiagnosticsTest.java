package dev.sealant.processor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sealant.Panic;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MatchDiagnosticsTest {
  private static final String MODELS =
      """
      @Tagged(naming = Naming.SNAKE_CASE) sealed interface Part {}
      @Tag(value = "bolt", aliases = "screw") record Bolt(int mm) implements Part {}
      sealed interface Soft extends Part {}
      record Felt() implements Soft {}
      record Foam() implements Soft {}
      enum Light { RED, @Tag("amber") YELLOW, GREEN {} }
      sealed interface Result<O, E> {}
      record Ok<O, E>(O value) implements Result<O, E> {}
      record Err<O, E>(E error) implements Result<O, E> {}
      final class Names {
        static final int GONE = 410;
        static final KeySet<String> METHODS = KeySet.of("GET", "PUT").named("Method");
        static final Union ACTION = Union.builder("Action").variant("Add").field("message", Shapes.string()).variants("Undo").build();
      }
      """;

  @TempDir Path folder;

  private static String user(String statements) {
    return "class User { Part part = new Felt(); User() { " + statements + " } }";
  }

  private List<String> diagnostics(String statements) {
    return Compilation.of(folder, user(statements), MODELS).diagnostics();
  }

  /** The compiler reports these; without the processor, the same words come as a panic. */
  private void assertErrors(String statements, String... errors) {
    assertThat(diagnostics(statements)).containsExactly(errors);
    Compilation unchecked = Compilation.of(folder, List.of("-proc:none"), user(statements), MODELS);
    assertThatThrownBy(() -> unchecked.run("User"))
        .isInstanceOf(Panic.class)
        .hasMessageContainingAll(
            Arrays.stream(errors)
                .map(error -> error.replaceFirst("^error \\d+: ", ""))
                .toArray(String[]::new));
  }

  @Test
  void missingCase() {
    assertErrors(
        """
        Match.on(Part.class, String.class)
            .when(Felt.class, felt -> "felt")
            .when(Bolt.class, bolt -> bolt.mm() > 1, bolt -> "big")
            .exhaustive();
        """,
        "error 4: There is no case for Bolt, Foam.");
  }

  @Test
  void repeatedUnreachableAndUndeclaredCases() {
    assertErrors(
        """
        Match.on(Part.class, String.class)
            .when(Soft.class, "soft")
            .when(Felt.class, "felt")
            .when(Bolt.class, "bolt")
            .whenTag("screw", "screw")
            .withResults(Map.of(String.class, "text"))
            .whenTag("blot", "?")
            .when(any -> true, "any")
            .exhaustive();
        """,
        "error 3: The case for Felt can never run: earlier cases cover it.",
        "error 5: There is already a case for Bolt.",
        "error 6: String is not a case of Part. Expected one of: Bolt, Felt, Foam.",
        "error 7: \"blot\" is not a tag of Part. Did you mean \"bolt\"? Expected one of: \"bolt\", \"felt\", \"foam\".",
        "error 8: The case for a predicate can never run: earlier cases cover it.");
  }

  @Test
  void enumConstantsFromAMap() {
    assertErrors(
        """
        Match.on(Light.class, Integer.class)
            .withResults(Map.ofEntries(Map.entry(Light.RED, 0), Map.entry("amber", 1)))
            .when(Light.YELLOW, 2)
            .exhaustive();
        """,
        "error 3: There is already a case for YELLOW.",
        "error 4: There is no case for GREEN.");
  }

  @Test
  void literalsNeedACatchAll() {
    assertErrors(
        """
        Match.on(int.class, String.class)
            .when(410, "gone")
            .when(Names.GONE, "gone again")
            .exhaustive();
        """,
        "error 3: There is already a case for 410.",
        "error 4: The values of Integer cannot be listed. End the match with otherwise.");
  }

  @Test
  void genericMatch() {
    assertErrors(
        """
        Match.<Result<Integer, String>, Integer>on(Result.class)
            .whenGeneric(Ok.class, (Ok<Integer, String> ok) -> ok.value())
            .exhaustive();
        """,
        "error 3: There is no case for Err.");
  }

  @Test
  void genericCaseThatIsWiderThanItsHandler() {
    assertThat(
            diagnostics(
                """
        Match.<Result<Integer, String>, Integer>on(Result.class)
            .whenGeneric(Err.class, (Err<Integer, String> err) -> 0)
            .whenGeneric(Result.class, (Ok<Integer, String> ok) -> ok.value())
            .exhaustive();
        """))
        .containsExactly("error 3: This case is for every Result, but its handler takes only Ok.");
  }

  @Test
  void matchOnOneValueThroughAVariableInALambda() {
    assertErrors(
        """
        var start = Match.value(part, String.class).when(Bolt.class, "bolt");
        Supplier<String> later = () -> (start).when(Felt.class, "felt").exhaustive();
        later.get();
        """,
        "error 2: There is no case for Foam.");
  }

  @Test
  void runtimeUnionOfAClassThatIsAnalysedLater() {
    assertErrors(
        """
        Match.on(Names.ACTION, String.class)
            .whenTag("add", "add")
            .whenTag("Undo", "undo")
            .exhaustive();
        """,
        "error 2: \"add\" is not a tag of Action. Did you mean \"Add\"? Expected one of: \"Add\", \"Undo\".",
        "error 4: There is no case for Add.");
  }

  @Test
  void keySet() {
    assertErrors(
        """
        Match.on(Names.METHODS, String.class)
            .when("GET", "read")
            .when("PUTT", "write")
            .exhaustive();
        """,
        "error 3: \"PUTT\" is not a key of this key set. Did you mean \"PUT\"? Expected one of: \"GET\", \"PUT\".",
        "error 4: There is no case for \"PUT\".");
  }

  @Test
  void catchAllThatCanNeverRun() {
    assertThat(
            diagnostics(
                """
        Match.on(Part.class, String.class).when(Bolt.class, "bolt").when(Soft.class, "soft")
            .otherwise("other");
        """))
        .containsExactly(
            "warning 2: This catch-all can never run: the cases cover every value. End the match with exhaustive(), so that a new variant is a fault.");
  }

  @Test
  void misspeltNames() {
    assertErrors(
        "\nKeySet.of(Light.class).descriptionOf(\"ambre\");",
        "error 2: \"ambre\" is not a key of this key set. Did you mean \"amber\"? Expected one of: \"RED\", \"amber\", \"GREEN\".");
    assertErrors(
        "Names.ACTION.create(\n\"Unod\");",
        "error 2: \"Unod\" is not a tag of Action. Did you mean \"Undo\"? Expected one of: \"Add\", \"Undo\".");
    assertErrors(
        "Variants.tryAs(part,\n\"Felt\");",
        "error 2: \"Felt\" is not a tag of Part. Did you mean \"felt\"? Expected one of: \"bolt\", \"felt\", \"foam\".");
    assertThat(
            diagnostics(
                """
        var sizes = KeySet.numbered(1, List.of("S", "M"));
        sizes.describe("S", "Small").parse("m");
        """))
        .containsExactly(
            "error 2: \"m\" is not a key of this key set. Did you mean \"M\"? Expected one of: \"S\", \"M\".");
  }

  @Test
  void wrongCountAndRepeatedNames() {
    assertErrors(
        "\nNames.ACTION.create(\"Add\");", "error 2: Add(message) takes 1 value, but got 0.");
    assertErrors("KeySet.of(\"a\",\n\"a\");", "error 2: The key \"a\" is in this key set twice.");
    assertErrors(
        "Union.builder(\"U\").variants(\"A\", \"B\")\n.variant(\"A\").build();",
        "error 2: The variant \"A\" is in this union twice.");
  }

  @Test
  void soundCodeGivesNothingAndRuns() throws Throwable {
    Compilation sound =
        Compilation.of(
            folder,
            MODELS,
            user(
                """
        Match.on(Part.class, String.class).withResults(Map.of(Soft.class, "a", Felt.class, "b", "screw", "c")).exhaustive();
        Match.on(Boolean.class, String.class).when(true, "y").when(false, "n").exhaustive();
        Match.on(Object.class, String.class).when("a", "a").when(1, "b").when(1L, "c").when(Light.RED, "d").when(int[].class, "e").otherwise("f");
        Match.on(CharSequence.class, String.class).when("a", "a").when(String.class, "b").otherwise("c");
        Match.on(Names.METHODS, String.class).when("GET", "a").whenTag("PUT", "b").otherwise("stranger");
        Match.on(KeySet.entriesOf(Map.of("a", 1, "b", 1)), String.class).whenTag("a", "both").exhaustive();
        Match.value(new Bolt(1), String.class).withResults(Map.of(Bolt.class, "a", Soft.class, "b")).exhaustive();
        Match.value(Names.ACTION.create("Undo"), String.class).whenTag("Add", "a").whenTag("Undo", "b").exhaustive();

        Class<? extends Part> chosen = part instanceof Soft ? Soft.class : Felt.class;
        Match.on(Part.class, String.class).when(Bolt.class, "a").when(chosen, "b").exhaustive();
        var growing = Match.on(Light.class, String.class);
        for (Light light : Light.values()) growing = growing.when(light, light.name());
        growing.exhaustive();

        Union.Builder builder = Union.builder("U").variant("A");
        builder.variant("B");
        builder.build().create("B");
        List<String> keys = new ArrayList<>(List.of("a"));
        keys.add("b");
        KeySet.of(keys).parse("b");
        Names.METHODS.tryParse("get");
        Names.ACTION.create("Undo", new Object[0]);
        @SuppressWarnings("sealant") Runnable meantToFail = () -> Names.METHODS.parse("get");
        """));
    assertThat(sound.diagnostics()).isEmpty();
    sound.run("User");
  }

  @Test
  void codeThatDoesNotCompileGetsOnlyTheCompilersErrors() {
    assertThat(
            diagnostics(
                """
        Match.on(Nothing.class, String.class).when(Bolt.class, "a").exhaustive();
        Match.on(Part.class, String.class).when(Absent.class, "a").exhaustive();
        Names.METHODS.parse();
        Variants.as(part);
        """))
        .map(each -> each.substring(0, each.indexOf(':')))
        .containsExactly("error 1", "error 2", "error 3", "error 4");
  }
}
