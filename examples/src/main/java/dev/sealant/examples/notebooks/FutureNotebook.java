package dev.sealant.examples.notebooks;

import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.JsonNode;
import dev.sealant.Layout;
import dev.sealant.Naming;
import dev.sealant.Tag;
import dev.sealant.Tagged;
import dev.sealant.Unknown;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import java.util.List;
import java.util.Map;

/**
 * A Jupyter notebook of any format 4.x, for a tool that edits what it knows and must not lose the
 * rest. Unknown cells, outputs and keys are kept, and written back as they came.
 */
public record FutureNotebook(
    List<Cell> cells, @Min(4) @Max(4) int nbformat, @JsonAnySetter Map<String, JsonNode> extra) {

  @Tagged(key = "cell_type", naming = Naming.SNAKE_CASE)
  public sealed interface Cell {
    record Code(Source source, List<Output> outputs, @JsonAnySetter Map<String, JsonNode> extra)
        implements Cell {}

    record Markdown(Source source, @JsonAnySetter Map<String, JsonNode> extra) implements Cell {}

    record Raw(Source source, @JsonAnySetter Map<String, JsonNode> extra) implements Cell {}

    @Unknown
    record OtherCell(String tag, JsonNode json) implements Cell {}
  }

  @Tagged(key = "output_type", naming = Naming.SNAKE_CASE)
  public sealed interface Output {
    record Stream(String name, Source text, @JsonAnySetter Map<String, JsonNode> extra)
        implements Output {}

    record DisplayData(Map<String, JsonNode> data, @JsonAnySetter Map<String, JsonNode> extra)
        implements Output {}

    record ExecuteResult(Map<String, JsonNode> data, @JsonAnySetter Map<String, JsonNode> extra)
        implements Output {}

    @Tag("error")
    record Failure(List<String> traceback, @JsonAnySetter Map<String, JsonNode> extra)
        implements Output {}

    @Unknown
    record OtherOutput(String tag, JsonNode json) implements Output {}
  }

  /** One string, or a list of lines. */
  @Tagged(layout = Layout.UNTAGGED)
  public sealed interface Source {
    record Whole(@JsonValue String text) implements Source {}

    record Lines(@JsonValue List<String> lines) implements Source {}
  }
}
