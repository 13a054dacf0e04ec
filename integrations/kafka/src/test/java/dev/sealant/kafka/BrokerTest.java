package dev.sealant.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sealant.Checked;
import dev.sealant.kafka.Events.Bank;
import dev.sealant.kafka.Events.Card;
import dev.sealant.kafka.Events.Payment;
import java.nio.file.Path;
import java.time.Duration;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.IntegerDeserializer;
import org.apache.kafka.common.serialization.IntegerSerializer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Records through a real broker, which runs in this process. */
class BrokerTest {
  private static final int RECORDS = 100_000;

  /** Bad records, each with the start of an issue that it must have. */
  private static final List<Map.Entry<String, String>> BAD =
      List.of(
          Map.entry("{\"type\":\"card\",\"id\":1,\"amount\":0}", "/amount"),
          Map.entry("{\"type\":\"cash\",\"id\":1}", "/type"),
          Map.entry("{\"type\":\"bank\",\"id\":\"1\"}", "/id"),
          Map.entry("{\"type\":\"bank\",", ""),
          Map.entry("", ""));

  private final BitSet delivered = new BitSet();
  private String servers;

  private static boolean isBad(int id) {
    return id % 100 == 7;
  }

  private static Map.Entry<String, String> bad(int id) {
    return BAD.get(id / 100 % BAD.size());
  }

  private static Payment good(int id) {
    return id % 2 == 0 ? new Card(id, id + 1L) : new Bank(id, "CH" + id);
  }

  @Test
  @Timeout(300)
  void noRecordIsLostOrBlocksItsPartitionAcrossARestart(@TempDir Path folder) throws Exception {
    try (Broker broker = new Broker(folder)) {
      servers = broker.address();
      try (Admin admin = Admin.create(client(Map.of()))) {
        admin
            .createTopics(
                List.of(
                    new NewTopic("payments", 3, (short) 1),
                    new NewTopic("payments.dead", 1, (short) 1)))
            .all()
            .get();
      }
      produce();

      int first = consume(RECORDS / 2, /* crash= */ true);
      assertThat(delivered.cardinality()).isBetween(RECORDS / 3, RECORDS * 2 / 3);
      int second = consume(RECORDS - first, /* crash= */ false);

      assertThat(first + second).as("committed").isEqualTo(RECORDS);
      assertThat(delivered.stream().toArray())
          .isEqualTo(IntStream.range(0, RECORDS).filter(id -> !isBad(id)).toArray());
      assertThat(deadLetters().stream().toArray())
          .isEqualTo(IntStream.range(0, RECORDS).filter(BrokerTest::isBad).toArray());
    }
  }

  private Map<String, Object> client(Map<String, Object> own) {
    Map<String, Object> all = new HashMap<>(own);
    all.put("bootstrap.servers", servers);
    return all;
  }

  private KafkaProducer<Integer, byte[]> rawProducer() {
    return new KafkaProducer<>(
        client(Map.of("linger.ms", 0)), new IntegerSerializer(), new ByteArraySerializer());
  }

  private void produce() {
    Map<String, Object> properties =
        Map.of(
            "key.serializer",
            IntegerSerializer.class,
            "value.serializer",
            "dev.sealant.kafka.SealantSerializer");
    try (KafkaProducer<Integer, Payment> payments = new KafkaProducer<>(client(properties));
        KafkaProducer<Integer, byte[]> raw = rawProducer()) {
      for (int id = 0; id < RECORDS; id++) {
        var unused =
            isBad(id)
                ? raw.send(new ProducerRecord<>("payments", id, bad(id).getKey().getBytes(UTF_8)))
                : payments.send(new ProducerRecord<>("payments", id, good(id)));
      }
    }
  }

  /**
   * Returns how many records it has committed. A crash handles one more batch and commits none of
   * it.
   */
  private int consume(int count, boolean crash) throws Exception {
    Map<String, Object> properties =
        Map.of(
            "group.id", "ledger",
            "auto.offset.reset", "earliest",
            "enable.auto.commit", "false",
            "key.deserializer", IntegerDeserializer.class,
            "value.deserializer", "dev.sealant.kafka.SealantDeserializer",
            "sealant.value.type", Payment.class.getName());
    int committed = 0;
    try (KafkaConsumer<Integer, Received<Payment>> consumer =
            new KafkaConsumer<>(client(properties));
        KafkaProducer<Integer, byte[]> producer = rawProducer()) {
      consumer.subscribe(List.of("payments"));
      while (committed < count) {
        committed += handle(consumer.poll(Duration.ofSeconds(1)), producer);
        consumer.commitSync();
      }
      for (int more = 0; crash && more == 0; ) {
        more = handle(consumer.poll(Duration.ofSeconds(1)), producer);
      }
    }
    return committed;
  }

  private int handle(
      ConsumerRecords<Integer, Received<Payment>> records, KafkaProducer<Integer, byte[]> producer)
      throws Exception {
    for (var record : records) {
      Checked<Payment> checked = record.value().checked();
      if (checked.isValid()) {
        pay(checked.orPanic());
      } else {
        // The offset must not be committed before the broker has the letter.
        producer.send(Received.deadLetter(record, "payments.dead")).get();
      }
    }
    return records.count();
  }

  private void pay(Payment payment) {
    assertThat(payment).isEqualTo(good(payment.id()));
    delivered.set(payment.id());
  }

  private BitSet deadLetters() {
    BitSet ids = new BitSet();
    Map<String, Object> properties = Map.of("group.id", "audit", "auto.offset.reset", "earliest");
    try (var consumer =
        new KafkaConsumer<>(
            client(properties), new IntegerDeserializer(), new ByteArrayDeserializer())) {
      consumer.subscribe(List.of("payments.dead"));
      while (consumer.assignment().isEmpty()
          || consumer.endOffsets(consumer.assignment()).entrySet().stream()
              .anyMatch(end -> consumer.position(end.getKey()) < end.getValue())) {
        for (var letter : consumer.poll(Duration.ofMillis(200))) {
          assertThat(new String(letter.value(), UTF_8)).isEqualTo(bad(letter.key()).getKey());
          assertThat(letter.headers().headers(Received.ISSUE_HEADER))
              .map(header -> new String(header.value(), UTF_8))
              .anyMatch(issue -> issue.startsWith(bad(letter.key()).getValue()));
          ids.set(letter.key());
        }
      }
    }
    return ids;
  }
}
