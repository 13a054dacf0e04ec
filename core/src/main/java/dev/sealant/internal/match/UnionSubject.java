package dev.sealant.internal.match;

import dev.sealant.Panic;
import dev.sealant.shape.Union;
import java.util.List;

/** A match over the values of a runtime union. */
public record UnionSubject(Union union) implements Subject {
  @Override
  public Region region() {
    return Region.of(
        union, union.name(), List.of(), union.tags().stream().map(this::variant).toList());
  }

  private Region variant(String tag) {
    return Region.of(List.of(union, tag), tag, List.of(union), null);
  }

  @Override
  public boolean admits(Object value) {
    return value instanceof Union.Value own && own.union().equals(union);
  }

  @Override
  public Region regionOf(Object value) {
    Region alone = Regions.ofValue(value);
    return admits(value)
        ? alone.inside(union).inside(variant(((Union.Value) value).tag()).id())
        : alone;
  }

  @Override
  public Selection select(Selector selector) {
    boolean all = selector.equals(new Selector.Type(Union.Value.class));
    return Subject.super.select(all ? new Selector.Any() : selector);
  }

  @Override
  public Selection select(String tag) {
    if (!union.tags().contains(tag)) {
      throw new Panic(MatchMessages.unknownTag(tag, union.name(), union.tags()));
    }
    return new Selection(variant(tag), value -> ((Union.Value) value).tag().equals(tag));
  }

  @Override
  public boolean takesAsTag(String key) {
    return true;
  }
}
