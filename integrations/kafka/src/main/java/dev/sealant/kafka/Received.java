package dev.sealant.kafka;

import dev.sealant.Checked;
import dev.sealant.Issue;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.header.internals.RecordHeaders;

/**
 * A record's key or value as it arrived: what it reads as or its issues, and its bytes.
 *
 * <pre>{@code
 * Received<Payment> received = record.value();
 * if (received.checked().isValid()) {
 *   pay(received.checked().orPanic());
 * } else {
 *   producer.send(Received.deadLetter(record, "payments.dead")).get();
 * }
 * }</pre>
 *
 * @param <T> the model's type
 */
public final class Received<T> {
  /** The header that a dead letter has once for each issue, with the issue's text. */
  public static final String ISSUE_HEADER = "sealant.issue";

  private final Checked<T> checked;
  private final byte[] bytes;

  Received(Checked<T> checked, byte[] bytes) {
    this.checked = checked;
    this.bytes = bytes;
  }

  /** Returns the value, or every issue. */
  public Checked<T> checked() {
    return checked;
  }

  /** Returns a copy of the bytes that were sent. */
  public byte[] bytes() {
    return bytes.clone();
  }

  /**
   * Returns a record for another topic, with the same key, bytes and headers, and the issues in
   * headers of their own. It can be replayed once the sender or the model is put right.
   */
  public static <K> ProducerRecord<K, byte[]> deadLetter(
      ConsumerRecord<K, ? extends Received<?>> record, String topic) {
    Received<?> received = Objects.requireNonNull(record.value(), "A tombstone is no bad record.");
    Headers headers = new RecordHeaders(record.headers().toArray());
    received.putIssues(headers);
    return new ProducerRecord<>(topic, null, record.key(), received.bytes(), headers);
  }

  /** A record that is replayed and fails again has only its new issues. */
  void putIssues(Headers headers) {
    headers.remove(ISSUE_HEADER);
    for (Issue issue : checked.issues()) {
      headers.add(ISSUE_HEADER, issue.toString().getBytes(StandardCharsets.UTF_8));
    }
  }

  @Override
  public String toString() {
    return checked.toString();
  }
}
