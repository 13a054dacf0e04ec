package dev.sealant.jackson.suite.oversized;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Streams that are far larger than the heap that reads them. */
final class Generated {
  private Generated() {}

  /** A start, then one part over and over until there are this many bytes, then an end. */
  static InputStream of(String start, String part, long bytes, String end) {
    byte[] block =
        part.repeat(Math.max(1, 65_536 / part.length())).getBytes(StandardCharsets.UTF_8);
    List<InputStream> all = new ArrayList<>();
    all.add(new ByteArrayInputStream(start.getBytes(StandardCharsets.UTF_8)));
    for (long length = 0; length < bytes; length += block.length) {
      all.add(new ByteArrayInputStream(block));
    }
    all.add(new ByteArrayInputStream(end.getBytes(StandardCharsets.UTF_8)));
    return new java.io.SequenceInputStream(Collections.enumeration(all));
  }

  /** Distinct strings that all have one hash code. */
  static Stream<String> colliding(int count) {
    return IntStream.range(0, count)
        .mapToObj(
            number ->
                Integer.toBinaryString(number | 1 << 17)
                    .substring(1)
                    .replace("0", "Aa")
                    .replace("1", "BB"));
  }
}
