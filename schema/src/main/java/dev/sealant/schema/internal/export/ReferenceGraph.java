package dev.sealant.schema.internal.export;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Which definitions name which, and which of them are on one cycle. It takes linear time. */
final class ReferenceGraph {
  private final Map<String, Set<String>> uses;

  /** For each definition, the first of those that it shares cycles with; users before the used. */
  private final Map<String, String> groups = new LinkedHashMap<>();

  /** Finds the strongly connected components, by Kosaraju's two searches. */
  ReferenceGraph(Map<String, Set<String>> uses) {
    this.uses = uses;
    Map<String, List<String>> users = new HashMap<>();
    uses.forEach(
        (user, used) ->
            used.forEach(name -> users.computeIfAbsent(name, n -> new ArrayList<>()).add(user)));
    List<String> order = finishingOrder(uses.keySet());
    for (int i = order.size() - 1; i >= 0; i--) {
      Deque<String> pending = new ArrayDeque<>(List.of(order.get(i)));
      while (!pending.isEmpty()) {
        String name = pending.pop();
        if (groups.putIfAbsent(name, order.get(i)) == null) {
          pending.addAll(users.getOrDefault(name, List.of()));
        }
      }
    }
  }

  /** The definitions that these lead to, each after those it uses, but for a use in a cycle. */
  List<String> finishingOrder(Collection<String> starts) {
    List<String> order = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    Deque<String> path = new ArrayDeque<>();
    Deque<Iterator<String>> unvisited = new ArrayDeque<>(List.of(starts.iterator()));
    while (!unvisited.isEmpty()) {
      if (unvisited.element().hasNext()) {
        String next = unvisited.element().next();
        if (seen.add(next)) {
          path.push(next);
          unvisited.push(used(next).iterator());
        }
      } else {
        unvisited.pop();
        if (!path.isEmpty()) {
          order.add(path.pop());
        }
      }
    }
    return order;
  }

  /** The definitions that are used from outside their own cycles, each after those it leads to. */
  List<String> entriesUsedFirst() {
    Set<String> entries = new HashSet<>();
    uses.forEach(
        (user, used) -> used.stream().filter(n -> !leadsBack(n, user)).forEach(entries::add));
    Deque<String> order = new ArrayDeque<>();
    groups.keySet().stream().filter(entries::contains).forEach(order::push);
    return List.copyOf(order);
  }

  /** Whether a definition leads back to one that uses it. */
  boolean leadsBack(String used, String user) {
    return Objects.equals(groups.get(used), groups.get(user));
  }

  boolean isRecursive(String name) {
    return used(name).stream().anyMatch(each -> leadsBack(each, name));
  }

  private Set<String> used(String name) {
    return uses.getOrDefault(name, Set.of());
  }
}
