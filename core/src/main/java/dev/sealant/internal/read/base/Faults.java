package dev.sealant.internal.read.base;

import dev.sealant.Issue;
import dev.sealant.internal.report.Finding;
import dev.sealant.internal.report.Pointers;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The faults of one read, in document order. Their pointers grow as the readers return. */
public final class Faults {
  private static final class Fault {
    final Deque<String> steps = new ArrayDeque<>(4);
    final long position;
    Finding finding;

    Fault(String pointer, long position, Finding finding) {
      this.steps.add(pointer);
      this.position = position;
      this.finding = finding;
    }
  }

  private List<Fault> faults = List.of();
  private int count;
  private @Nullable Issue last;

  public int count() {
    return count;
  }

  public void add(String pointer, long position, Finding finding) {
    if (count == 0) {
      faults = new ArrayList<>();
    }
    faults.add(new Fault(pointer, position, finding));
    count++;
  }

  /** Ends the list with an issue about the whole document. */
  void end(Finding finding, long position) {
    last = finding.at("", position);
  }

  /** Puts the faults from this index on under a key or an index, and returns the new count. */
  public int under(int from, Object keyOrIndex) {
    if (from < count) {
      String step = Pointers.step(keyOrIndex);
      for (int i = from; i < count; i++) {
        faults.get(i).steps.addFirst(step);
      }
    }
    return count;
  }

  /** Says something else about a fault, which keeps its place in the order and the text. */
  public void replace(int index, String pointer, Finding finding) {
    Fault fault = faults.get(index);
    fault.steps.clear();
    fault.steps.add(pointer);
    fault.finding = finding;
  }

  public void dropFrom(int index) {
    if (index < count) {
      faults.subList(index, count).clear();
      count = index;
    }
  }

  public List<Issue> issues() {
    List<Issue> issues = new ArrayList<>(count + 1);
    for (Fault fault : faults) {
      issues.add(fault.finding.at(String.join("", fault.steps), fault.position));
    }
    if (last != null) {
      issues.add(last);
    }
    return issues;
  }

  /** Moves the faults from one index on to an earlier one: a container's own come first. */
  public void moveBack(int from, int to) {
    if (from < count) {
      Collections.rotate(faults.subList(to, count), count - from);
    }
  }
}
