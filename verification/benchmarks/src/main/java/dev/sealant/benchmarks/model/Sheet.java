package dev.sealant.benchmarks.model;

import dev.sealant.Naming;
import dev.sealant.Tag;
import dev.sealant.Tagged;
import jakarta.validation.constraints.PositiveOrZero;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A Jupyter notebook, in types that every library reads unaided. Components are spelt as on the
 * wire, so that no library needs a naming rule.
 */
public record Sheet(
    List<Cell> cells, Map<String, Object> metadata, int nbformat, int nbformat_minor) {
  @Tagged(key = "cell_type", naming = Naming.SNAKE_CASE)
  public sealed interface Cell {
    record Code(
        @PositiveOrZero @Nullable Integer execution_count,
        @Nullable String id,
        Map<String, Object> metadata,
        List<Output> outputs,
        List<String> source)
        implements Cell {}

    record Markdown(@Nullable String id, Map<String, Object> metadata, List<String> source)
        implements Cell {}

    record Raw(@Nullable String id, Map<String, Object> metadata, List<String> source)
        implements Cell {}
  }

  @Tagged(key = "output_type", naming = Naming.SNAKE_CASE)
  public sealed interface Output {
    record Stream(String name, List<String> text) implements Output {}

    record DisplayData(Map<String, Object> data, Map<String, Object> metadata) implements Output {}

    record ExecuteResult(
        Map<String, Object> data, @PositiveOrZero int execution_count, Map<String, Object> metadata)
        implements Output {}

    @Tag("error")
    record Failure(String ename, String evalue, List<String> traceback) implements Output {}
  }
}
