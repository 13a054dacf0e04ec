package dev.sealant.schema;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sealant.Issue;
import dev.sealant.schema.internal.json.Json;
import dev.sealant.schema.internal.load.SchemaFile;
import dev.sealant.schema.internal.load.SchemaLoader;
import dev.sealant.schema.internal.model.Subschema;
import dev.sealant.schema.internal.validate.DocumentCheck;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Patterns, formats, drafts and OpenAPI's keywords, with the issues that they give. */
class SchemaKeywordsTest {
  private static List<Issue> issues(String schema, String document) {
    return SchemaValidator.of(schema.replace('\'', '"')).issues(document.replace('\'', '"'));
  }

  static String summary(List<Issue> issues) {
    return issues.stream()
        .map(it -> it.code() + "@" + it.pointer())
        .collect(Collectors.joining(" "));
  }

  private static List<Issue> matching(String pattern, String text) {
    return SchemaValidator.of(Json.compact(Map.of("items", Map.of("pattern", pattern))))
        .issues(Json.compact(List.of(text)));
  }

  @Test
  void aPatternThatBacktracksStillGetsItsVerdict() {
    assertThat(matching("(.*a){12}", "a".repeat(23) + "!")).isEmpty();
    assertThat(summary(matching("^(.*a){12}$", "a".repeat(40) + "!"))).isEqualTo("constraint@/0");
    assertThat(matching("^(a|b)*$", "ab".repeat(20_000))).isEmpty();
    assertThat(summary(matching("^(a|b)*$", "ab".repeat(20_000) + "c"))).isEqualTo("constraint@/0");
  }

