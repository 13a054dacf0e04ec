package dev.sealant.schema.internal.validate;

import dev.sealant.Panic;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/** Runs a recursion that is too deep for a default stack, and waits for its result. */
public final class LargeStack {
  private static final long BYTES = 256L << 20;

  private LargeStack() {}

  public static <T> T call(Supplier<T> work) {
    try {
      return CompletableFuture.supplyAsync(
              work, task -> new Thread(null, task, "sealant-schema", BYTES).start())
          .join();
    } catch (CompletionException e) {

      return Panic.panic(Objects.requireNonNullElse(e.getCause(), e));
    }
  }
}
