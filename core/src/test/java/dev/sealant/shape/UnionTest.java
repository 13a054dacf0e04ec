package dev.sealant.shape;

import static dev.sealant.shape.Shapes.integer;
import static dev.sealant.shape.Shapes.listOf;
import static dev.sealant.shape.Shapes.string;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sealant.Issue;
import dev.sealant.Layout;
import dev.sealant.Panic;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class UnionTest {
  private final Union command =
      Union.builder("Command")
          .variant("Move")
          .field("x", integer())
          .field("path", listOf(string()))
          .variant("Say")
          .optionalField("text", string())
          .variants("Stop", "Wait")
          .build();

  @Test
  void aConstructorChecksTheTagTheCountAndEveryType() {
    assertThatThrownBy(() -> command.create("Stpo"))
        .hasMessageStartingWith("\"Stpo\" is not a tag of Command. Did you mean \"Stop\"?");
    assertThatThrownBy(() -> command.create("Move", 1))
        .hasMessage("Move(x, path) takes 2 values, but got 1.");
    assertThatThrownBy(() -> command.create("Stop", 1))
        .hasMessage("Stop() takes 0 values, but got 1.");
    assertThatThrownBy(() -> command.create("Move", null, List.of("a", 2)))
        .isInstanceOfSatisfying(
            Panic.class,
            panic ->
                assertThat(panic.issues()).map(Issue::pointer).containsExactly("/x", "/path/1"));
  }

  @Test
  void valuesAreEqualWhicheverJavaTypesTheyWereMadeFrom() {
    Union.Value move = command.create("Move", 1, List.of("a"));
    assertThat(move)
        .isEqualTo(command.create("Move", 1L, new String[] {"a"}))
        .hasSameHashCodeAs(command.create("Move", 1.0, Set.of("a")))
        .isNotEqualTo(command.create("Move", 2, List.of("a")))
        .hasToString("Move(x=1, path=[a])");
    assertThat(command.create("Stop")).isNotEqualTo(command.create("Wait")).hasToString("Stop");
  }

  @Test
  void aValueCannotBeChanged() {
    List<String> path = new ArrayList<>(List.of("a"));
    Union.Value move = command.create("Move", 1, path);
    path.clear();
    assertThat(move.fields()).isEqualTo(Map.of("x", 1L, "path", List.of("a")));
    assertThatThrownBy(() -> move.get("path", List.class).clear())
        .isInstanceOf(UnsupportedOperationException.class);
  }

  @Test
  void aFieldIsAskedForByNameAndType() {
    Union.Value move = command.create("Move", 1, List.of());
    assertThat(move.get("x", long.class)).isEqualTo(1L);
    assertThatThrownBy(() -> move.get("x", Integer.class))
        .hasMessage("The field \"x\" of Move is of the type Long, not Integer.");
    assertThatThrownBy(() -> move.tryGet("pth", List.class))
        .hasMessageStartingWith("\"pth\" is not a field of Move. Did you mean \"path\"?");
  }

  @Test
  void nullStandsForAnAbsentOptionalField() {
    Union.Value silent = command.create("Say", (Object) null);
    assertThat(silent).isEqualTo(command.create("Say", (Object[]) null));
    assertThat(silent.fields()).isEmpty();
    assertThat(silent.tryGet("text", String.class)).isEmpty();
    assertThatThrownBy(() -> silent.get("text", String.class))
        .hasMessageStartingWith("The field \"text\" of Say has no value.");
  }

  @Test
  void aFaultyDeclarationNamesEveryProblem() {
    assertThatThrownBy(
            () ->
                Union.builder("Bad")
                    .variant("A")
                    .field("type", string())
                    .field("x", string())
                    .field("x", string())
                    .variant("A")
                    .build())
        .hasMessage(
            """
            3 problems in the declaration of Bad:
              The field "type" of A has the key of the tag. Rename it, or give the union another key.
              The field "x" is in A twice.
              The variant "A" is in this union twice.""");
    assertThatThrownBy(() -> Union.builder("Bad").build())
        .hasMessageContaining("needs at least one variant");
    assertThatThrownBy(() -> Union.builder("Bad").field("x", string()))
        .hasMessageContaining("belongs to no variant");
    assertThatThrownBy(
            () -> Union.builder("Bad").layout(Layout.ADJACENT).content("type").variant("A").build())
        .hasMessageContaining("the same key");
    assertThatThrownBy(
            () -> Union.builder("Bad").layout(Layout.UNTAGGED).variants("A", "B").build())
        .hasMessageContaining("B would be read back as A");
  }

  @Test
  void aUnionMayContainItself() {
    Union tree =
        Union.builder("Tree")
            .variant("Leaf")
            .variant("Branch")
            .field("children", Shapes::listOf)
            .build();
    Union.Value leaf = tree.create("Leaf");
    assertThat(tree.create("Branch", List.of(leaf)).fields())
        .isEqualTo(Map.of("children", List.of(leaf)));
    assertThat(tree.shape()).accepts(leaf, Map.of("type", "Leaf")).rejects(command.create("Stop"));
  }
}
