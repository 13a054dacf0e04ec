package dev.sealant.benchmarks.model;

import java.util.List;

/**
 * Numbers under any number of wrappers. The key {@code body} has another type in each variant, so
 * no reader can know what it holds before it has seen the tag.
 */
public sealed interface Nest {
  record Wrapper(Nest body) implements Nest {}

  record Numbers(List<Integer> body) implements Nest {}
}
