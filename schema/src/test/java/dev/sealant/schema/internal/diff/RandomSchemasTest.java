package dev.sealant.schema.internal.diff;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sealant.schema.Compatibility;
import dev.sealant.schema.Compatibility.Direction;
import dev.sealant.schema.Compatibility.Side;
import dev.sealant.schema.Compatibility.Verdict;
import dev.sealant.schema.SchemaValidator;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.everit.json.schema.Schema;
import org.everit.json.schema.ValidationException;
import org.everit.json.schema.loader.SchemaLoader;
import org.json.JSONObject;
import org.json.JSONTokener;
import org.junit.jupiter.api.Test;

/**
 * Checks the search and the validator on random mixes of keywords, against everit and a pool of
 * values.
 */
class RandomSchemasTest {
  private static final int PAIRS = Integer.getInteger("sealant.diff.schemas", 1500);

  private static final List<String> KEYWORDS =
      List.of(
          """
          'type':'object'  'type':'array'  'type':'string'  'type':'integer'  'type':['number','null']
          'minimum':1  'exclusiveMaximum':2  'multipleOf':0.5  'multipleOf':2  'minLength':1  'maxLength':1
          'pattern':'^a*$'  'pattern':'b'  'enum':[1,'a',null]  'const':[1]  'uniqueItems':true
          'minItems':1  'minItems':2  'maxItems':1  'items':S  'items':{'$ref':'#'}  'items':[S],'additionalItems':S
          'required':['a']  'required':['b']  'minProperties':2  'maxProperties':1  'dependencies':{'a':['b']}
          'properties':{'a':S},'additionalProperties':S  'patternProperties':{'^a':S}  'propertyNames':{'pattern':'a'}
          'anyOf':[S,S]  'oneOf':[S,S]  'allOf':[S,S]  'not':{'required':['a']}  'not':{'minLength':2}  'not':{'items':{'type':'string'}}
          'contains':S  'if':S,'then':S,'else':S  'oneOf':[{'type':'object','required':['a'],'properties':{'a':{'enum':[1,'a']},'b':S}},{'properties':{'a':{'const':'a'}},'allOf':[S]},S]"""
              .split("\\s+"));

  private static final List<String> VALUES =
      List.of(
          """
          null true 0 1 2 3 1.5 0.25 -2 '' 'a' 'b' 'aa' 'ab' [] [1] ['a'] [null] [1,1] [1,'a'] ['a',2] [[]] [{}] [[1],[]]
          {} {'a':1} {'b':1} {'a':'a'} {'a':null,'b':'b'} {'c':[]} {'aa':2,'c':'ab'} {'a':{},'b':[1],'c':1.5}"""
              .replace('\'', '"')
              .split("\\s+"));

  @Test
  void everySampleSeparatesTheSchemasAndNoValueSeparatesCompatibleOnes() {
    Random random = new Random(1);
    Map<Verdict, Integer> counts = new EnumMap<>(Verdict.class);
    for (int i = 0; i < PAIRS; i++) {
      String before = document(random);
      String after = document(random);
      Predicate<String> separates = everit(before).and(everit(after).negate());

      Compatibility change = Compatibility.of(Side.ofSchema(before), Side.ofSchema(after));
      SchemaValidator validator = SchemaValidator.of(before);
      assertThat(VALUES.stream().filter(value -> validator.issues(value).isEmpty()))
          .as(before)
          .isEqualTo(VALUES.stream().filter(everit(before)).toList());
      counts.merge(change.verdict(Direction.BACKWARD), 1, Integer::sum);
      for (Compatibility.Finding finding : change.breaks(Direction.BACKWARD)) {
        assertThat(finding.sample().orElseThrow()).as("%s%n%s", before, after).matches(separates);
      }
      if (change.verdict(Direction.BACKWARD) == Verdict.COMPATIBLE) {
        assertThat(VALUES).as("%s%n%s", before, after).noneMatch(separates);
      }
    }
    System.out.println("Random schemas: " + counts);
    assertThat(counts.get(Verdict.COMPATIBLE)).isGreaterThan(PAIRS / 20);
    assertThat(counts.getOrDefault(Verdict.UNDECIDED, 0)).isLessThan(PAIRS / 100);
  }

  private static Predicate<String> everit(String text) {
    Schema schema = SchemaLoader.load(new JSONObject(text));
    return json -> {
      try {
        schema.validate(new JSONTokener(json).nextValue());
        return true;
      } catch (ValidationException e) {
        return false;
      }
    };
  }

  private static String document(Random random) {
    return ("{'$schema':'http://json-schema.org/draft-07/schema#','allOf':["
            + schema(random, 0)
            + "]}")
        .replace('\'', '"');
  }

  private static String schema(Random random, int depth) {
    if (depth > 2 || (depth > 0 && random.nextInt(8) == 0)) {
      return String.valueOf(random.nextInt(3) > 0);
    }
    List<String> parts = new ArrayList<>();
    for (int count = 1 + random.nextInt(3); count > 0; count--) {
      String keyword = KEYWORDS.get(random.nextInt(KEYWORDS.size()));
      parts.add(
          "{"
              + Pattern.compile("S")
                  .matcher(keyword)
                  .replaceAll(unused -> Matcher.quoteReplacement(schema(random, depth + 1)))
              + "}");
    }
    return "{'allOf':[" + String.join(",", parts) + "]}";
  }
}
