package dev.sealant.internal.write;

import dev.sealant.internal.access.Getter;
import dev.sealant.internal.report.Echo;
import dev.sealant.internal.report.Pointers;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** A value that cannot be written. Its path grows as the writers return. */
public final class WriteFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final int POINTER_LENGTH = 300;

  private final transient Deque<String> steps = new ArrayDeque<>();
  private final transient Deque<Object> owners = new ArrayDeque<>();
  private final boolean tooDeep;

  private WriteFailure(String reason, @Nullable Throwable cause, boolean tooDeep) {
    super(reason, cause, false, false);
    this.tooDeep = tooDeep;
  }

  static WriteFailure of(String reason) {
    return new WriteFailure(reason, null, false);
  }

  public static WriteFailure notFinite(Object number) {
    return of("JSON has no " + number + ".");
  }

  /** What a getter or a format threw. */
  static WriteFailure of(RuntimeException thrown) {
    return thrown instanceof WriteFailure failure
        ? failure
        : new WriteFailure(
            String.valueOf(thrown.getMessage()),
            thrown instanceof Getter.Failed ? thrown.getCause() : thrown,
            false);
  }

  /** The room that is left inside one more object or array. */
  static int enter(int room) {
    if (room <= 0) {
      throw new WriteFailure(
          "it is nested more deeply than the limit allows, or contains itself.", null, true);
    }
    return room - 1;
  }

  /** Notes that the failure is in this member of this value. */
  public WriteFailure in(Object owner, Object keyOrIndex) {
    steps.addFirst(Pointers.step(keyOrIndex));
    owners.addFirst(owner);
    return this;
  }

  public boolean isTooDeep() {
    return tooDeep;
  }

  /** What cannot be written, where, and why. */
  public String describe() {
    IdentityHashMap<Object, String> seen = new IdentityHashMap<>();
    StringBuilder pointer = new StringBuilder();
    Iterator<String> step = steps.iterator();
    for (Object owner : owners) {
      String first = tooDeep ? seen.putIfAbsent(owner, pointer.toString()) : null;
      if (first != null) {
        return "Cannot write a value that contains itself: "
            + shown(pointer.toString())
            + " is the same as "
            + shown(first)
            + ".";
      }
      pointer.append(step.next());
    }
    return "Cannot write " + shown(pointer.toString()) + ": " + getMessage();
  }

  private static String shown(String pointer) {
    return pointer.isEmpty() ? "the root value" : Echo.escaped(pointer, POINTER_LENGTH);
  }
}
