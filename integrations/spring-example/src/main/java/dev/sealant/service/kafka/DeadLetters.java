package dev.sealant.service.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sealant.Issue;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;

/** Sets bad records aside on a topic of their own, unchanged, with their issues as headers. */
public final class DeadLetters {
  private final Producer<String, byte[]> producer;

  public DeadLetters(Producer<String, byte[]> producer) {
    this.producer = producer;
  }

  /**
   * Returns a record's value; nothing for a tombstone, or for a bad record once it is set aside.
   */
  public <T> Optional<T> valueOf(ConsumerRecord<String, Received<T>> record)
      throws InterruptedException, ExecutionException {
    Received<T> received = record.value();
    if (received == null) {
      return Optional.empty();
    }
    if (!received.checked().isValid()) {
      var letter = new ProducerRecord<>(record.topic() + ".dead", record.key(), received.json());
      record.headers().forEach(letter.headers()::add);
      for (Issue issue : received.checked().issues()) {
        letter.headers().add("issue", issue.toString().getBytes(UTF_8));
      }
      // The offset must not be committed before the broker has the letter.
      producer.send(letter).get();
    }
    return received.checked().toOptional();
  }
}
