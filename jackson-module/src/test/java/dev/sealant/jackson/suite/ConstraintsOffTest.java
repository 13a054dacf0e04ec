package dev.sealant.jackson.suite;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sealant.Issue;
import dev.sealant.JsonValidator;
import dev.sealant.jackson.Sealant;
import dev.sealant.jackson.SealantModule;
import dev.sealant.jackson.version.Jacksons;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Null;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ConstraintsOffTest {
  sealed interface Order {
    record Placed(
        @Null Long id,
        @NotBlank String name,
        @Size(max = 1) List<@Positive Integer> counts,
        Optional<@Size(min = 3) String> note,
        byte level)
        implements Order {}
  }

  private static final String BREAKS_ALL =
      Cases.json("{'type':'Placed','id':1,'counts':[0,-1],'note':'a','level':1}");

  private static JsonValidator<Order> orders(boolean constraints) {
    return Sealant.validator(
        Jacksons.builder()
            .addModule(
                SealantModule.builder().nullableByDefault(true).constraints(constraints).build())
            .build(),
        Order.class);
  }

  @Test
  void constraintsAreLeftToAValidator() {
    assertThat(orders(true).check(BREAKS_ALL).issues())
        .extracting(Issue::pointer)
        .containsExactly("/id", "/counts", "/counts/0", "/counts/1", "/note", "/name");
    assertThat(orders(false).parse(BREAKS_ALL))
        .isEqualTo(new Order.Placed(1L, null, List.of(0, -1), Optional.of("a"), (byte) 1));
  }

  @Test
  void typesAndTheirRangesAreStillChecked() {
    assertThat(
            orders(false)
                .check(Cases.json("{'type':'Placed','counts':['1'],'level':300}"))
                .issues())
        .extracting(Issue::pointer)
        .containsExactly("/counts/0", "/level");
  }

  @Test
  void theShapeKeepsThemForTheExporters() {
    assertThat(
            orders(false)
                .shape()
                .check(java.util.Map.of("type", "Placed", "name", " ", "level", 1))
                .issues())
        .extracting(Issue::pointer)
        .containsExactly("/name");
  }
}
