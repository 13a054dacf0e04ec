package dev.sealant.schema.internal.diff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.sealant.schema.Compatibility;
import dev.sealant.schema.Compatibility.Direction;
import dev.sealant.schema.Compatibility.Side;
import dev.sealant.schema.Compatibility.Verdict;
import dev.sealant.schema.internal.load.SchemaLoader;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares schemas that are written out, with single quotes for double. */
class SchemaDiffTest {
  private static String schema(String keywords) {
    return ("{'$schema':'https://json-schema.org/draft/2020-12/schema'," + keywords + "}")
        .replace('\'', '"');
  }

  private static Compatibility compare(String before, String after) {
    return Compatibility.of(Side.ofSchema(schema(before)), Side.ofSchema(schema(after)));
  }

  private static String chain(int length, String link, String end) {
    return IntStream.range(0, length)
        .mapToObj(
            i ->
                "'d"
                    + i
                    + "':{"
                    + link.replace("NEXT", "{'$ref':'#/$defs/d" + (i + 1) + "'}")
                    + "},")
        .collect(
            Collectors.joining(
                "", "'$ref':'#/$defs/d0','$defs':{", "'d" + length + "':{" + end + "}}"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      textBlock =
          """
          'type':'integer','exclusiveMinimum':0 ~ 'type':'number','minimum':1
          'type':'integer','minimum':1,'maximum':2 ~ 'enum':[2,1.0]
          'type':'number','multipleOf':0.5 ~ 'multipleOf':0.25
          'type':'string','pattern':'^[ab]{2}$' ~ 'enum':['aa','ab','ba','bb']
          'type':'string','pattern':'^(ab)+$' ~ 'pattern':'^a(ba)*b$','minLength':2
          'type':'string','pattern':'^\\\\p{Lu}$' ~ 'pattern':'^\\\\p{L}$'
          'type':'string','pattern':'^(?=.*a)[a-c]+$' ~ 'pattern':'^[a-z]+$'
          'type':'array','items':{'type':'boolean'},'uniqueItems':true ~ 'maxItems':2
          'type':'array','maxItems':1 ~ 'uniqueItems':true
          'type':'string','tsType':'Name' ~ 'type':['string','null'],'markdownDescription':'A name'
          'type':'array','contains':{'const':1} ~ 'minItems':1
          'type':'object','allOf':[{'properties':{'a':{}}}],'unevaluatedProperties':false ~ 'maxProperties':1
          'type':'object','propertyNames':{'enum':['a','b']} ~ 'maxProperties':2
          'type':'object','required':['a'] ~ 'minProperties':1
          'type':'object','required':['a'],'properties':{'a':{'$ref':'#'}} ~ 'type':'null'
          'type':['string','null'] ~ 'anyOf':[{'type':'null'},{'maxLength':1},{'minLength':2}]
          'type':'string','$comment':'Also checked: past' ~ '$comment':'Also checked: past'
          """)
  void provesThatOneHoldsTheOther(String narrow, String wide) {
    assertThat(compare(narrow, wide).report(Direction.BACKWARD))
        .isEqualTo("New readers take all old data.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      textBlock =
          """
          'type':'number','minimum':0,'maximum':0.01 ~ 'enum':[0,0.01] ~ 0.001
          'type':'number' ~ 'maximum':1.5e308 ~ 1E+309
          'type':'string','pattern':'^[a-c]+$' ~ 'maxLength':3 ~ "aaaa"
          'type':'string','pattern':'^x[0-9]{2}$' ~ 'pattern':'^x[0-8]+$' ~ "x19"
          'type':'string' ~ 'pattern':'^(a)\\\\1$' ~ "a"
          'type':'string','format':'date' ~ 'maxLength':9 ~ "2001-02-03"
          'type':'string','not':{'const':'admin'} ~ 'not':{'enum':['admin','root']} ~ "root"
          'type':'object','properties':{'a':{}} ~ 'properties':{'b':false} ~ {"b":{}}
          'type':'array','maxItems':1 ~ 'contains':{'const':1} ~ []
          'const':[1] ~ 'contains':{'const':1},'minContains':2 ~ [1]
          'const':{'a':1} ~ 'anyOf':[{'properties':{'b':{}}}],'unevaluatedProperties':false ~ {"a":1}
          'type':'string' ~ 'format':'uri' ~ "not valid"
          'type':'string','pattern':'^[a-c]$' ~ 'pattern':'^(?!c).$' ~ "c"
          'type':'array','items':{'const':1} ~ 'uniqueItems':true ~ [1,1]
          'type':'array','items':{'enum':[1,2,3]},'uniqueItems':true ~ 'maxItems':2 ~ [1,2,3]
          'type':'object','additionalProperties':{'const':1} ~ 'maxProperties':1 ~ {"a":1,"other":1}
          'type':'integer','minimum':1,'maximum':5 ~ 'oneOf':[{'maximum':3},{'minimum':3}] ~ 3
          """)
  void findsTheSmallestSample(String before, String after, String sample) {
    assertThat(compare(before, after).breaks(Direction.BACKWARD))
        .extracting(finding -> finding.sample().orElseThrow())
        .containsExactly(sample);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      textBlock =
          """
          '$comment':'Read by the mapper: Money' ~ '$comment':'Read by the mapper: Money' ~ Read by the mapper: Money.
          'type':'string' ~ '$comment':'Also checked: past' ~ Also checked: past.
          'type':'string','pattern':'^(a)\\\\1$' ~ 'pattern':'^aa' ~ must match
          'contains':{},'minContains':0,'unevaluatedItems':false ~ 'unevaluatedItems':false ~ Unevaluated elements
          'type':'string' ~ 'maxLength':2000000000 ~ too large
          'type':'array' ~ 'maxItems':2000000000 ~ too large
          """)
  void whatCannotBeSeenIsUndecided(String before, String after, String reason) {
    Compatibility change = compare(before, after);
    assertThat(change.verdict(Direction.BACKWARD)).isEqualTo(Verdict.UNDECIDED);
    assertThat(change.undecided(Direction.BACKWARD).get(0).reason()).contains(reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      textBlock =
          """
          '$ref':'#' ~ form a cycle
          '$ref':'#/$defs/a','$defs':{'a':{'anyOf':[{'not':{'$ref':'#/$defs/a'}}]}} ~ form a cycle
          '$ref':'#/$defs/gone' ~ "#/$defs/gone" points at nothing
          '$ref':'other.json' ~ names another file
          '$ref':'#/%zz' ~ broken % escape
          'properties':{'a':{'contains':1}} ~ at #/properties/a/contains: a schema is an object
          'type':'text' ~ "text" is no type
          'minimum':1e999999999 ~ exponent
          'multipleOf':0 ~ above 0
          'items':[1] ~ a schema is an object
          'required':'a' ~ required must be an array
          'type':'string','type':'null' ~ Malformed JSON at line 1
          """)
  void aSchemaThatMakesNoSenseGetsAClearError(String keywords, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Side.ofSchema(schema(keywords)))
        .withMessageContaining(message);
  }

  @Test
  void aDocumentIsNotTakenForASchemaThatAcceptsAnything() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Side.ofSchema("{}"))
        .withMessageContaining("no \"$schema\"");
  }

  @Test
  void deepNestingIsRefused() {
    for (int depth : List.of(1001, 100_000)) {
      String nested = "'items':{".repeat(depth) + "}".repeat(depth);
      assertThatIllegalArgumentException()
          .isThrownBy(() -> Side.ofSchema(schema(nested)))
          .withMessageContaining("nest");
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Side.ofSchema(schema(chain(10_000, "'allOf':[NEXT]", ""))))
        .withMessageContaining("nested too deep");
  }

  @Test
  void aLongChainOfDefinitionsIsFollowedToItsEnd() {
    String link = "'type':'array','items':NEXT";
    Compatibility change = compare(chain(300, link, "'enum':[1,2]"), chain(300, link, "'const':1"));
    assertThat(change.breaks(Direction.BACKWARD).get(0).sample())
        .contains("[".repeat(300) + 2 + "]".repeat(300));
    assertThat(change.verdict(Direction.FORWARD)).isEqualTo(Verdict.COMPATIBLE);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'allOf':[NEXT,NEXT]",
        "'anyOf':[NEXT,NEXT]",
        "'type':'object','required':['a','b'],'properties':{'a':NEXT,'b':NEXT}"
      })
  void aSchemaThatDoublesAtEachStepEndsAndIsNeverCalledCompatible(String link) {
    Operand before =
        new Operand(new SchemaLoader().open(schema(chain(60, link, "'enum':[1,2]"))).root(), null);
    Operand after =
        new Operand(new SchemaLoader().open(schema(chain(60, link, "'const':1"))).root(), null);
    assertThat(Diff.between(before, after, 1_000_000).backward()).isNotEmpty();
  }

