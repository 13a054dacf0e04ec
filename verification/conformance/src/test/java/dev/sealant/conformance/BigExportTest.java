package dev.sealant.conformance;

import static dev.sealant.conformance.generate.BigModels.CHAIN;
import static dev.sealant.conformance.generate.BigModels.RECORDS;
import static dev.sealant.conformance.generate.BigModels.work;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.sealant.Panic;
import dev.sealant.conformance.generate.BigModels;
import dev.sealant.jackson.Sealant;
import dev.sealant.jackson.SealantModule;
import dev.sealant.schema.internal.format.ExportFormat;
import dev.sealant.schema.internal.format.ExportOptions;
import dev.sealant.shape.Shape;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Models of thousands of types are exported on a default stack, with work that grows linearly. */
class BigExportTest {
  private static final double MOST_GROWTH = 15;
  private static final Map<String, Shape> SHAPES = new HashMap<>();

  @BeforeAll
  static void deriveBothSides() throws Exception {
    for (String model : List.of("Large", "Small", "Chain")) {
      ObjectMapper mapper = JsonMapper.builder().addModule(new SealantModule()).build();
      work(
          () -> {
            SHAPES.put(model, Sealant.validator(mapper, BigModels.type(model)).shape());
            return assertThat(render(ExportFormat.JSON_SCHEMA, model, true).contains(model + "199"))
                .isTrue();
          });
    }
  }

  @AfterAll
  static void forgetTheShapes() {
    SHAPES.clear();
  }

  @ParameterizedTest
  @EnumSource
  void everyFormatIsExported(ExportFormat format) throws Exception {
    export(format, "Chain", CHAIN);
    long small = export(format, "Small", RECORDS / 10);
    assertThat(export(format, "Large", RECORDS) / (double) small).isLessThan(MOST_GROWTH);
  }

  private static long export(ExportFormat format, String model, int count) throws Exception {
    if (format == ExportFormat.OPENAI) {
      // No model of this depth is within that provider's limits, and the export says so.
      return work(
          () ->
              assertThatThrownBy(() -> render(format, model, false))
                  .isInstanceOf(Panic.class)
                  .hasMessageContaining("levels of objects, and the most is 10"));
    }
    // Anthropic takes no recursion, so there the cycles are cut short.
    String last =
        format == ExportFormat.ANTHROPIC && !model.equals("Chain") ? "End" : model + (count - 1);
    return work(() -> assertThat(render(format, model, false).contains(last)).isTrue());
  }

  private static String render(ExportFormat format, String model, boolean output) {
    return format.render(
        new ExportOptions(output, Map.of(), Map.of(), null, null, warning -> {}),
        SHAPES.get(model));
  }
}
