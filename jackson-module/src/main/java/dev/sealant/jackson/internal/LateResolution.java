package dev.sealant.jackson.internal;

import com.fasterxml.jackson.databind.JsonMappingException;
import java.io.Serializable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;

/**
 * Resolves the mapper's own (de)serializer for an owned type when it is first needed, which for
 * most is never. Resolving it at once would follow a deep model until the stack ends.
 */
public final class LateResolution implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int LONGEST_WAIT_SECONDS = 10;

  /** The call of Jackson's {@code resolve}. */
  public interface Work {
    void run() throws JsonMappingException;
  }

  private final ReentrantLock lock = new ReentrantLock();
  private volatile boolean done;

  /** Does the work unless it has been done, or this thread is in the middle of it. */
  public void once(Work work) throws JsonMappingException {
    if (done || lock.isHeldByCurrentThread()) {
      return;
    }
    try {
      // This thread may hold the lock of the mapper's cache, which the other one is waiting for.
      // It then goes on with an unresolved object, as Jackson does within a cycle.
      if (!lock.tryLock() && !lock.tryLock(LONGEST_WAIT_SECONDS, TimeUnit.SECONDS)) {
        return;
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return;
    }
    try {
      if (!done) {
        work.run();
        done = true;
      }
    } finally {
      lock.unlock();
    }
  }
}
