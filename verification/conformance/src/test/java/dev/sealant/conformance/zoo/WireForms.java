package dev.sealant.conformance.zoo;

import static com.fasterxml.jackson.annotation.JsonFormat.Shape.STRING;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.JsonNode;
import dev.sealant.Epoch;
import dev.sealant.Layout;
import dev.sealant.Naming;
import dev.sealant.Stringified;
import dev.sealant.Tag;
import dev.sealant.Tagged;
import dev.sealant.Unknown;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;

/** Values in other spellings, and variants that keep their tags. */
@SuppressWarnings("JavaLangClash") // Two variants are named for their tags.
public final class WireForms {
  private WireForms() {}

  @Tagged(naming = Naming.KEBAB_CASE)
  public enum Status {
    REQUIRES_ACTION,
    PAID
  }

  /** An epoch is written rounded down, so only a time of whole seconds comes back equal. */
  public record Seconds(@Epoch(ChronoUnit.SECONDS) Instant at) {
    public Seconds {
      at =
          Instant.ofEpochSecond(
              Math.max(-31557014135596800L, Math.min(31556889832780799L, at.getEpochSecond())));
    }
  }

  public sealed interface Spelt {
    record Timed(Seconds created, Status status) implements Spelt {}

    record Quoted(
        @JsonFormat(shape = STRING) long id,
        @JsonFormat(shape = STRING) List<@Min(-15) @Max(1203) Integer> counts,
        @JsonFormat(shape = STRING) Optional<Boolean> live)
        implements Spelt {}

    record Priced(@JsonFormat(shape = STRING) BigDecimal price) implements Spelt {}

    record Inside(@Stringified Layouts.Internal step, @Stringified Optional<List<Status>> more)
        implements Spelt {}
  }

  public sealed interface Families {
    @Tag("a.b")
    record Listed(int n) implements Families {}

    @Tag(prefix = "a")
    record Brief(String type, Optional<Boolean> flag) implements Families {}

    @Tag(prefix = "a.")
    record Dotted(String tag, @Min(0) int n) implements Families {}

    @Unknown
    record Other(String type, @Size(max = 3) String id, Optional<Integer> tries, JsonNode json)
        implements Families {}
  }

  @Tagged(layout = Layout.ADJACENT)
  public sealed interface AdjacentFamilies {
    record Known() implements AdjacentFamilies {}

    @Tag(prefix = "user.")
    record User(String type, String name) implements AdjacentFamilies {}

    @Unknown
    record Other(String type, int version) implements AdjacentFamilies {}
  }

  public record Delivery(int at, @JsonUnwrapped Families event) {}

  @Tagged(key = "petType")
  public sealed interface Pet {
    record Cat(@JsonAlias("pet_type") String petType, int lives) implements Pet {
      public Cat {
        petType = "Cat";
      }
    }

    record Dog(boolean good) implements Pet {}
  }

  @Tagged(layout = Layout.DETACHED)
  public sealed interface Detached {
    record Push(@Size(min = 2) String ref, Optional<Layouts.Internal> step) implements Detached {}

    @Tag(prefix = "check_")
    record Check(String tag, int run) implements Detached {}

    @Unknown
    record Other(String tag, JsonNode json) implements Detached {}
  }
}
