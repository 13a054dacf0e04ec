package dev.sealant.jackson.suite.bounds;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * One way for a type to hold the next one in a generated model. In a declaration, {@code $T} is the
 * type, {@code $N} the next one, and {@code $L} where the model's leaf goes if this is its root.
 */
@SuppressWarnings("ImmutableEnumChecker") // The functions have no state.
enum Link {
  INTERNAL(
      "sealed interface $T { record In($N n, int i) implements $T {} $L }",
      next -> object("type", "In", "n", next, "i", 1),
      items -> object("type", "Leaf", "xs", items)),
  ADJACENT(
      "@Tagged(layout = Layout.ADJACENT) sealed interface $T { record In($N n) implements $T {} $L }",
      next -> object("type", "In", "value", object("n", next)),
      items -> object("type", "Leaf", "value", object("xs", items))),
  EXTERNAL(
      "@Tagged(layout = Layout.EXTERNAL) sealed interface $T { record In($N n) implements $T {} $L }",
      next -> object("In", object("n", next)),
      items -> object("Leaf", object("xs", items))),
  TUPLE(
      "@Tagged(layout = Layout.TUPLE) sealed interface $T { record In($N n) implements $T {} $L }",
      next -> Arrays.asList("In", next),
      items -> Arrays.asList("Leaf", items)),
  /** The first variant reads all that is below it before it fails. */
  UNTAGGED(
      """
      @Tagged(layout = Layout.UNTAGGED) sealed interface $T {
        record Word($N n, String z) implements $T {}
        record Count($N n, int z) implements $T {} $L }""",
      next -> object("n", next, "z", 1),
      items -> object("xs", items)),
  /** The same, where the first variant takes what is below as a tree. */
  UNTAGGED_WITH_TREE(
      """
      @Tagged(layout = Layout.UNTAGGED) sealed interface $T {
        record Word(JsonNode n, String z) implements $T {}
        record Count($N n, int z) implements $T {} $L }""",
      next -> object("n", next, "z", 1),
      items -> object("xs", items)),
  /** The same, where only the first variant goes through a deserializer. */
  UNTAGGED_WITH_DESERIALIZER(
      """
      static final class $TReader extends ScriptedDeserializer<Object> {
        $TReader() { super((parser, context) -> context.readValue(parser, $N.class)); } }
      @Tagged(layout = Layout.UNTAGGED) sealed interface $T {
        record Word(@JsonDeserialize(using = $TReader.class) Object n, String z) implements $T {}
        record Count($N n, int z) implements $T {} $L }""",
      next -> object("n", next, "z", 1),
      items -> object("xs", items)),
  VARIANT_WITH_DESERIALIZER(
      """
      record $TBody($N n, @Default("0") int i) {}
      static final class $TReader extends ScriptedDeserializer<$T.In> {
        $TReader() { super((parser, context) -> new $T.In(context.readValue(parser, $TBody.class).n())); } }
      sealed interface $T {
        @JsonDeserialize(using = $TReader.class) record In($N n) implements $T {} $L }""",
      next -> object("type", "In", "n", next),
      items -> object("type", "Leaf", "xs", items)),
  BEAN("static final class $T { public $N n; public int i; }", next -> object("i", 1, "n", next)),
  BEAN_WITH_CONTAINERS(
      "static final class $T { public Map<String, List<$N>> n; }",
      next -> object("n", object("k", Collections.singletonList(next)))),
  DESERIALIZER(
      """
      static final class $TReader extends ScriptedDeserializer<$T> {
        $TReader() { super((parser, context) -> {
          if (!parser.isExpectedStartArrayToken()) { throw new java.io.IOException("no array"); }
          parser.nextToken();
          $T value = new $T(parser.readValueAs($N.class));
          if (parser.nextToken() != JsonToken.END_ARRAY) { throw new IllegalArgumentException("more"); }
          return value; }); } }
      @JsonDeserialize(using = $TReader.class) record $T($N n) {}""",
      Collections::singletonList),
  CONVERTER(
      """
      static final class $TConverter extends StdConverter<List<$N>, $T> {
        @Override public $T convert(List<$N> all) { return new $T(all.get(0)); } }
      @JsonDeserialize(converter = $TConverter.class) record $T($N n) {}""",
      Collections::singletonList),
  DELEGATING_CREATOR(
      """
      static final class $T { final Object n;
        @JsonCreator(mode = JsonCreator.Mode.DELEGATING) $T(Map<String, $N> n) { this.n = n; } }""",
      next -> object("k", next));

  final String declaration;
  final UnaryOperator<Object> wrap;

  /** The JSON of the leaf, for a union; null for the others. */
  final UnaryOperator<Object> leaf;

  Link(String declaration, UnaryOperator<Object> wrap) {
    this(declaration, wrap, null);
  }

  Link(String declaration, UnaryOperator<Object> wrap, UnaryOperator<Object> leaf) {
    this.declaration = declaration;
    this.wrap = wrap;
    this.leaf = leaf;
  }

  static Map<String, Object> object(Object... keysAndValues) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      object.put((String) keysAndValues[i], keysAndValues[i + 1]);
    }
    return object;
  }
}
