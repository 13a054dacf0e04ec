package dev.sealant.generator.internal.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A record. */
public final class RecordDeclaration extends Declaration {
  /** What the record is in JSON. */
  public enum Style {
    /** {@code {"x": 1}} */
    OBJECT,
    /** The value of its only component. */
    VALUE,
    /** {@code [1, 2]} */
    POSITIONAL,
    /** The variant for whatever its union does not know. */
    UNKNOWN
  }

  public final List<Component> components = new ArrayList<>();
  public Style style;

  /** How many schemas were merged into it. A type that several records use goes to the plainest. */
  public int mergedSchemas = 1;

  public RecordDeclaration(String place, Style style) {
    super(place);
    this.style = style;
  }

  /** A record that stands for one value. */
  public static RecordDeclaration wrapping(String place, ValueType value) {
    RecordDeclaration wrapper = new RecordDeclaration(place, Style.VALUE);
    wrapper.components.add(Component.value(value));
    return wrapper;
  }

  public static List<RecordDeclaration> among(List<Declaration> types) {
    return types.stream()
        .filter(RecordDeclaration.class::isInstance)
        .map(RecordDeclaration.class::cast)
        .toList();
  }

  /** The component for a key of an object, or null if there is none. */
  public @Nullable Component component(String key) {
    for (Component component : components) {
      if (component.role() == Component.Role.KEY && component.key().equals(key)) {
        return component;
      }
    }
    return null;
  }

  @Override
  public Stream<ValueType> uses() {
    return components.stream().map(Component::type).flatMap(ValueType::withArguments);
  }
}
