package dev.sealant.schema.internal.ecma;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A set of code points, as sorted ranges. */
final class CodePoints {
  static final int END = Character.MAX_CODE_POINT + 1;
  static final CodePoints ALL = range(0, Character.MAX_CODE_POINT);

  /** Each range's first point, then the first point after it. */
  private final int[] edges;

  private CodePoints(int[] edges) {
    this.edges = edges;
  }

  static CodePoints range(int first, int last) {
    return new CodePoints(new int[] {first, last + 1});
  }

  static CodePoints of(String members) {
    return union(members.codePoints().mapToObj(point -> range(point, point)).toList());
  }

  static CodePoints matching(Pattern oneCharacter) {
    IntStream.Builder edges = IntStream.builder();
    Matcher matcher = oneCharacter.matcher("");
    boolean inside = false;
    for (int point = 0; point <= END; point++) {
      if (inside != (point < END && matcher.reset(Character.toString(point)).matches())) {
        edges.add(point);
        inside = !inside;
      }
    }
    return new CodePoints(edges.build().toArray());
  }

  static CodePoints union(List<CodePoints> sets) {
    TreeMap<Integer, Integer> changes = new TreeMap<>();
    for (CodePoints set : sets) {
      for (int i = 0; i < set.edges.length; i++) {
        changes.merge(set.edges[i], i % 2 == 0 ? 1 : -1, Integer::sum);
      }
    }
    IntStream.Builder edges = IntStream.builder();
    int open = 0;
    for (Map.Entry<Integer, Integer> change : changes.entrySet()) {
      boolean inside = open > 0;
      open += change.getValue();
      if (inside != open > 0) {
        edges.add(change.getKey());
      }
    }
    return new CodePoints(edges.build().toArray());
  }

  CodePoints complement() {
    IntStream ends = IntStream.of(0, END).filter(end -> Arrays.binarySearch(edges, end) < 0);
    IntStream inner = edges().filter(edge -> edge != 0 && edge != END);
    return new CodePoints(IntStream.concat(ends, inner).sorted().toArray());
  }

  boolean contains(int point) {
    int index = Arrays.binarySearch(edges, point);
    return (index >= 0 ? index : -index - 2) % 2 == 0;
  }

  /** The one member, or -1 if there are more or none. */
  int only() {
    return edges.length == 2 && edges[1] == edges[0] + 1 ? edges[0] : -1;
  }

  /** The same set as a character class of Java's. */
  String inJava() {
    StringBuilder ranges = new StringBuilder();
    for (int i = 0; i < edges.length; i += 2) {
      ranges.append(String.format("\\x{%x}-\\x{%x}", edges[i], edges[i + 1] - 1));
    }
    return edges.length == 0 ? "[^\\s\\S]" : "[" + ranges + "]";
  }

  /** The points at which membership changes. */
  IntStream edges() {
    return Arrays.stream(edges);
  }
}
