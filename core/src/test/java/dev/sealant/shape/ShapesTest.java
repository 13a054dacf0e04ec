package dev.sealant.shape;

import static dev.sealant.shape.Shapes.anyOf;
import static dev.sealant.shape.Shapes.integer;
import static dev.sealant.shape.Shapes.listOf;
import static dev.sealant.shape.Shapes.literal;
import static dev.sealant.shape.Shapes.nullable;
import static dev.sealant.shape.Shapes.number;
import static dev.sealant.shape.Shapes.object;
import static dev.sealant.shape.Shapes.recursive;
import static dev.sealant.shape.Shapes.string;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sealant.Tag;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ShapesTest {
  enum Status {
    DRAFT,
    @Tag("live")
    PUBLISHED
  }

  record Post(String title, Status status, List<String> tags, Optional<Integer> likes) {}

  private static List<String> faults(Shape shape, Object value) {
    return shape.check(value).issues().stream()
        .map(issue -> issue.pointer() + " " + issue.code())
        .toList();
  }

  @Test
  void nothingIsCoerced() {
    assertThat(integer())
        .accepts(1, 1L, (short) 1, 12.0, BigInteger.TEN)
        .rejects("1", 1.5, true, null, Double.NaN, BigInteger.TWO.pow(63));
    assertThat(number())
        .accepts(1, 0.5f, new BigDecimal("1e400"))
        .rejects("1", Double.POSITIVE_INFINITY, Double.NaN);
    assertThat(literal(2, 3)).accepts(2, 3.0).rejects("2", 4);
    assertThat(literal(true)).accepts(true).rejects(false, "true");
    assertThat(string()).accepts("").rejects(1, null, new Object(), List.of());
    assertThat(Shapes.any()).accepts(null, 1, Map.of());
  }

  @Test
  void boundsHoldAtTheirEdgesAndTheTighterOneStays() {
    assertThat(string().minLength(1).maxLength(2).maxLength(5))
        .accepts("a", "😀😀")
        .rejects("", "abc");
    assertThat(string().matching("a+").matching(".{2}")).accepts("aa").rejects("a", "ab", "baa");
    assertThat(number().min(0.1).below(1)).accepts(0.1, 0.999).rejects(0.09, 1);
    assertThat(integer().min(0).above(0).min(0).min(-5).max(9).max(2)).accepts(1, 2).rejects(0, 3);
    assertThat(listOf(integer()).minSize(1).maxSize(2))
        .accepts(List.of(1), new int[] {1, 2}, Set.of(1))
        .rejects(List.of(), List.of(1, 2, 3));
  }

  @Test
  void aShapeThatNothingCouldHaveIsAPanic() {
    assertThatThrownBy(() -> string().minLength(3).maxLength(2))
        .hasMessage("No size is at least 3 and at most 2.");
    assertThatThrownBy(() -> listOf(string()).minSize(-1))
        .hasMessage("A size cannot be negative, but it is -1.");
    assertThatThrownBy(() -> number().above(1).max(1))
        .hasMessage("No number is above 1 and at most 1.");
    assertThatThrownBy(() -> number().min(Double.NaN))
        .hasMessage("A bound must be a finite number, but it is NaN.");
    assertThatThrownBy(() -> object().field("a", string()).optionalField("a", string()))
        .hasMessage("The key \"a\" is in this object twice.");
  }

  @Test
  void optionalAndNullableAreSeparate() {
    Map<String, Object> withNull = Collections.singletonMap("a", null);
    assertThat(object().optionalField("a", string())).accepts(Map.of()).rejects(withNull);
    assertThat(object().field("a", nullable(string()))).accepts(withNull).rejects(Map.of());
  }

  @Test
  void otherKeysAreAllowedUnlessItIsClosed() {
    assertThat(faults(object().field("a", integer()), Map.of("a", 1, "b", 2))).isEmpty();
    assertThat(faults(object().closed().field("a", integer()), Map.of("a", 1, "b", 2)))
        .containsExactly("/b unknown_field");
  }

  @Test
  void aRecordIsTestedAsTheObjectItStandsFor() {
    Shape post =
        object()
            .field("title", string().minLength(1))
            .field("status", literal("live"))
            .field("tags", listOf(string().maxLength(3)))
            .optionalField("likes", integer().min(0));
    Post good = new Post("Hi", Status.PUBLISHED, List.of("a"), Optional.empty());
    assertThat(post.check(good).orPanic()).isSameAs(good);
    assertThat(faults(post, new Post("", Status.DRAFT, List.of("a", "long"), Optional.of(-1))))
        .containsExactly(
            "/title constraint",
            "/status unknown_value",
            "/tags/1 constraint",
            "/likes constraint");
  }

  @Test
  void alternativesAreExplainedByTheClosestOne() {
    Shape event =
        anyOf(
            object().field("kind", literal("click")).field("x", integer()),
            object().field("kind", literal("key")).field("code", string()),
            Shapes.tuple(string(), Shapes.mapOf(Shapes.bool())));
    assertThat(event).accepts(Map.of("kind", "click", "x", 1), List.of("a", Map.of("b", true)));
    assertThat(faults(event, Map.of("kind", "key", "code", 5))).containsExactly("/code wrong_type");
    assertThat(faults(event, List.of("a", Map.of("b", 1)))).containsExactly("/1/b wrong_type");
    assertThat(faults(event, 7)).containsExactly(" no_match");
  }

  @Test
  void aShapeMayContainItselfButNotStandForItself() {
    Shape nested =
        recursive(
            "Outer",
            outer ->
                listOf(recursive("Inner", inner -> anyOf(outer, integer(), Shapes.mapOf(inner)))));
    assertThat(nested)
        .accepts(List.of(1, List.of(Map.of("a", List.of()))))
        .rejects(List.of(List.of("x")));
    assertThatThrownBy(
            () -> recursive("Loop", self -> anyOf(string(), nullable(self).named("Alias"))))
        .hasMessage("Loop stands for itself, with no object or array in between.");
  }

  @Test
  void aValueThatContainsItselfIsAnIssue() {
    List<Object> loop = new ArrayList<>();
    loop.add(loop);
    assertThat(Shapes.any().check(loop).issues())
        .singleElement()
        .satisfies(issue -> assertThat(issue.message()).contains("itself"));
  }
}
