package dev.sealant.schema.internal.model;

import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One schema, in the terms of draft 2020-12 whatever it was written in. References are resolved,
 * dynamic ones too, so subschemas form a graph. Each cycle passes through a member or an element.
 * Subschemas are compared by identity, and never change once they are loaded.
 */
public final class Subschema {
  private final String location;
  private final String name;
  private final boolean isDefinition;
  private final Object source;
  private Keywords keywords = Keywords.NONE;
  private @Nullable Outline outline;

  public Subschema(String location, String name, boolean isDefinition, Object source) {
    this.location = location;
    this.name = name;
    this.isDefinition = isDefinition;
    this.source = source;
  }

  /** For the loader, which makes a subschema before it has read those that it refers to. */
  public void define(Keywords read) {
    keywords = read;
    outline = null;
  }

  /** Where it stands: {@code #/$defs/pet}, or {@code common/user.json#} in another file. */
  public String location() {
    return location;
  }

  /** The key of the definition or property that it is in, or else the name of its file. */
  public String name() {
    return name;
  }

  /**
   * Whether it is a whole file, or a member of {@code $defs}, {@code definitions} or components.
   */
  public boolean isDefinition() {
    return isDefinition;
  }

  /** The schema as it was written: a map of plain values, or a boolean. */
  public Object source() {
    return source;
  }

  /** An annotation that is a string, such as {@code title} or {@code description}. */
  public @Nullable String text(String keyword) {
    return source instanceof Map<?, ?> map && map.get(keyword) instanceof String text ? text : null;
  }

  /** What a message calls it: its title, or else the name of what it refers to, or its own. */
  public String label() {
    Subschema target = keywords.inPlace().ref();
    return Objects.requireNonNullElseGet(
        text("title"), () -> target == null ? name : target.label());
  }

  public Keywords keywords() {
    return keywords;
  }

  /** What it says of a value, taking its references and combinations into account. */
  public Outline outline() {
    // Threads may race to make it, and get equal results.
    Outline known = outline;
    if (known == null) {
      known = new Outline(this);
      outline = known;
    }
    return known;
  }

  @Override
  public String toString() {
    return location;
  }
}
