package dev.sealant.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import dev.sealant.Issue;
import dev.sealant.jackson.Sealant;
import dev.sealant.jackson.SealantModule;
import dev.sealant.kafka.Events.Card;
import dev.sealant.kafka.Events.Hook;
import dev.sealant.kafka.Events.Payment;
import dev.sealant.kafka.Events.Push;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.kafka.common.config.ConfigException;
import org.apache.kafka.common.errors.SerializationException;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.apache.kafka.common.serialization.Serde;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.StreamsBuilder;
import org.apache.kafka.streams.TopologyTestDriver;
import org.apache.kafka.streams.kstream.Consumed;
import org.apache.kafka.streams.kstream.Produced;
import org.junit.jupiter.api.Test;

/** Headers, properties and Streams, with no broker. */
class SerdeTest {
  private final ObjectMapper mapper = new ObjectMapper().registerModule(new SealantModule());

  /** An application's own mapper. */
  public static final class SnakeCase implements Supplier<ObjectMapper> {
    @Override
    public ObjectMapper get() {
      return new ObjectMapper()
          .setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
          .registerModule(new SealantModule());
    }
  }

  private static List<Issue.Code> codes(Received<?> received) {
    return received.checked().issues().stream().map(Issue::code).toList();
  }

  @Test
  void aDetachedTagTravelsInAHeader() {
    SealantSerde<Hook> serde = new SealantSerde<>();
    serde.configure(
        Map.of(
            "sealant.value.type",
            Hook.class,
            "sealant.value.tag.header",
            "event",
            "sealant.mapper",
            SnakeCase.class.getName()),
        false);
    Headers headers = new RecordHeaders().add("event", "stale".getBytes(UTF_8));
    byte[] json = serde.values().serializer().serialize("hooks", headers, new Push("main"));

    assertThat(new String(json, UTF_8)).isEqualTo("{\"branch_name\":\"main\"}");
    assertThat(headers.headers("event"))
        .map(header -> new String(header.value(), UTF_8))
        .containsExactly("push");
    assertThat(serde.deserializer().deserialize("hooks", headers, json).checked().orPanic())
        .isEqualTo(new Push("main"));
    assertThat(codes(serde.deserializer().deserialize("hooks", new RecordHeaders(), json)))
        .containsExactly(Issue.Code.MISSING_TAG);
    assertThat(
            codes(
                serde
                    .deserializer()
                    .deserialize("hooks", new RecordHeaders().add("event", new byte[] {-1}), json)))
        .containsExactly(Issue.Code.UNKNOWN_TAG);
    assertThatThrownBy(() -> serde.values().serializer().serialize("hooks", new Push("main")))
        .hasMessageContaining("would be lost");
  }

  @Test
  void aTombstoneStaysNullAndBytesThatAreNoTextAreAnIssue() {
    var reader = new SealantDeserializer<>(Sealant.validator(mapper, Payment.class));
    assertThat(new SealantSerializer<Payment>(mapper::writeValueAsBytes).serialize("t", null))
        .isNull();
    assertThat(reader.deserialize("t", (byte[]) null)).isNull();
    assertThat(reader.deserialize("t", new byte[] {0, 0, 0, 0, 1, -2, 7}).checked().isValid())
        .isFalse();
  }

  @Test
  void wrongPropertiesAreNamedAtTheStart() {
    assertThatThrownBy(() -> new SealantDeserializer<>().configure(Map.of(), true))
        .isInstanceOf(ConfigException.class)
        .hasMessageContaining("sealant.key.type");
    assertThatThrownBy(
            () ->
                new SealantDeserializer<>()
                    .configure(Map.of("sealant.value.type", "no.Such"), false))
        .hasMessageContainingAll("no.Such", "no such class");
    assertThatThrownBy(
            () ->
                new SealantSerializer<>().configure(Map.of("sealant.mapper", String.class), false))
        .hasMessageContaining("must implement Supplier");
    assertThatThrownBy(() -> new SealantDeserializer<>().deserialize("t", new byte[0]))
        .hasMessageContaining("has not been given properties");
  }

  @Test
  void aStreamSetsBadRecordsAsideAndGoesOn() {
    StreamsBuilder builder = new StreamsBuilder();
    var serde =
        new SealantSerde<>(Sealant.validator(mapper, Payment.class), mapper::writeValueAsBytes);
    var all = builder.stream("payments", Consumed.with(Serdes.String(), serde));
    all.filter((key, each) -> each != null && !each.checked().isValid())
        .to("payments.dead", Produced.valueSerde(serde));
    all.filter((key, each) -> each != null && each.checked().isValid())
        .mapValues(each -> each.checked().orPanic())
        .to("payments.good", Produced.valueSerde(serde.values()));

    try (TopologyTestDriver driver = new TopologyTestDriver(builder.build())) {
      Serde<String> text = Serdes.String();
      var in = driver.createInputTopic("payments", text.serializer(), text.serializer());
      in.pipeInput("a", "{\"type\":\"card\",\"amount\":0}");
      in.pipeInput("b", (String) null);
      in.pipeInput("c", "{\"amount\":5,\"id\":1,\"type\":\"card\"}");

      var dead =
          driver
              .createOutputTopic("payments.dead", text.deserializer(), text.deserializer())
              .readRecordsToList();
      assertThat(dead)
          .singleElement()
          .satisfies(
              letter -> assertThat(letter.value()).isEqualTo("{\"type\":\"card\",\"amount\":0}"));
      assertThat(dead.get(0).headers().headers(Received.ISSUE_HEADER)).hasSize(2);
      assertThat(
              driver
                  .createOutputTopic(
                      "payments.good", text.deserializer(), serde.values().deserializer())
                  .readValuesToList())
          .containsExactly(new Card(1, 5));
    }
    assertThatThrownBy(
            () -> serde.values().deserializer().deserialize("store", "{}".getBytes(UTF_8)))
        .isInstanceOf(SerializationException.class);
  }
}
