package dev.sealant.shape;

import dev.sealant.Layout;
import dev.sealant.Panic;
import dev.sealant.internal.union.UnionBuilder;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A union that is defined at run time: a list of variants, each a name with typed fields.
 *
 * <pre>{@code
 * Union action =
 *     Union.builder("Action")
 *         .variant("Add").field("message", Shapes.string())
 *         .variant("DeleteAll")
 *         .build();
 *
 * Union.Value add = action.create("Add", "buy milk");
 * mapper.writeValueAsString(add);   // {"type":"Add","message":"buy milk"}
 * Sealant.validator(mapper, action.shape()).parse(json);   // a Union.Value
 * }</pre>
 *
 * <p>A union is immutable and thread-safe. Only Sealant implements this type and its nested ones.
 */
public interface Union {
  /** Starts a union that messages and exports call by this name. */
  static Builder builder(String name) {
    return new UnionBuilder(name);
  }

  /** Returns what messages and exports call it. */
  String name();

  /** Returns the tags of its variants, in order. */
  List<String> tags();

  /** Returns the names of a variant's fields in order, or throws a {@link Panic}. */
  List<String> fieldNames(String tag);

  /**
   * Returns a value of one variant, from one argument for each field, in order. Each is judged as
   * {@link Shape#test} does. Null stands for an optional field that is absent.
   *
   * @throws Panic if there is no such variant or the count is wrong; with issues, if an argument
   *     doesn't have its field's shape
   */
  Value create(String tag, @Nullable Object... arguments);

  /** Returns the description of its JSON, for a validator, an exporter or another shape. */
  Shape shape();

  /**
   * An immutable value of one variant. Two are equal if they have the same union, tag and fields.
   *
   * <pre>{@code
   * add.tag();                          // "Add"
   * add.get("message", String.class);   // "buy milk"
   * }</pre>
   *
   * <p>A field holds what its shape reads, as listed in {@link Shapes}.
   */
  interface Value {
    /** Returns the union that it belongs to. */
    Union union();

    /** Returns the tag of its variant. */
    String tag();

    /** Returns its fields in order, without the optional ones that are absent. */
    Map<String, @Nullable Object> fields();

    /** Returns a field, or throws a {@link Panic} if it is absent, null or of another type. */
    <T> T get(String field, Class<T> type);

    /**
     * Returns a field, or nothing if it is absent or null.
     *
     * @throws Panic if the variant has no such field, or it is of another type
     */
    <T> Optional<T> tryGet(String field, Class<T> type);
  }

  /**
   * Collects the variants of a union. Each field belongs to the variant before it.
   *
   * <pre>{@code
   * Union.builder("Tree").layout(Layout.EXTERNAL)
   *     .variant("Leaf").field("value", Shapes.integer())
   *     .variant("Branch").field("children", Shapes::listOf)
   *     .build();
   * }</pre>
   */
  interface Builder {
    /** Says where the tag stands. The default is {@link Layout#INTERNAL}. */
    Builder layout(Layout layout);

    /** Sets the key of the tag, in the internal and adjacent layouts. The default is "type". */
    Builder key(String key);

    /** Sets the key of the content, in the adjacent layout. The default is "value". */
    Builder content(String content);

    /** Makes the reader skip keys that are no field. By default each is an issue. */
    Builder ignoreUnknownKeys();

    /** Adds a variant with this tag. */
    Builder variant(String tag);

    /** Adds a variant without fields for each tag. */
    Builder variants(String... tags);

    /** Adds a variant without fields for each tag. */
    Builder variants(Collection<String> tags);

    /** Adds a field to the last variant. */
    Builder field(String name, Shape shape);

    /** Adds a field whose shape is made from that of the union itself. */
    Builder field(String name, UnaryOperator<Shape> fromUnion);

    /** Adds a field that may be absent or null. Either way it is left out when written. */
    Builder optionalField(String name, Shape shape);

    /** Adds an optional field whose shape is made from that of the union itself. */
    Builder optionalField(String name, UnaryOperator<Shape> fromUnion);

    /** Describes, for exports, what was added last: a field, a variant, or else the union. */
    Builder describe(String description);

    /** Returns the union, or throws a {@link Panic} that names every fault in its declaration. */
    Union build();
  }
}
