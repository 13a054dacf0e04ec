package dev.sealant.internal.report;

import dev.sealant.Issue;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An issue on its way out of a read. Its pointer is a chain of steps that grows at the front, so
 * putting it under one more key costs the same at any depth. It is immutable.
 */
public final class Fault {
  /** What an issue takes beside its pointer, roughly, in characters. */
  private static final int BASE_SIZE = 200;

  private static final int INDEX_SIZE = 3;

  public final Finding finding;
  public final long position;

  /** About how many characters the issue takes. */
  public final long size;

  /** A key or an index; for the last in the chain, the rest of the pointer. */
  private final Object step;

  private final @Nullable Fault inner;

  public Fault(String pointer, long position, Finding finding) {
    this(finding, position, BASE_SIZE + (long) pointer.length(), pointer, null);
  }

  private Fault(Finding finding, long position, long size, Object step, @Nullable Fault inner) {
    this.finding = finding;
    this.position = position;
    this.size = size;
    this.step = step;
    this.inner = inner;
  }

  public static Fault of(Issue issue) {
    return new Fault(issue.pointer(), Position.of(issue.line(), issue.column()), Finding.of(issue));
  }

  public Fault under(Object keyOrIndex) {
    int length = keyOrIndex instanceof String key ? key.length() : INDEX_SIZE;
    return new Fault(finding, position, size + 1 + length, keyOrIndex, this);
  }

  /** Another finding at the same place. */
  public Fault saying(Finding other) {
    return new Fault(other, position, size, step, inner);
  }

  /** The same fault at the value itself, with no trace of the keys that lead to it. */
  public Fault withoutKeys() {
    return new Fault("", position, finding.withoutKey());
  }

  /** The same fault, under a path of keys and indexes. */
  public Fault underAll(List<Object> path) {
    Fault fault = this;
    for (int i = path.size() - 1; i >= 0; i--) {
      fault = fault.under(path.get(i));
    }
    return fault;
  }

  /** Whether this is about the value itself, and not about a part of it. */
  public boolean isAtRoot() {
    return inner == null && step.equals("");
  }

  /** The key or index that this is under; empty if it is about the value itself. */
  String firstStep() {
    if (inner != null) {
      return step.toString();
    }
    List<String> steps = Pointers.steps(step.toString());
    return steps.isEmpty() ? "" : steps.get(0);
  }

  /** The issue, with a pointer that starts with this one. */
  public Issue issue(String prefix) {
    StringBuilder pointer = new StringBuilder(prefix);
    Fault fault = this;
    for (; fault.inner != null; fault = fault.inner) {
      pointer.append(Pointers.step(fault.step));
    }
    return finding.at(pointer.append(fault.step).toString(), position);
  }
}
