package dev.sealant.internal.report;

import dev.sealant.Issue;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** RFC 6901 pointers. */
public final class Pointers {
  private Pointers() {}

  /** One step into an object or array, with its leading slash. */
  public static String step(Object keyOrIndex) {
    return "/" + keyOrIndex.toString().replace("~", "~0").replace("/", "~1");
  }

  /** The pointer along these keys and indexes. */
  public static String of(List<Object> path) {
    return path.stream().map(Pointers::step).collect(Collectors.joining());
  }

  /** The same issue, for a value that stands at this pointer in a larger document. */
  public static Issue under(String pointer, Issue issue) {
    return Finding.of(issue)
        .at(pointer + issue.pointer(), Position.of(issue.line(), issue.column()));
  }

  /** The keys and indexes of a pointer, unescaped. */
  public static List<String> steps(String pointer) {
    return Arrays.stream(pointer.split("/", -1))
        .skip(1)
        .map(step -> step.replace("~1", "/").replace("~0", "~"))
        .toList();
  }
}
