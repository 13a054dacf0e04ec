package dev.sealant.schema.internal.validate;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.sealant.Layout;
import dev.sealant.Tagged;
import dev.sealant.jackson.Sealant;
import dev.sealant.jackson.SealantModule;
import dev.sealant.schema.JsonSchema;
import dev.sealant.schema.internal.json.Json;
import dev.sealant.schema.internal.load.SchemaLoader;
import dev.sealant.schema.internal.model.Subschema;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Ten times the document costs at most twelve times the steps, its issues included. */
class LinearWorkTest {
  @Tagged(layout = Layout.UNTAGGED)
  sealed interface Untagged {
    record A(Untagged next, int x) implements Untagged {}

    record B(Untagged next, String x) implements Untagged {}

    record L(int v) implements Untagged {}
  }

  sealed interface Chain {
    record Add(Chain next) implements Chain {}

    record Sub(Chain next) implements Chain {}

    record Leaf(int v) implements Chain {}
  }

  private static Subschema exported(Class<?> type) {
    ObjectMapper mapper = new ObjectMapper().registerModule(new SealantModule());
    return load(JsonSchema.of(Sealant.validator(mapper, type).shape()).toJson());
  }

  private static Subschema load(String schema) {
    return new SchemaLoader().open(schema.replace('\'', '"')).root();
  }

  private static long steps(Subschema schema, String document, int issues) {
    Object value = Json.parse(document.replace('\'', '"'));
    SchemaEvaluator evaluator = new SchemaEvaluator();
    assertThat(evaluator.issues(schema, value, () -> new PlacedValue(value))).hasSize(issues);
    return evaluator.steps();
  }

  private static void assertLinear(
      Subschema schema, IntFunction<String> document, int size, int issues) {
    long small = steps(schema, document.apply(size), issues);
    long large = steps(schema, document.apply(10 * size), issues);

    assertThat(large).isBetween(small, 12 * small);
  }

  @Test
  void anUntaggedUnionWhoseVariantsShareAKey() {
    IntFunction<String> valid = n -> "{'next':".repeat(n) + "{'v':1}" + ",'x':'s'}".repeat(n);
    assertLinear(exported(Untagged.class), valid, 49, 0);
    assertLinear(exported(Untagged.class), n -> valid.apply(n).replace("1", "true"), 49, 1);
  }

  @Test
  void aTaggedChainWithOneBadLeaf() {
    assertLinear(
        exported(Chain.class),
        n -> "{'next':".repeat(n) + "{'type':'Leaf','v':'1'}" + ",'type':'Sub'}".repeat(n),
        30,
        1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"'s%d'", "{'a':[%d]}"})
  void uniqueItems(String element) {
    IntFunction<String> distinct =
        n ->
            IntStream.range(0, n)
                .mapToObj(element::formatted)
                .collect(Collectors.joining(",", "[", "]"));
    Subschema schema = load("{'uniqueItems':true}");
    assertLinear(schema, distinct, 6000, 0);
    assertLinear(
        schema,
        n -> distinct.apply(n).replaceFirst("]$", "," + element.formatted(7) + "]"),
        6000,
        1);
  }

  @Test
  void setsWithinSets() {
    Subschema schema = load("{'uniqueItems':true,'items':{'$ref':'#'}}");
    assertLinear(schema, n -> "[1,".repeat(n) + "[2,2.0]" + "]".repeat(n), 49, 1);
  }

  @Test
  void unevaluatedKeysInARecursiveUnion() {
    Subschema schema =
        load(
            """
            {'anyOf':[{'properties':{'a':{'$ref':'#'}}},{'properties':{'a':{'$ref':'#'},'b':{}}}],
             'unevaluatedProperties':false}""");
    assertLinear(schema, n -> "{'a':".repeat(n) + "{}" + "}".repeat(n), 30, 0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"allOf", "anyOf", "oneOf"})
  void aSchemaThatDoublesAtEachStep(String keyword) {
    StringBuilder definitions = new StringBuilder();
    for (int i = 0; i < 60; i++) {
      String next = "{'$ref':'#/$defs/d" + (i + 1) + "'}";
      definitions.append(
          "'d%d':{'properties':{'b':{}},'%s':[%s,%s]},".formatted(i, keyword, next, next));
    }
    Subschema schema =
        load(
            "{'$ref':'#/$defs/d0','$defs':{"
                + definitions
                + "'d60':{'properties':{'a':{'const':1}}}}}");
    assertThat(steps(schema, "{'a':2}", 1)).isLessThan(20_000);
  }
}
