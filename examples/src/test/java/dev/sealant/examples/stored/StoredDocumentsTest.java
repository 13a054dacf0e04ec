package dev.sealant.examples.stored;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.sealant.Open;
import dev.sealant.examples.stored.Stored.Adjacent;
import dev.sealant.examples.stored.Stored.External;
import dev.sealant.examples.stored.Stored.Internal;
import dev.sealant.examples.stored.Stored.Tuple;
import dev.sealant.examples.stored.Stored.Untagged;
import dev.sealant.examples.stored.Stored.Values;
import dev.sealant.examples.stored.Stored.Wrapped;
import dev.sealant.examples.stored.Stored.Zone;
import dev.sealant.jackson.SealantModule;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What a release wrote must open, whole, in every later one. */
class StoredDocumentsTest {
  private final ObjectMapper mapper = new ObjectMapper().registerModule(new SealantModule());

  static Stream<Arguments> documents() {
    OffsetDateTime moment = OffsetDateTime.of(2024, 1, 31, 9, 30, 0, 0, ZoneOffset.ofHours(1));
    return Stream.of(
        document(
            "internal",
            new Internal[] {
              new Internal.MoveTo(1, Optional.empty()),
              new Internal.Stop(),
              new Internal.HTTPFault.TooHot(Map.of("c", 90)),
              new Internal.Other("new", Map.of("type", "new"))
            }),
        document(
            "adjacent",
            new Adjacent[] {new Adjacent.Move(1, 2), new Adjacent.Line(3, 4), new Adjacent.Stop()}),
        document(
            "external",
            new External[] {new External.Move(1, 2), new External.Say("hi"), new External.Stop()}),
        document(
            "tuple",
            new Tuple[] {
              new Tuple.Move(1, Optional.of(2)),
              new Tuple.Move(1, Optional.empty()),
              new Tuple.Stop()
            }),
        document(
            "untagged",
            new Untagged[] {new Untagged.Move(1, 2), new Untagged.Say("hi"), new Untagged.Stop()}),
        document("wrapped", new Wrapped[] {new Wrapped.Stop()}),
        document(
            "values",
            new Values[] {
              new Values(
                  Long.MIN_VALUE,
                  1e-7,
                  new BigDecimal("0.10"),
                  'é',
                  new UUID(1, 2),
                  URI.create("a/b?c"),
                  moment.toInstant().plusNanos(5),
                  moment,
                  moment.atZoneSameInstant(ZoneId.of("Europe/Paris")),
                  moment.toLocalDateTime(),
                  LocalDate.MAX,
                  LocalTime.NOON,
                  YearMonth.of(2024, 1),
                  Duration.ofMillis(-90_500),
                  Period.of(1, -2, 3),
                  Map.of(Zone.SOUTH, Open.unknown("30")),
                  Map.of(-1, List.of(Optional.empty(), Optional.of("a"))),
                  null)
            }));
  }

  private static Arguments document(String name, Object[] values) {
    return arguments("/stored/0.1.0/" + name + ".json", values);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("documents")
  void aGoldenDocumentOpensAndIsStillWhatIsWritten(String resource, Object[] values)
      throws IOException {
    try (InputStream in = getClass().getResourceAsStream(resource)) {
      String stored = new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();

      assertThat(mapper.readValue(stored, values.getClass())).isEqualTo(values);
      assertThat(mapper.writeValueAsString(values)).isEqualTo(stored);
    }
  }
}
