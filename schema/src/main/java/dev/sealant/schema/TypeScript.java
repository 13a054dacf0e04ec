package dev.sealant.schema;

import dev.sealant.Panic;
import dev.sealant.internal.shape.FormShape;
import dev.sealant.schema.internal.typescript.SourceFile;
import dev.sealant.shape.Shape;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Exports shapes as one TypeScript module with no imports: a type for each record, enum and union,
 * the values of each enum, and for each union its constructors, type guards and an exhaustive
 * {@code match}.
 *
 * <pre>{@code
 * Shape payment = Sealant.validator(mapper, Payment.class).shape();
 * String requests = TypeScript.of(payment).toSource();            // what the reader accepts
 * String responses = TypeScript.of(payment).output().toSource();  // what the mapper writes
 * }</pre>
 *
 * <p>The same shapes always give the same text. An instance is immutable and thread-safe.
 */
public final class TypeScript {
  private final List<FormShape> shapes;
  private final boolean output;
  private final Map<Class<?>, String> customTypes;

  private TypeScript(List<FormShape> shapes, boolean output, Map<Class<?>, String> customTypes) {
    this.shapes = shapes;
    this.output = output;
    this.customTypes = customTypes;
  }

  /**
   * Describes what the readers of these shapes accept, aliases and keys that may be left out
   * included. The shapes must come from one mapper.
   *
   * @throws IllegalArgumentException if there is no shape
   */
  public static TypeScript of(Shape... shapes) {
    if (shapes.length == 0) {
      throw new IllegalArgumentException("There is nothing to export: give at least one shape.");
    }
    return new TypeScript(Arrays.stream(shapes).map(FormShape::of).toList(), false, Map.of());
  }

  /** Describes what the mapper writes instead: no aliases, and keys with defaults always there. */
  public TypeScript output() {
    return new TypeScript(shapes, true, customTypes);
  }

  /**
   * Gives the TypeScript type of a class that the mapper binds itself, such as one with a custom
   * deserializer. Without it, such a value is anything but {@code null}.
   *
   * @param typeScript source code, copied as it is: {@code "string"}, or {@code "[number, number]"}
   */
  public TypeScript customType(Class<?> type, String typeScript) {
    if (typeScript.isBlank()) {
      throw new IllegalArgumentException("The TypeScript type of " + type.getName() + " is blank.");
    }
    Map<Class<?>, String> more = new HashMap<>(customTypes);
    more.put(type, typeScript.strip());
    return new TypeScript(shapes, output, Map.copyOf(more));
  }

  /**
   * Returns the text of a {@code .ts} file, with {@code \n} for line ends. Key sets have the keys
   * of this moment.
   *
   * @throws Panic if a type given to {@link #customType} is one that Sealant reads itself
   */
  public String toSource() {
    return SourceFile.of(shapes, output, customTypes);
  }
}
