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
import dev.sealant.examples.stored.StoredForms.Beans;
import dev.sealant.examples.stored.StoredForms.Beside;
import dev.sealant.examples.stored.StoredForms.Change;
import dev.sealant.examples.stored.StoredForms.Crate;
import dev.sealant.examples.stored.StoredForms.Detached;
import dev.sealant.examples.stored.StoredForms.Dog;
import dev.sealant.examples.stored.StoredForms.Envelope;
import dev.sealant.examples.stored.StoredForms.Event;
import dev.sealant.examples.stored.StoredForms.Fixed;
import dev.sealant.examples.stored.StoredForms.Flattened;
import dev.sealant.examples.stored.StoredForms.Formats;
import dev.sealant.examples.stored.StoredForms.Keyed;
import dev.sealant.examples.stored.StoredForms.Place;
import dev.sealant.examples.stored.StoredForms.Serial;
import dev.sealant.examples.stored.StoredForms.State;
import dev.sealant.examples.stored.StoredForms.Status;
import dev.sealant.jackson.Sealant;
import dev.sealant.jackson.SealantModule;
import dev.sealant.match.Variants;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What a release wrote must open, whole, in every later one. */
class StoredDocumentsTest {
  private final ObjectMapper mapper = new ObjectMapper().registerModule(new SealantModule());
  private final ObjectMapper withScalar =
      new ObjectMapper().registerModule(SealantModule.builder().scalar(StoredForms.SERIAL).build());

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

  static Stream<Arguments> documentsOfTheNewForms() {
    Instant moment = Instant.ofEpochSecond(1_721_948_530);
    Map<String, Object> later = new LinkedHashMap<>(Map.of("type", "later"));
    later.put("tries", 2);
    return Stream.of(
        newForm(
            "envelope",
            new Envelope[] {
              new Envelope(1, new Change.Put(2), Optional.of(new Change.Clear())),
              new Envelope(2, new Change.Clear(), Optional.empty())
            }),
        newForm(
            "flattened",
            new Flattened[] {
              new Flattened(new State.Open(1), new Keyed.Put(2), new Place.Room(3)),
              new Flattened(new State.Shut(), new Keyed.Clear(), new Place.Point(4, 5))
            }),
        newForm("beside", new Beside[] {new Beside(new Crate(9), Status.REQUIRES_ACTION)}),
        newForm(
            "kept-tags",
            new Event[] {
              new Event.Paid(5),
              new Event.Invoice("invoice.sent", "A1"),
              new Event.Other("later", OptionalInt.of(2), later)
            }),
        newForm(
            "formats",
            new Formats[] {
              new Formats(
                  moment,
                  List.of(moment.plusMillis(5), Instant.ofEpochMilli(-1)),
                  moment.plusNanos(7),
                  Long.MIN_VALUE,
                  new BigDecimal("0.10"),
                  new Change.Put(1),
                  Status.REQUIRES_ACTION,
                  Map.of(new Serial(1), new Serial(2)))
            }),
        newForm(
            "exact",
            new Fixed[] {
              new Fixed(Optional.of("Ann"), Optional.of(Optional.empty()), Map.of("x", true)),
              new Fixed(Optional.empty(), Optional.empty(), Map.of())
            }),
        newForm(
            "beans",
            new Beans[] {new Beans(new State.Shut(), List.of(Dog.named("Rex"), Dog.named(null)))}));
  }

  private static Arguments newForm(String name, Object[] values) {
    return arguments("/stored/0.2.0/" + name + ".json", values);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("documents")
  void aGoldenDocumentOpensAndIsStillWhatIsWritten(String resource, Object[] values)
      throws IOException {
    assertOpensAndIsWritten(mapper, resource, values);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("documentsOfTheNewForms")
  void soDoesOneOfTheNewForms(String resource, Object[] values) throws IOException {
    assertOpensAndIsWritten(withScalar, resource, values);
  }

  @Test
  void soDoesABodyWhoseTagTravelsOutsideIt() throws IOException {
    Detached value = new Detached.PullRequest(7);
    String stored = stored("/stored/0.2.0/detached.pull_request.json");

    assertThat(Sealant.validator(mapper, Detached.class).forTag("pull_request").parse(stored))
        .isEqualTo(value);
    assertThat(mapper.writeValueAsString(value)).isEqualTo(stored);
    assertThat(Variants.tagOf(value)).isEqualTo("pull_request");
  }

  private void assertOpensAndIsWritten(ObjectMapper by, String resource, Object[] values)
      throws IOException {
    String stored = stored(resource);

    assertThat(by.readValue(stored, values.getClass())).isEqualTo(values);
    assertThat(by.writeValueAsString(values)).isEqualTo(stored);
  }

  private String stored(String resource) throws IOException {
    try (InputStream in = getClass().getResourceAsStream(resource)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
    }
  }
}