  @Test
  void oneThatNoAutomatonCanFollowIsALimitEvenUnderNot() {
    assertThat(
            issues(
                "{'items':{'not':{'pattern':'^(?=a)(.*a){12}$'}}}",
                "['b','" + "a".repeat(40) + "!']"))
        .singleElement()
        .satisfies(
            issue -> {
              assertThat(summary(List.of(issue))).isEqualTo("limit@/1");
              assertThat(issue.message()).endsWith("against the pattern ^(?=a)(.*a){12}$.");
            });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          ^[\\b]$               ~ "\\b"          ~ "b"
          ^\\cc$                ~ "\\u0003"      ~ "#"
          ^(?<a_b>x)\\k<a_b>$   ~ "xx"           ~ "x"
          ^(a)?\\1b$            ~ "b"            ~ "ab"
          ^a$                   ~ "a"            ~ "a\\n"
          ^.$                   ~ "\\u0085"      ~ "\\u2028"
          ^\\s$                 ~ "\\ufeff"      ~ "\\u200b"
          a\\b                  ~ "a\\u00e9"     ~ "ab"
          ^[\\w-.]{2}$          ~ "-."           ~ "/."
          ^[^\\S\\n]$           ~ " "            ~ "\\n"
          ^{a}\\_$              ~ "{a}_"         ~ "a_"
          ^\\ud83d\\ude00{2}$   ~ "😀😀"          ~ "😀"
          ^\\p{Script=Greek}$   ~ "α"            ~ "a"
          (?i)^a$               ~ "A"            ~ "b"
          """)
  void patternsAreEcmaScripts(String pattern, String accepted, String refused) {
    assertThat(matching(pattern, (String) Json.parse(accepted))).isEmpty();
    assertThat(summary(matching(pattern, (String) Json.parse(refused)))).isEqualTo("constraint@/0");
  }

  @ParameterizedTest
  @CsvSource({
    "hostname, db.internal, db_internal",
    "uri-template, /a/{b}, /a/{}",
    "date, 2020-01-01, -2020-01-01",
    "ipv6, fe80::, fe80::/64",
    "uri-reference, /é?a[]=1, /a b"
  })
  void formatsAreAssertedUnlessSwitchedOff(String format, String accepted, String refused) {
    String schema = Json.compact(Map.of("format", format));
    assertThat(SchemaValidator.of(schema).issues(Json.quoted(accepted))).isEmpty();
    assertThat(summary(SchemaValidator.of(schema).issues(Json.quoted(refused))))
        .isEqualTo("wrong_type@");
    assertThat(
            SchemaValidator.builder()
                .assertFormats(false)
                .build(schema)
                .issues(Json.quoted(refused)))
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "uri",
        "iri-reference",
        "uri-template",
        "email",
        "json-pointer",
        "idn-hostname",
        "ipv6",
        "regex"
      })
  void aLongStringNeedsNoStack(String format) {
    for (String unit : List.of("a", "/a", "a.", "%41", "{a}", "1:")) {
      assertThat(issues("{'format':'" + format + "'}", "'" + unit.repeat(20_000) + "'"))
          .noneMatch(issue -> issue.code() == Issue.Code.LIMIT);
    }
  }

  @Test
  void aKeywordOfAnotherDraftIsIgnored() {
    String tuple = "'prefixItems':[{'type':'null'}]}";
    assertThat(issues("{'$schema':'http://json-schema.org/draft-07/schema#'," + tuple, "[1]"))
        .isEmpty();
    assertThat(summary(issues("{" + tuple, "[1]"))).isEqualTo("wrong_type@/0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          X                                       | V
          {'properties':{'s':X}}                  | {'s':V}
          {'properties':{'a':{'prefixItems':[X]}}} | {'a':[V]}
          """)
  void onlyTheValuesThatAllPartsListAreRecommended(String part, String document) {
    String schema =
        "{'allOf':[%s,%s]}"
            .formatted(
                part.replace("X", "{'enum':['open','closed']}"),
                part.replace("X", "{'enum':['open','draft']}"));
    for (String value : List.of("'x'", "'closed'")) {
      assertThat(issues(schema, document.replace("V", value)))
          .extracting(Issue::expected)
          .containsExactly(List.of("open"));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'allOf':[{'properties':{'name':{}}}],'unevaluatedProperties':false} | {'nmae':1} | "nmae" is not a known key. Did you mean "name"? Expected: name.
          {'allOf':[{'properties':{'name':{}},'required':['name']}],'unevaluatedProperties':false} | {'nmae':1} | the required key "name" is missing, but "nmae" is there. Did you mean "name"?
          {'allOf':[{'properties':{'a':{'minimum':2}}}],'unevaluatedProperties':false} | {'a':1} | expected at least 2, found 1.
          {'prefixItems':[{}],'unevaluatedItems':false} | [1,2,3] | expected no more than 1 element. Remove the rest.
          {'contains':{'const':1},'minContains':2} | [1,2] | expected at least 2 elements that fit the schema in "contains", found 1.
          {'contains':{'const':1},'maxContains':1} | [1,1] | expected at most 1 element that fits the schema in "contains", found 2.
          """)
  void theNewerKeywordsGiveOneIssueForOneFault(String schema, String document, String message) {
    assertThat(issues(schema, document)).extracting(Issue::message).containsExactly(message);
  }

  @Test
  void bytesThatAreNotUtf8AreAnIssue() {
    byte[] latin1 = "[\n \"é\"]".getBytes(StandardCharsets.ISO_8859_1);
    assertThat(SchemaValidator.of("true").issues(latin1))
        .extracting(issue -> issue.code() + " " + issue.line() + ":" + issue.column())
        .containsExactly("malformed_json 2:3");
    assertThat(SchemaValidator.of("true").issues("\"é\"".getBytes(StandardCharsets.UTF_16)))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          3.0.3 | Name  | null                         | ``
          3.1.0 | Name  | null                         | wrong_type@
          3.0.3 | Owner | null                         | ``
          3.0.3 | Owner | {'lives':'9'}                | wrong_type@/lives
          3.0.3 | Pet   | {'kind':'cat','lives':9}     | ``
          3.1.0 | Pet   | {'kind':'Dog','lives':'9'}   | ``
          3.0.3 | Pet   | {'kind':'cat','lives':'9'}   | wrong_type@/lives
          3.0.3 | Pet   | {'kind':'Cat'}               | unknown_tag@/kind
          3.0.3 | Pet   | {'lives':9}                  | missing_tag@/kind
          """)
  void openApiAddsNullableAndTheDiscriminator(
      String version, String type, String document, String expected) {
    String api =
        """
        {'openapi':'%s','components':{'schemas':{
          'Name':{'type':'string','nullable':true},
          'Owner':{'allOf':[{'$ref':'#/components/schemas/Cat'}],'nullable':true},
          'Cat':{'type':'object','properties':{'lives':{'type':'integer'}}},
          'Dog':{'type':'object','properties':{'barks':{'type':'boolean'}}},
          'Pet':{'oneOf':[{'$ref':'#/components/schemas/Cat'},{'$ref':'#/components/schemas/Dog'}],
                 'discriminator':{'propertyName':'kind','mapping':{'cat':'Cat'}}}}}}"""
            .formatted(version);
    SchemaValidator validator = SchemaValidator.builder().type(type).build(api.replace('\'', '"'));
    assertThat(summary(validator.issues(document.replace('\'', '"')))).isEqualTo(expected);
  }

  @Test
  void everyExampleOfALargeApiFitsItsSchema() throws IOException {
    Path set = SharedCorpus.set("openai");
    SchemaFile api = new SchemaLoader().assertFormats(false).open(set.resolve("openapi.json"));
    assertThat(SharedCorpus.list(set.resolve("examples")))
        .hasSize(292)
        .allSatisfy(
            file -> {
              Subschema schema =
                  api.definition(file.getFileName().toString().replaceFirst("\\.json$", ""));
              assertThat(DocumentCheck.issues(schema, Files.readAllBytes(file))).isEmpty();
            });
  }
}
