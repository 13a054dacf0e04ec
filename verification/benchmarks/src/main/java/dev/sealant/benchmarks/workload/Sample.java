package dev.sealant.benchmarks.workload;

import java.lang.reflect.Type;
import java.nio.charset.StandardCharsets;

/** A document, and the type that it is read as. */
public record Sample(Type type, String json) {
  /** Returns the document as it would come off a socket. */
  public byte[] bytes() {
    return json.getBytes(StandardCharsets.UTF_8);
  }
}
