package dev.sealant.service.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sealant.KeySet;
import dev.sealant.jackson3.SealantModule;
import dev.sealant.service.Currency;
import dev.sealant.service.Payment;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.MockProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.json.JsonMapper;

class KafkaTest {
  private static final Payment CARD = new Payment.Card("4242", 1200, Currency.EURO);

  private final JsonMapper mapper =
      JsonMapper.builder()
          .addModule(SealantModule.builder().keySet("shop", KeySet.of("oslo")).build())
          .build();
  private final JsonSerializer<Payment> serializer = new JsonSerializer<>(mapper);
  private final JsonDeserializer<Payment> deserializer =
      new JsonDeserializer<>(mapper, Payment.class);
  private final MockProducer<String, byte[]> producer =
      new MockProducer<>(true, null, new StringSerializer(), new ByteArraySerializer());
  private final DeadLetters deadLetters = new DeadLetters(producer);

  private ConsumerRecord<String, Received<Payment>> consumed(byte[] json) {
    return new ConsumerRecord<>(
        "payments", 0, 0, "order-7", deserializer.deserialize("payments", json));
  }

  @Test
  void valueTravelsWithItsTag() throws Exception {
    byte[] json = serializer.serialize("payments", CARD);

    assertThat(json)
        .asString(UTF_8)
        .isEqualTo(
            """
        {"type":"card","last4":"4242","amount":1200,"currency":"eur"}""");
    assertThat(deadLetters.valueOf(consumed(json))).contains(CARD);
    assertThat(producer.history()).isEmpty();
  }

  @Test
  void tombstoneStaysATombstone() throws Exception {
    assertThat(serializer.serialize("payments", null)).isNull();
    assertThat(deadLetters.valueOf(consumed(null))).isEmpty();
    assertThat(producer.history()).isEmpty();
  }

  @Test
  void badRecordIsSetAsideUnchangedAndTheNextOneIsRead() throws Exception {
    byte[] bad =
        """
        {"type":"card","last4":"4242","amount":"12","currency":"EUR"}"""
            .getBytes(UTF_8);
    var records = List.of(consumed(bad), consumed(serializer.serialize("payments", CARD)));
    List<Payment> payments = new ArrayList<>();

    for (var record : records) {
      deadLetters.valueOf(record).ifPresent(payments::add);
    }

    assertThat(payments).containsExactly(CARD);
    assertThat(producer.history()).hasSize(1);
    ProducerRecord<String, byte[]> letter = producer.history().get(0);
    assertThat(letter.topic()).isEqualTo("payments.dead");
    assertThat(letter.key()).isEqualTo("order-7");
    assertThat(letter.value()).isEqualTo(bad);
    assertThat(letter.headers().headers("issue"))
        .extracting(header -> new String(header.value(), UTF_8))
        .containsExactly(
            "/amount (line 1): expected an integer, found the string \"12\". Remove the quotes.",
            "/currency (line 1): \"EUR\" is not a known Currency. Did you mean \"eur\"? Expected one of: eur, gbp, usd.");
  }

  @Test
  void bytesThatAreNotJsonAreSetAsideToo() throws Exception {
    for (byte[] bytes :
        List.of(
            new byte[0],
            new byte[] {(byte) 0xC3, 0x28},
            "{\"type\":".getBytes(UTF_8),
            "null".getBytes(UTF_8))) {
      assertThat(deadLetters.valueOf(consumed(bytes))).isEmpty();
    }
    assertThat(producer.history()).hasSize(4);
  }

  @Test
  void letterThatCannotBeSentStopsTheConsumer() {
    var refusing =
        new MockProducer<String, byte[]>(
            false, null, new StringSerializer(), new ByteArraySerializer()) {
          @Override
          public synchronized Future<RecordMetadata> send(ProducerRecord<String, byte[]> letter) {
            var pending = super.send(letter);
            errorNext(new IllegalStateException("no broker"));
            return pending;
          }
        };

    assertThatThrownBy(() -> new DeadLetters(refusing).valueOf(consumed(new byte[0])))
        .isInstanceOf(ExecutionException.class)
        .hasRootCauseMessage("no broker");
  }
}
