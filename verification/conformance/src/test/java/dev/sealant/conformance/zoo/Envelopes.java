package dev.sealant.conformance.zoo;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.sealant.Layout;
import dev.sealant.Tagged;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Unions that are flattened into their parents, in every layout that can be. */
public final class Envelopes {
  private Envelopes() {}

  @Tagged(layout = Layout.UNTAGGED)
  public sealed interface Reply {
    record Done(int result) implements Reply {}

    record Failed(String error, Optional<Integer> code) implements Reply {}

    record Retry(String error, int after) implements Reply {}
  }

  @Tagged(key = "mode")
  public sealed interface Mode {
    @JsonIgnoreProperties(ignoreUnknown = true)
    record Loose(@JsonAlias("lvl") int level) implements Mode {}

    record Tight(boolean locked) implements Mode {}
  }

  public record Internal(@Min(0) int id, @JsonUnwrapped Layouts.Internal step) {}

  public record Adjacent(@JsonUnwrapped Layouts.Adjacent step, Optional<Adjacent> next) {}

  public record External(int at, @JsonUnwrapped Layouts.External step) {}

  public record Untagged(@JsonAlias("ref") int id, @JsonUnwrapped Reply reply) {}

  /** Each of its unions has a variant that allows keys which no one declares. */
  public record Two(@JsonUnwrapped Tags.Defaulted job, int id, @JsonUnwrapped Mode mode) {}

  public record Optionals(
      int id,
      @JsonUnwrapped Optional<Tags.OpenAdjacent> event,
      @JsonUnwrapped(prefix = "re_") @Nullable Reply reply,
      @JsonUnwrapped(suffix = "2") Optional<Layouts.External> step) {}

  public record TwoLevels(
      String id, @JsonUnwrapped Tags.Numbered code, @JsonUnwrapped Tags.Alert.Fault fault) {}

  @JsonIgnoreProperties(ignoreUnknown = true)
  public record Tolerant(@JsonUnwrapped Layouts.Internal step, @JsonUnwrapped Reply reply) {}

  @Tagged(key = "kind")
  public sealed interface Variants {
    record Callback(String team, @JsonUnwrapped Tags.Outcome outcome) implements Variants {}

    record One(@JsonUnwrapped Layouts.Internal.Move move) implements Variants {}

    record Hello() implements Variants {}
  }

  public record ByProperty(
      @Size(min = 1) String id,
      @JsonTypeInfo(
              use = JsonTypeInfo.Id.SIMPLE_NAME,
              include = JsonTypeInfo.As.EXTERNAL_PROPERTY,
              property = "kind")
          @Nullable Reply reply) {}
}
