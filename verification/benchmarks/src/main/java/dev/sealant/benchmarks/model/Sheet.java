package dev.sealant.benchmarks.model;

import com.dslplatform.json.CompiledJson;
import dev.sealant.Naming;
import dev.sealant.Tag;
import dev.sealant.Tagged;
import io.avaje.jsonb.Json;
import jakarta.validation.constraints.PositiveOrZero;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A Jupyter notebook, in types that every library reads unaided. Components are spelt as on the
 * wire, so that no library needs a naming rule.
 */
@CompiledJson
@Json
public record Sheet(
    List<Cell> cells, Map<String, Object> metadata, int nbformat, int nbformat_minor) {
  @Tagged(key = "cell_type", naming = Naming.SNAKE_CASE)
  @CompiledJson(discriminator = "cell_type")
  @Json(typeProperty = "cell_type")
  @Json.SubType(type = Cell.Code.class, name = "code")
  @Json.SubType(type = Cell.Markdown.class, name = "markdown")
  @Json.SubType(type = Cell.Raw.class, name = "raw")
  public sealed interface Cell {
    @CompiledJson(name = "code")
    record Code(
        @PositiveOrZero @Nullable Integer execution_count,
        @Nullable String id,
        Map<String, Object> metadata,
        List<Output> outputs,
        List<String> source)
        implements Cell {}

    @CompiledJson(name = "markdown")
    record Markdown(@Nullable String id, Map<String, Object> metadata, List<String> source)
        implements Cell {}

    @CompiledJson(name = "raw")
    record Raw(@Nullable String id, Map<String, Object> metadata, List<String> source)
        implements Cell {}
  }

  @Tagged(key = "output_type", naming = Naming.SNAKE_CASE)
  @CompiledJson(discriminator = "output_type")
  @Json(typeProperty = "output_type")
  @Json.SubType(type = Output.Stream.class, name = "stream")
  @Json.SubType(type = Output.DisplayData.class, name = "display_data")
  @Json.SubType(type = Output.ExecuteResult.class, name = "execute_result")
  @Json.SubType(type = Output.Failure.class, name = "error")
  public sealed interface Output {
    @CompiledJson(name = "stream")
    record Stream(String name, List<String> text) implements Output {}

    @CompiledJson(name = "display_data")
    record DisplayData(Map<String, Object> data, Map<String, Object> metadata) implements Output {}

    @CompiledJson(name = "execute_result")
    record ExecuteResult(
        Map<String, Object> data, @PositiveOrZero int execution_count, Map<String, Object> metadata)
        implements Output {}

    @Tag("error")
    @CompiledJson(name = "error")
    record Failure(String ename, String evalue, List<String> traceback) implements Output {}
  }
}
