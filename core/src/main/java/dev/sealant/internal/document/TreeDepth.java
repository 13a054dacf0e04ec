package dev.sealant.internal.document;

import dev.sealant.internal.report.LimitMessages;
import dev.sealant.internal.token.LimitPassed;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.Map;

/** Refuses maps and lists that are too deep, before a mapper follows them until its stack ends. */
final class TreeDepth {
  private TreeDepth() {}

  static void check(Object tree, int maxDepth) {
    Deque<Iterator<?>> open = new ArrayDeque<>();
    open.push(Collections.singleton(tree).iterator());
    while (!open.isEmpty()) {
      if (!open.getFirst().hasNext()) {
        open.pop();
        continue;
      }
      Object value = open.getFirst().next();
      if (value instanceof Map<?, ?> map) {
        open.push(map.values().iterator());
      } else if (value instanceof Collection<?> items) {
        open.push(items.iterator());
      } else if (value instanceof Object[] items) {
        open.push(Arrays.asList(items).iterator());
      }
      if (open.size() - 1 > maxDepth) {
        throw new LimitPassed(LimitMessages.tooDeep(maxDepth));
      }
    }
  }
}