  @Test
  void aUnionOfThreeHundredVariantsIsDecided() {
    IntFunction<String> union =
        count ->
            IntStream.range(0, count)
                .mapToObj(
                    i ->
                        "{'type':'object','required':['t'],'properties':{'t':{'const':"
                            + i
                            + "},'x':{'type':'string'}}}")
                .collect(Collectors.joining(",", "'oneOf':[", "]"));
    Compatibility change = compare(union.apply(300), union.apply(301));
    assertThat(change)
        .hasToString(
            """
            New readers take all old data.
            Old readers refuse some new data:
              /t: The tag 300 is not known.
                {"t":300}""");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", ",{'type':'object','required':['t'],'properties':{'t':{'type':'string'}}}"})
  void oneNarrowedNumberAmongAThousandVariantsIsFound(String unknownVariant) {
    String variant =
        "{'type':'object','required':['t','x'],'additionalProperties':false,'properties':{'t':{'const':%d},'x':{'type':'integer','maximum':%d}}}";
    IntFunction<String> union =
        most ->
            IntStream.range(0, 1000)
                .mapToObj(i -> variant.formatted(i, i == 700 ? most : Integer.MAX_VALUE))
                .collect(Collectors.joining(",", "'oneOf':[", unknownVariant + "]"));
    assertThat(compare(union.apply(Integer.MAX_VALUE), union.apply(Short.MAX_VALUE)))
        .hasToString(
            """
            New readers refuse some old data:
              /x: The number must be at most 32767.
                {"t":700,"x":32768}
            Old readers take all new data.""");
  }

  @Test
  void aReportHoldsNoRawControlCharacters() {
    assertThat(compare("'enum':['a','\\u001b[2J\\u009b']", "'const':'a'").toString())
        .contains("\\u001b[2J\\u009b")
        .doesNotContain("\u001b", "\u009b");
  }
}
