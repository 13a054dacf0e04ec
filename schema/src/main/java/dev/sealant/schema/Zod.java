package dev.sealant.schema;

import dev.sealant.internal.shape.FormShape;
import dev.sealant.schema.internal.zod.ZodFile;
import dev.sealant.schema.internal.zod.ZodOptions;
import dev.sealant.shape.Shape;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Exports shapes as one TypeScript module of Zod 4 schemas, each with a type of the same name, so
 * that a front end checks a document as the reader would.
 *
 * <pre>{@code
 * Shape payment = Sealant.validator(mapper, Payment.class).shape();
 * String requests = Zod.of(payment).toSource();
 * String responses = Zod.of(payment).output().branded().toSource();
 * }</pre>
 *
 * <p>The same shapes always give the same text. An instance is immutable and thread-safe.
 */
public final class Zod {
  private final List<FormShape> shapes;
  private final ZodOptions options;

  private Zod(List<FormShape> shapes, ZodOptions options) {
    this.shapes = shapes;
    this.options = options;
  }

  /**
   * Describes what the readers of these shapes accept. The shapes must come from one mapper.
   *
   * @throws IllegalArgumentException if there is no shape
   */
  public static Zod of(Shape... shapes) {
    if (shapes.length == 0) {
      throw new IllegalArgumentException("There is nothing to export: give at least one shape.");
    }
    return new Zod(
        Arrays.stream(shapes).map(FormShape::of).toList(), new ZodOptions(false, false, Map.of()));
  }

  /** Describes what the mapper writes instead: no aliases, and objects that survive a new key. */
  public Zod output() {
    return new Zod(shapes, new ZodOptions(true, options.branded(), options.customTypes()));
  }

  /**
   * Brands each {@code @JsonValue} record of a string, number or boolean, so that a {@code UserId}
   * does not compile where an {@code OrgId} is wanted.
   */
  public Zod branded() {
    return new Zod(shapes, new ZodOptions(options.output(), true, options.customTypes()));
  }

  /**
   * Gives the schema of a class that the mapper binds itself, such as one with a custom
   * deserializer. Without it, such a value is anything but {@code null}.
   *
   * @param zod source code, copied as it is, such as {@code "z.string()"}
   */
  public Zod customType(Class<?> type, String zod) {
    if (zod.isBlank()) {
      throw new IllegalArgumentException("The Zod schema of " + type.getName() + " is blank.");
    }
    Map<Class<?>, String> more = new HashMap<>(options.customTypes());
    more.put(type, zod.strip());
    return new Zod(shapes, new ZodOptions(options.output(), options.branded(), Map.copyOf(more)));
  }

  /**
   * Returns the text of a {@code .ts} file that imports {@code zod}, with {@code \n} for line ends.
   * Key sets have the keys of this moment.
   *
   * @throws dev.sealant.Panic if a type given to {@link #customType} is one that Sealant reads
   *     itself
   */
  public String toSource() {
    return ZodFile.of(shapes, options);
  }
}
