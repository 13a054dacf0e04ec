package dev.sealant.examples.notebooks;

import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.PropertyNamingStrategies.SnakeCaseStrategy;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import dev.sealant.Layout;
import dev.sealant.Naming;
import dev.sealant.Tag;
import dev.sealant.Tagged;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A Jupyter notebook, format 4.0 to 4.5, read strictly: an unknown kind of cell or output is an
 * issue. Jupyter sorts its keys, so {@code "output_type"} comes after a large {@code "data"}.
 */
public record Notebook(
    List<Cell> cells,
    Metadata metadata,
    @Min(4) @Max(4) int nbformat,
    @JsonProperty("nbformat_minor") @PositiveOrZero int minor) {

  /** Checks the rules that span cells. A failure here is a {@code rejected} issue. */
  public Notebook {
    Set<CellId> ids = new HashSet<>();
    for (int i = 0; i < cells.size(); i++) {
      Optional<CellId> id = cells.get(i).id();
      if (id.isEmpty() && minor >= 5) {
        throw new IllegalArgumentException("Cell " + i + " has no id, which format 4.5 requires.");
      }
      if (id.isPresent() && !ids.add(id.get())) {
        throw new IllegalArgumentException("Cell " + i + " has the id of an earlier cell.");
      }
    }
  }

  @Tagged(key = "cell_type", naming = Naming.SNAKE_CASE)
  @JsonNaming(SnakeCaseStrategy.class)
  public sealed interface Cell {
    /** Returns the id, which cells have from format 4.5. */
    Optional<CellId> id();

    record Code(
        Optional<CellId> id,
        CellMetadata metadata,
        Text source,
        List<Output> outputs,
        @JsonProperty(required = true) @PositiveOrZero @Nullable Integer executionCount)
        implements Cell {}

    record Markdown(
        Optional<CellId> id,
        CellMetadata metadata,
        Text source,
        Optional<Map<String, MimeBundle>> attachments)
        implements Cell {}

    record Raw(
        Optional<CellId> id,
        CellMetadata metadata,
        Text source,
        Optional<Map<String, MimeBundle>> attachments)
        implements Cell {}
  }

  @Tagged(key = "output_type", naming = Naming.SNAKE_CASE)
  @JsonNaming(SnakeCaseStrategy.class)
  public sealed interface Output {
    record Stream(String name, Text text) implements Output {}

    record DisplayData(MimeBundle data, Map<String, JsonNode> metadata) implements Output {}

    record ExecuteResult(
        MimeBundle data,
        Map<String, JsonNode> metadata,
        @JsonProperty(required = true) @PositiveOrZero @Nullable Integer executionCount)
        implements Output {}

    @Tag("error")
    record Failure(String ename, String evalue, List<String> traceback) implements Output {}
  }

  /** One string, or a list of lines. The JSON kind tells them apart. */
  @Tagged(layout = Layout.UNTAGGED)
  public sealed interface Text {
    record Whole(@JsonValue String text) implements Text {}

    record Lines(@JsonValue List<String> lines) implements Text {}
  }

  public record CellId(@JsonValue @Pattern(regexp = "[a-zA-Z0-9_-]{1,64}") String text) {}

  /** One result in several media types. Those not named here may hold any JSON. */
  public record MimeBundle(
      @JsonProperty("text/plain") Optional<Text> plain,
      @JsonProperty("text/html") Optional<Text> html,
      @JsonProperty("image/png") Optional<Text> png,
      @JsonProperty("application/javascript") Optional<Text> javascript,
      @JsonAnySetter Map<String, JsonNode> others) {}

  /** Any tool may add its own keys to metadata. */
  @JsonNaming(SnakeCaseStrategy.class)
  public record Metadata(
      Optional<Kernel> kernelspec,
      Optional<Language> languageInfo,
      Optional<@Positive Integer> origNbformat,
      Optional<String> title,
      Optional<List<Author>> authors,
      @JsonAnySetter Map<String, JsonNode> extra) {}

  @JsonNaming(SnakeCaseStrategy.class)
  public record Kernel(
      String name,
      String displayName,
      Optional<String> language,
      @JsonAnySetter Map<String, JsonNode> extra) {}

  @JsonNaming(SnakeCaseStrategy.class)
  public record Language(
      String name,
      Optional<String> version,
      Optional<String> fileExtension,
      Optional<String> mimetype,
      Optional<String> pygmentsLexer,
      @JsonAnySetter Map<String, JsonNode> extra) {}

  public record Author(Optional<String> name, @JsonAnySetter Map<String, JsonNode> extra) {}

  public record CellMetadata(
      Optional<@Size(min = 1) String> name,
      Optional<Set<@Pattern(regexp = "[^,]+") String>> tags,
      Optional<Boolean> collapsed,
      Optional<String> format,
      Optional<Map<String, String>> execution,
      Optional<Map<String, JsonNode>> jupyter,
      @JsonAnySetter Map<String, JsonNode> extra) {}
}
