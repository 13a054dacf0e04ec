package dev.sealant.schema.internal.ecma;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Runs several automata side by side, to find the shortest string that gets the wanted verdicts.
 */
public final class Product {
  private static final String READABLE =
      "abcdefghijklmnopqrstuvwxyz1234567890ABCDEFGHIJKLMNOPQRSTUVWXYZ-_.:/@+!#%&()*,;<=>?[]^`{|}~";
  private static final int STATE_COST = 20;

  /**
   * All that matters about a prefix.
   *
   * @param length counted only up to the least that is wanted
   * @param text the prefix itself, while an excluded string starts with it
   */
  private record State(List<BitSet> sets, int length, @Nullable String text) {}

  private record Path(State state, int length, int point, @Nullable Path before) {}

  private final List<Automaton> automata;
  private final int matching;
  private final TreeSet<String> excluded;
  private final IntConsumer work;

  /** The work that a search takes is reported as it goes, so that the caller can end it. */
  public Product(
      List<Automaton> matching, List<Automaton> failing, Set<String> excluded, IntConsumer work) {
    this.automata = Stream.concat(matching.stream(), failing.stream()).toList();
    this.matching = matching.size();
    this.excluded = new TreeSet<>(excluded);
    this.work = work;
  }

  /** The shortest string of this many code points, or null if there is none. */
  public @Nullable String shortest(int minLength, int maxLength) {
    int[] alphabet = alphabet();
    State start = new State(automata.stream().map(Automaton::start).toList(), 0, "");
    Set<State> seen = new HashSet<>();
    Deque<Path> pending = new ArrayDeque<>(List.of(new Path(start, 0, 0, null)));
    while (!pending.isEmpty()) {
      Path path = pending.remove();
      if (path.length() >= minLength && accepts(path)) {
        return text(path);
      }
      for (int i = 0; i < alphabet.length && path.length() < maxLength; i++) {
        State next = step(path, alphabet[i], minLength);
        if (seen.add(next)) {
          work.accept(STATE_COST + next.sets().stream().mapToInt(BitSet::size).sum() / Long.SIZE);
          pending.add(new Path(next, path.length() + 1, alphabet[i], path));
        }
      }
    }
    return null;
  }

  private State step(Path path, int point, int minLength) {
    work.accept(1);
    List<BitSet> sets = new ArrayList<>();
    for (int i = 0; i < automata.size(); i++) {
      sets.add(automata.get(i).step(path.state().sets().get(i), path.length() == 0, point, work));
    }
    String text = path.state().text();
    if (text != null) {
      work.accept(text.length());
      text += Character.toString(point);
      String nearest = excluded.ceiling(text);
      text = nearest != null && nearest.startsWith(text) ? text : null;
    }
    return new State(sets, Math.min(path.length() + 1, minLength), text);
  }

  private boolean accepts(Path path) {
    for (int i = 0; i < automata.size(); i++) {
      boolean wanted = i < matching;
      if (automata.get(i).accepts(path.state().sets().get(i), path.length() == 0, work) != wanted) {
        return false;
      }
    }
    return path.state().text() == null || !excluded.contains(path.state().text());
  }

  private static String text(Path end) {
    int[] points = new int[end.length()];
    for (Path path = end; path.before() != null; path = path.before()) {
      points[path.length() - 1] = path.point();
    }
    return new String(points, 0, points.length);
  }

  /** One code point for each run that is treated alike, the most readable first. */
  private int[] alphabet() {
    TreeSet<Integer> edges = new TreeSet<>(List.of(0, 0xD800, 0xE000, CodePoints.END));
    for (Automaton automaton : automata) {
      work.accept(automaton.size());
      automaton.edges().forEach(edges::add);
    }
    for (String text : excluded) {
      work.accept(text.length());
      text.codePoints().forEach(point -> edges.addAll(List.of(point, point + 1)));
    }
    Map<Integer, Integer> chosen = new LinkedHashMap<>();
    READABLE.chars().forEach(point -> chosen.putIfAbsent(edges.floor(point), point));
    for (int edge : edges.headSet(CodePoints.END)) {
      if (Character.getType(edge) != Character.SURROGATE) {
        chosen.putIfAbsent(edge, edge);
      }
    }
    return chosen.values().stream().mapToInt(Integer::intValue).toArray();
  }
}
