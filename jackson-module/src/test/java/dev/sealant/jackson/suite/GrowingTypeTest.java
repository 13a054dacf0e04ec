package dev.sealant.jackson.suite;

import static dev.sealant.jackson.suite.Cases.assertFaulty;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.exc.InvalidDefinitionException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Asked about a type that has no end, Jackson follows it until the stack ends. */
class GrowingTypeTest {
  sealed interface Mark {
    record Dot() implements Mark {}
  }

  record Growing<T>(Mark mark, List<Growing<List<T>>> next) {}

  record Direct<T>(Mark mark, @Nullable Direct<List<T>> next) {}

  @Test
  void readingNamesTheFault() {
    assertFaulty(Growing.class, "ever larger type arguments");
    assertFaulty(Direct.class, "ever larger type arguments");
  }

  @Test
  void writingNamesTheFault() {
    assertThatThrownBy(() -> Cases.write(new Growing<String>(new Mark.Dot(), List.of())))
        .isInstanceOf(InvalidDefinitionException.class)
        .hasMessageContaining("ever larger type arguments");
  }
}
