package dev.sealant.generator.internal.plan;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A type as it is used in one place, such as {@code @Size(max = 3) @Nullable String}.
 *
 * @param checks what is left of the schema when the type and the constraints have had their say
 */
public record ValueType(
    JavaType type, boolean nullable, List<Constraint> constraints, List<Check> checks) {
  public static ValueType of(JavaType type) {
    return new ValueType(type, false, List.of(), List.of());
  }

  public static ValueType of(Declaration declaration) {
    return of(new JavaType.Declared(declaration));
  }

  public ValueType withType(JavaType other) {
    return new ValueType(other, nullable, constraints, checks);
  }

  public ValueType withNullable(boolean takesNull) {
    return new ValueType(type, takesNull, constraints, checks);
  }

  public ValueType withChecks(List<Check> more) {
    return new ValueType(
        type, nullable, constraints, Stream.concat(checks.stream(), more.stream()).toList());
  }

  /** The generated type that this is, or null if it is none. */
  public @Nullable Declaration declaration() {
    return type instanceof JavaType.Declared declared ? declared.declaration() : null;
  }

  /** This type and its type arguments, at any depth. */
  public Stream<ValueType> withArguments() {
    Stream<ValueType> arguments = Stream.empty();
    if (type instanceof JavaType.ListOf list) {
      arguments = list.element().withArguments();
    } else if (type instanceof JavaType.MapOf map) {
      arguments = Stream.concat(map.key().withArguments(), map.value().withArguments());
    } else if (type instanceof JavaType.OpenEnum open) {
      arguments = Stream.of(of(open.known()));
    }
    return Stream.concat(Stream.of(this), arguments);
  }
}
