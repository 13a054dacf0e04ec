package dev.sealant.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DeclarationDiagnosticsTest {
  @TempDir Path folder;

  private void assertErrors(String source, String... errors) {
    assertThat(Compilation.of(folder, source).diagnostics()).containsExactly(errors);
  }

  @Test
  void oneTagTwiceByNameAliasOrNumber() {
    assertErrors(
        """
        @Tagged(naming = Naming.LOWER_CASE) sealed interface Step {
          record Move() implements Step {}
          sealed interface Group extends Step {}
          @Tag(value = "merge", aliases = "move") record Merge() implements Group {}
          @Tag(number = 2) record Two() implements Step {}
          @Tag("2") record Text() implements Step {}
          @Tag(number = 2) record Pair() implements Step {}
        }
        """,
        "error 4: Move and Merge have the same tag, \"move\".",
        "error 7: Two and Pair have the same tag, 2.");
  }

  @Test
  void oneKeyTwiceInAnEnum() {
    assertErrors(
        """
        enum Zone {
          NORTH,
          @Tag("NORTH") SOUTH
        }
        """,
        "error 3: NORTH and SOUTH have the same tag, \"NORTH\".");
  }

  @Test
  void aComponentThatCannotHoldTheTag() {
    assertErrors(
        """
        @Tagged sealed interface Item {
          record Note(String type) implements Item {}
          record Crate(
              int type) implements Item {}
        }
        """,
        "error 4: The component type of Crate has the key of the tag, but cannot hold the tag \"Crate\". Rename it, or give Item another key.");
  }

  @Test
  void twoLevelsWithOneKey() {
    assertErrors(
        """
        sealed interface Alert {
          @Tagged sealed interface Fault extends Alert {}
          record Jam() implements Fault {}
        }
        """,
        "error 2: Alert and Fault both use the key \"type\". Give one of them another.");
  }

  @Test
  void tagAndContentWithOneKey() {
    assertErrors(
        """
        @Tagged(layout = Layout.ADJACENT, key = "value") sealed interface Node {
          record Leaf() implements Node {}
        }
        """,
        "error 1: The tag and the content of Node have the same key, \"value\".");
  }

  @Test
  void variantsThatDoNotFitTheLayout() {
    assertErrors(
        """
        @Tagged sealed interface Size {
          enum Preset implements Size { S }
          non-sealed interface Plugin extends Size {}
        }
        @Tagged(layout = Layout.EXTERNAL) sealed interface Op {
          @Tag(bool = true) record On() implements Op {}
        }
        """,
        "error 2: Preset is not an object in JSON, so it has no place for the key \"type\". Give Size another layout.",
        "error 3: Plugin is non-sealed, so the variants of Size are not all known. Make it final or sealed.",
        "error 6: The tag true of On must be a string, because the external layout makes it a key.");
  }

  @Test
  void fallbacksThatCannotWork() {
    assertErrors(
        """
        @Tagged(whenMissing = String.class) sealed interface Job {
          @Unknown record Other() implements Job {}
          @Unknown record Rest() implements Job {}
        }
        @Tagged(layout = Layout.TUPLE, whenMissing = Op.On.class) sealed interface Op {
          record On() implements Op {}
        }
        """,
        "error 3: Other and Rest are both @Unknown, but Job can have only one.",
        "error 1: whenMissing names String, which is not a tagged variant of Job.",
        "error 5: whenMissing is for the internal and adjacent layouts, where a tag has a key to be absent.");
  }

  @Test
  void annotationsInTheWrongPlace() {
    assertErrors(
        """
        sealed interface Part {
          @Tagged record Bolt() implements Part {}
          @Tag("soft") sealed interface Soft extends Part {}
          record Felt() implements Soft {}
        }
        """,
        "error 2: @Tagged is for sealed interfaces and classes, and Bolt is not one.",
        "error 3: Soft has a @Tag, but only groups variants. Give it @Tagged with a key of its own.");
  }

  @Test
  void jacksonsAnnotationsAreRespected() {
    assertErrors(
        """
        import com.fasterxml.jackson.annotation.*;
        @Tagged sealed interface Item {
          record Renamed(@JsonProperty("kind") int type) implements Item {}
          record Keyed(@JsonValue Map<String, Integer> all) implements Item {}
          record Bare(@JsonValue int n) implements Item {}
        }
        @Tagged sealed interface Named {
          @JsonTypeName("b") record A() implements Named {}
          @Tag("A") record B() implements Named {}
        }
        """,
        "error 5: Bare is not an object in JSON, so it has no place for the key \"type\". Give Item another layout.");
  }

  @Test
  void theExampleModelsGiveNothing() throws IOException {
    List<String> sources = new ArrayList<>();
    try (Stream<Path> files =
        Files.walk(Path.of(System.getProperty("sealant.root"), "examples/src/main/java"))) {
      for (Path file :
          files
              .filter(each -> each.getFileName().toString().matches("[A-Z]\\w*\\.java"))
              .toList()) {
        sources.add(Files.readString(file));
      }
    }
    assertThat(sources).hasSizeGreaterThan(8);
    assertThat(Compilation.of(folder, sources.toArray(String[]::new)).diagnostics()).isEmpty();
  }

  @Test
  void soundDeclarationsGiveNothing() {
    assertErrors(
        """
        sealed interface NeverJson { record Typed(int type) implements NeverJson {} non-sealed interface More extends NeverJson {} }
        @Tagged(key = "ok", whenMissing = Reply.Done.class) sealed interface Reply {
          @Tag(bool = true) record Done(boolean ok) implements Reply {}
          @Tag(bool = false) @Tagged(key = "cause") sealed interface Failed extends Reply {}
          record Heat(String cause) implements Failed {}
          @Unknown record Other(String ok) implements Reply {}
        }
        @Tagged(layout = Layout.ADJACENT) sealed interface Outer {
          @Tagged sealed interface Inner extends Outer {}
          record Leaf() implements Inner {}
          record Numbered(int type) implements Outer {}
        }
        @Tagged sealed interface Diamond {
          sealed interface Left extends Diamond {}
          sealed interface Right extends Diamond {}
          record Both() implements Left, Right {}
        }
        @SuppressWarnings("sealant") enum MeantToFail { A, @Tag("A") B }
        """);
  }
}
