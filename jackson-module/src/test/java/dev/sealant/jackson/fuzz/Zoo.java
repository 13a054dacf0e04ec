package dev.sealant.jackson.fuzz;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.JsonNode;
import dev.sealant.Default;
import dev.sealant.Layout;
import dev.sealant.Open;
import dev.sealant.Tag;
import dev.sealant.Tagged;
import dev.sealant.Unknown;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Every layout and every kind of reader in one recursive model, with short keys for the fuzzer. */
@Tagged(key = "t")
sealed interface Zoo {
  @Tag("n")
  record Numbers(
      @Max(9) int i,
      Optional<@Positive Double> d,
      @Nullable Float f,
      @Default("1") BigInteger b,
      Optional<@Digits(integer = 3, fraction = 1) BigDecimal> m,
      Optional<List<Byte>> a)
      implements Zoo {}

  @Tag(value = "s", aliases = "S")
  record Texts(
      @JsonAlias("z") @Size(max = 3) String s,
      Optional<Open<Grade>> o,
      Optional<Instant> w,
      Optional<UUID> u,
      Optional<Duration> d,
      Optional<Set<Grade>> e,
      Optional<Map<Integer, Grade>> m)
      implements Zoo {}

  @Tag(number = 1)
  record Nested(
      Optional<Adjacent> a,
      Optional<External> e,
      Optional<Tuple> p,
      Optional<Untagged> u,
      Optional<List<Early>> y,
      @JsonAnySetter Map<String, Zoo> rest)
      implements Zoo {}

  @Tag("l")
  @Tagged(key = "k", whenMissing = Level.Low.class)
  sealed interface Level extends Zoo {
    record Low() implements Level {}

    record High(@Size(min = 1) List<Zoo> z) implements Level {}
  }

  @Unknown
  record Other(String tag, JsonNode json) implements Zoo {}

  enum Grade {
    S,
    @Tag(number = 2)
    M
  }

  /** With no unknown variant and no extra keys, its scalars are read ahead of a late tag. */
  @Tagged(key = "t", whenMissing = Early.C.class)
  sealed interface Early {
    record A(@Max(9) int i, String s, Optional<Grade> g, Optional<Zoo> z) implements Early {}

    record B(@Max(9) int i, int s, @JsonAlias("g") @Nullable Boolean b, double dd)
        implements Early {}

    record C(Optional<String> name) implements Early {}
  }

  @Tagged(layout = Layout.ADJACENT, key = "t", content = "c")
  sealed interface Adjacent {
    record A(@JsonValue Zoo zoo) implements Adjacent {}

    record B() implements Adjacent {}
  }

  @Tagged(layout = Layout.EXTERNAL)
  sealed interface External {
    record A(Zoo z) implements External {}

    record B() implements External {}

    @Unknown
    record C(JsonNode json) implements External {}
  }

  @Tagged(layout = Layout.TUPLE)
  sealed interface Tuple {
    record A(boolean b, Optional<Zoo> z) implements Tuple {}

    record B() implements Tuple {}
  }

  @Tagged(layout = Layout.UNTAGGED)
  sealed interface Untagged {
    record A(Untagged u, int i) implements Untagged {}

    record B(Untagged u, String i, Optional<Zoo> z) implements Untagged {}

    record C(@JsonValue List<Untagged> all) implements Untagged {}

    record D(@JsonValue long number) implements Untagged {}
  }
}
