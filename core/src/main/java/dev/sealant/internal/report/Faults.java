package dev.sealant.internal.report;

import dev.sealant.Issue;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The faults of one read, in document order. Their pointers grow as the readers return. When all of
 * them together grow too large, the last ones give way to one issue that says so.
 */
public final class Faults {
  private static final int FEW_CHOICES = 32;

  private final long maxSize;
  private final Messages messages;
  private List<Fault> faults = List.of();
  private List<List<String>> longLists = List.of();
  private int count;
  private long size;
  private @Nullable Issue last;

  /** Takes the most characters that the issues may have in all. */
  public Faults(long maxSize, Messages messages) {
    this.messages = messages;
    this.maxSize = maxSize;
  }

  /** These faults as issues of a larger document, in which their value has this pointer. */
  public static List<Issue> issues(
      String prefix, List<Fault> faults, long maxSize, Messages messages) {
    List<Issue> issues = new ArrayList<>(faults.size() + 1);
    long size = 0;
    for (Fault fault : faults) {
      size += prefix.length() + fault.size;
      if (size > maxSize || isCut(fault)) {
        issues.add(messages.worded(LimitMessages.issuesTooLarge()).at("", fault.position));
        break;
      }
      issues.add(fault.issue(prefix));
    }
    return issues;
  }

  /** Whether this stands in for one that was too large. Readers refer to faults by their index. */
  private static boolean isCut(Fault fault) {
    return LimitMessages.isAboutTheSizeOfIssues(fault.finding);
  }

  public int count() {
    return count;
  }

  /** Whether a fault has been cut, so that no later one would be shown. */
  public boolean isFull() {
    return count > 0 && isCut(faults.get(count - 1));
  }

  public void add(Fault fault) {
    if (count == 0) {
      faults = new ArrayList<>();
    }
    faults.add(sharingChoices(fault));
    count++;
    size += fault.size;
    cutToSize();
  }

  /** Keeps each long list of expected keys once, so that these grow with the model alone. */
  private Fault sharingChoices(Fault fault) {
    List<String> choices = fault.finding.expected();
    if (choices.size() <= FEW_CHOICES) {
      return fault;
    }
    for (List<String> known : longLists) {
      if (known.equals(choices)) {
        return fault.saying(fault.finding.expecting(known));
      }
    }
    longLists = Stream.concat(longLists.stream(), Stream.of(choices)).toList();
    return fault;
  }

  /** Ends the list with an issue about the whole document. */
  public void end(Finding finding, long position) {
    last = finding.at("", position);
  }

  /** Puts the faults from this index on under a key or an index, and returns the new count. */
  public int under(int from, Object keyOrIndex) {
    if (from < count) {
      for (int i = from; i < count; i++) {
        if (!isCut(faults.get(i))) {
          set(i, faults.get(i).under(keyOrIndex));
        }
      }
      cutToSize();
    }
    return count;
  }

  private void set(int index, Fault fault) {
    size += fault.size - faults.set(index, fault).size;
  }

  private void cutToSize() {
    for (int i = count - 1; i >= 0 && size > maxSize; i--) {
      Fault fault = faults.get(i);
      if (!isCut(fault)) {
        set(i, new Fault("", fault.position, LimitMessages.issuesTooLarge()));
      }
    }
  }

  /** Says something else about a fault, which keeps its place in the order and the text. */
  public void replace(int index, String pointer, Finding finding) {
    set(index, new Fault(pointer, faults.get(index).position, finding));
  }

  /** Changes each fault from this index on. */
  public void rewrite(int from, UnaryOperator<Fault> change) {
    for (int i = from; i < count; i++) {
      if (!isCut(faults.get(i))) {
        set(i, change.apply(faults.get(i)));
      }
    }
  }

  /** Takes the input's values out of each fault from this index on. */
  public void hideValuesFrom(int from) {
    rewrite(from, fault -> fault.saying(fault.finding.withoutValues()));
  }

  public void dropFrom(int index) {
    while (count > index) {
      size -= faults.remove(--count).size;
    }
  }

  /** Moves the faults from one index on to an earlier one: a container's own come first. */
  public void moveBack(int from, int to) {
    if (from < count) {
      Collections.rotate(faults.subList(to, count), count - from);
    }
  }

  /** Orders the faults from this index on by the key that each is under. */
  public void sortFrom(int from, ToIntFunction<String> placeOfKey) {
    if (!isFull()) {
      faults
          .subList(from, count)
          .sort(Comparator.comparingInt(fault -> placeOfKey.applyAsInt(fault.firstStep())));
    }
  }

  /** The faults, without the issue that ends the list. */
  public List<Fault> all() {
    return List.copyOf(faults);
  }

  public List<Issue> issues() {
    List<Issue> issues = issues("", faults, maxSize, messages);
    if (last != null && faults.stream().noneMatch(Faults::isCut)) {
      issues.add(last);
    }
    return issues;
  }
}
