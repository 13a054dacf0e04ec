package dev.sealant.benchmarks.workload;

import static dev.sealant.benchmarks.workload.Samples.Order.TAG_FIRST;
import static dev.sealant.benchmarks.workload.Samples.Order.TAG_LAST;

import dev.sealant.benchmarks.library.Codec;
import dev.sealant.benchmarks.library.Library;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** The work on which a library is compared with itself: a hard case over an easy one. */
public enum Stress {
  LATE_TAGS("1 MB under 400 levels: tags last over tags first"),
  TENFOLD_FIRST("10,000 payments over 1,000, tag first"),
  TENFOLD_LAST("10,000 payments over 1,000, tag last"),
  /** A stack trace is allocated frame by frame, so a refusal without one stays at 1. */
  DEEP_STACK("A refusal (Sealant: `tryParse`) 500 frames deeper over the same at the top"),
  /** Perfect scaling is 1, and a lock around the whole read is 2. */
  TWO_THREADS("Two threads on one mapper over one, each with the same work");

  private static final int REQUESTS_PER_THREAD = 10_000;

  private final String title;

  Stress(String title) {
    this.title = title;
  }

  /** The two cases, ready to be measured. */
  public record Cases(Callable<Object> hard, Callable<Object> easy) {}

  public String title() {
    return title;
  }

  /** Returns one library's cases, with their outcomes checked. */
  public Cases prepare(Library library) throws IOException {
    return switch (this) {
      case LATE_TAGS -> lateTags(library);
      case TENFOLD_FIRST ->
          reads(library, Samples.payments(10_000, TAG_FIRST), Samples.payments(1000, TAG_FIRST));
      case TENFOLD_LAST ->
          reads(library, Samples.payments(10_000, TAG_LAST), Samples.payments(1000, TAG_LAST));
      case DEEP_STACK -> {
        Callable<Object> refusal = Task.TRY_PARSE.prepare(library, Samples.faultyRequest());
        yield new Cases(() -> deeper(500, refusal), refusal);
      }
      case TWO_THREADS -> threads(Task.READ.prepare(library, Samples.request()));
    };
  }

  private static Cases reads(Library library, Sample hard, Sample easy) throws IOException {
    return new Cases(Task.READ.prepare(library, hard), Task.READ.prepare(library, easy));
  }

  /** Checked against the tag-first document, since the stock mapper needs seconds for the other. */
  private static Cases lateTags(Library library) throws IOException {
    Sample first = Samples.nested(400, TAG_FIRST);
    byte[] last = Samples.nested(400, TAG_LAST).bytes();
    Codec codec = library.codec(first.type());
    Values.requireEqual(library, codec.read(first.bytes()), codec.read(last));
    return new Cases(() -> codec.read(last), Task.READ.prepare(library, first));
  }

  private static Object deeper(int frames, Callable<Object> work) throws Exception {
    return frames == 0 ? work.call() : deeper(frames - 1, work);
  }

  /** Small requests, since whatever threads share is touched at least once in each call. */
  private static Cases threads(Callable<Object> read) {
    Callable<Object> batch =
        () -> {
          Object last = read.call();
          for (int i = 1; i < REQUESTS_PER_THREAD; i++) {
            last = read.call();
          }
          return last;
        };
    ExecutorService second =
        Executors.newSingleThreadExecutor(
            work -> {
              Thread thread = new Thread(work);
              thread.setDaemon(true);
              return thread;
            });
    Callable<Object> both =
        () -> {
          Future<Object> other = second.submit(batch);
          return List.of(batch.call(), other.get());
        };
    return new Cases(both, batch);
  }
}
