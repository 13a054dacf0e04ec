package dev.sealant.examples.jsonpatch;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.JsonNode;
import dev.sealant.Naming;
import dev.sealant.Tagged;
import jakarta.validation.constraints.Pattern;
import java.util.List;

/** A JSON Patch (RFC 6902): an array of operations, each tagged by {@code "op"}. */
public record JsonPatch(@JsonValue List<Operation> operations) {
  /**
   * One step. A {@code JsonNode} is required but may be null, which is the rule for {@code value}.
   * The RFC tells readers to ignore any other member.
   */
  @Tagged(key = "op", naming = Naming.LOWER_CASE)
  @JsonIgnoreProperties(ignoreUnknown = true)
  public sealed interface Operation {
    record Add(Pointer path, JsonNode value) implements Operation {}

    record Remove(Pointer path) implements Operation {}

    record Replace(Pointer path, JsonNode value) implements Operation {}

    record Move(Pointer from, Pointer path) implements Operation {}

    record Copy(Pointer from, Pointer path) implements Operation {}

    record Test(Pointer path, JsonNode value) implements Operation {}
  }

  /** A JSON Pointer (RFC 6901): empty, or starting with a slash, with 0 or 1 after each tilde. */
  public record Pointer(@JsonValue @Pattern(regexp = "(/[^~]*(~[01][^~]*)*)?") String text) {}
}
