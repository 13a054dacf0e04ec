package dev.sealant.schema;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.sealant.Issue;
import dev.sealant.JsonValidator;
import dev.sealant.Naming;
import dev.sealant.Tagged;
import dev.sealant.jackson.Sealant;
import dev.sealant.jackson.SealantModule;
import jakarta.validation.constraints.Min;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SchemaValidatorTest {
  private static final JsonSchema JOBS = JsonSchema.of(JsonSchemaTest.shape(Job[].class));

  @Tagged(naming = Naming.SNAKE_CASE)
  sealed interface Job {
    record Print(@Min(1) int pages) implements Job {}

    record Scan(int dpi) implements Job {}
  }

  private static String json(String singleQuoted) {
    return singleQuoted.replace('\'', '"');
  }

  private static String summary(List<Issue> issues) {
    return issues.stream()
        .map(issue -> issue.code() + "@" + issue.pointer())
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @EnumSource(JsonSchema.Draft.class)
  void givesTheIssuesThatTheReaderGives(JsonSchema.Draft draft, @TempDir Path folder)
      throws IOException {
    String document =
        """
        [{"type": "pirnt", "pages": 1},
         {"pagse": 1, "type": "print"},
         {"dpi": "300",
          "type": "scan"},
         {"pages": 0, "type": "print"},
         {"type": "scan", "dpi": 72.0, "colour": true},
         {"dpi": 72}, {"type": null}, {"type": "print"}, 5]
        """;
    Path file = Files.writeString(folder.resolve("jobs.json"), JOBS.draft(draft).toJson());

    SchemaValidator validator = SchemaValidator.of(file);
    List<Issue> issues = validator.issues(document);

    ObjectMapper mapper = new ObjectMapper().registerModule(new SealantModule());
    assertThat(issues)
        .hasSize(9)
        .isEqualTo(Sealant.validator(mapper, Job[].class).check(document).issues());
    assertThat(validator.issues(document.getBytes(StandardCharsets.UTF_8))).isEqualTo(issues);
  }

  @ParameterizedTest
  @ValueSource(
      classes = {
        Character.class,
        byte[].class,
        UUID.class,
        Duration.class,
        Instant.class,
        LocalDate.class,
        LocalDateTime.class,
        LocalTime.class,
        MonthDay.class,
        OffsetDateTime.class,
        OffsetTime.class,
        Period.class,
        Year.class,
        YearMonth.class,
        ZoneOffset.class,
        ZonedDateTime.class
      })
  void namesATextFormatAsTheReaderDoes(Class<?> type) {
    ObjectMapper mapper = new ObjectMapper().registerModule(new SealantModule());
    JsonValidator<?> reader = Sealant.validator(mapper, type.arrayType());
    SchemaValidator validator = SchemaValidator.of(JsonSchema.of(reader.shape()).toJson());

    for (String value : List.of("60", "true", "[]", "null", "\"1:00\"", "\"2023-02-30\"")) {
      String document = "[" + value + "]";
      assertThat(validator.issues(document)).hasSize(1).isEqualTo(reader.check(document).issues());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          true                                               | null            | ``
          false                                              | 1               | constraint@
          {}                                                 | ``              | malformed_json@
          {}                                                 | {a:1}           | malformed_json@
          {}                                                 | 1 2             | malformed_json@
          {}                                                 | {'a':1,'a':2}   | duplicate_field@/a
          {}                                                 | [1e999999999]   | limit@/0
          {'type':'integer'}                                 | 1e2             | ``
          {'type':['integer','null']}                        | 1.5             | wrong_type@
          {'const':{'a':[1]}}                                | {'a':[1.0]}     | ``
          {'const':null}                                     | 0               | unknown_value@
          {'enum':[null,[1]]}                                | [1]             | ``
          {'uniqueItems':true}                               | [1,2,1.0]       | duplicate_field@/2
          {'multipleOf':0.01}                                | 0.071           | constraint@
          {'contains':{'const':1}}                           | [2]             | constraint@
          {'prefixItems':[{'type':'null'}],'items':false}    | [1,2,3]         | wrong_type@/0 unknown_field@/1
          {'items':[{}],'additionalItems':{'type':'null'}}   | [1,2]           | wrong_type@/1
          {'dependentRequired':{'a':['b']}}                  | {'a':1}         | missing_field@/b
          {'dependencies':{'a':{'maxProperties':0}}}         | {'a':1}         | constraint@
          {'if':{'minimum':5},'else':{'const':0}}            | 3               | unknown_value@
          {'propertyNames':{'maxLength':1}}                  | {'a/~':1}       | constraint@/a~1~0
          {'patternProperties':{'^x':{'type':'null'}}}       | {'xa':1,'y':1}  | wrong_type@/xa
          {'oneOf':[{'minimum':1},{'maximum':5}]}            | 3               | no_match@
          {'anyOf':[{'type':'string'},{'type':'array'}]}     | 3               | no_match@
          {'pattern':'^[[&&]\\\\p{Letter}[^]$'}              | '[é\\n'         | ``
          {'format':'time'}                                  | '15:59:60-08:00' | ``
          {'format':'time'}                                  | '15:59:60Z'     | wrong_type@
          {'minimum':1,'exclusiveMinimum':true}              | 1               | constraint@
          {'$ref':'#/$defs/a%20b','$defs':{'a b':false}}     | 1               | constraint@
          {'$ref':'#n','$defs':{'a':{'$anchor':'n','type':'null'}}}    | 1     | wrong_type@
          {'$ref':'x.json','$defs':{'a':{'$id':'x.json','minimum':2}}} | 1     | constraint@
          {'$id':'urn:a:b','$ref':'#/$defs/a','$defs':{'a':false}}     | 1     | constraint@
          {'$ref':'#/$defs/a','minimum':2,'$defs':{'a':{}}}  | 1               | constraint@
          {'properties':{'$ref':{'const':{'$ref':'a:b'}}}}   | {'$ref':1}      | unknown_value@/$ref
          {'items':{'$ref':'#'},'type':'array'}              | [[[1]]]         | wrong_type@/0/0/0
          """)
  void readsOrdinarySchemas(String schema, String document, String expected) {
    assertThat(summary(SchemaValidator.of(json(schema)).issues(json(document))))
        .isEqualTo(expected);
  }

  @Test
  void draft7IgnoresWhatStandsBesideAReference() {
    String schema =
        "{'$schema':'http://json-schema.org/draft-07/schema#','$ref':'#/definitions/a','minimum':2,"
            + "'definitions':{'a':{'type':'integer'}}}";
    SchemaValidator validator = SchemaValidator.of(json(schema));
    assertThat(validator.issues("1")).isEmpty();
    assertThat(summary(validator.issues("true"))).isEqualTo("wrong_type@");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'$ref':'https://schemas.invalid/a.json'}  | is remote, and nothing is ever fetched
          {'$ref':'//schemas.invalid/a.json'}        | is remote, and nothing is ever fetched
          {'$ref':'other.json'}                      | Load the schema by its Path
          {'$ref':'#/$defs/gone'}                    | points at nothing
          {'anyOf':[{'$ref':'#'}]}                   | refers to itself
          {'unevaluatedProperties':[]}               | unevaluatedProperties must be one schema
          {'items':{'type':'text'}}                  | at #/items
          {'minLength':'2'}                          | minLength
          {'pattern':'('}                            | Unclosed group
          {'oneOf':{}}                               | oneOf must be an array
          {'required':'a'}                           | required must be an array
          {'properties':{'a':5}}                     | at #/properties/a: a schema is an object
          {'properties':{'a':null}}                  | at #/properties/a: a schema is an object
          {'openapi':'3.1.0'}                        | an OpenAPI document
          [1]                                        | a schema is an object
          {                                          | Malformed JSON at line 1
          """)
  void aSchemaThatCannotBeHonouredIsRefused(String schema, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SchemaValidator.of(json(schema)))
        .withMessageContaining(message);
  }

  @Test
  void filesMayReferToEachOther(@TempDir Path folder) throws IOException {
    Files.createDirectory(folder.resolve("parts"));
    Files.writeString(
        folder.resolve("parts/list.json"),
        json("{'$defs':{'list':{'type':'array','items':{'$ref':'../root.json'}}}}"));
    Path root =
        Files.writeString(
            folder.resolve("root.json"),
            json("{'$id':'https://schemas.invalid/root','$ref':'parts/list.json#/$defs/list'}"));
    assertThat(summary(SchemaValidator.of(root).issues("[[],[1]]"))).isEqualTo("wrong_type@/1/0");
    assertThatThrownBy(() -> SchemaValidator.of(folder.resolve("gone.json")))
        .isInstanceOf(UncheckedIOException.class);
  }

  sealed interface Expr {
    record Add(Expr a) implements Expr {}

    record Sub(Expr a) implements Expr {}

    record Zero() implements Expr {}
  }

  @Test
  void aRecursiveUnionIsNotReadOnceForEachVariant() {
    SchemaValidator validator =
        SchemaValidator.of(JsonSchema.of(JsonSchemaTest.shape(Expr.class)).toJson());
    String deep = json("{'a':".repeat(60) + "{'type':'One'}" + ",'type':'Sub'}".repeat(60));
    assertThat(summary(validator.issues(deep)))
        .isEqualTo("unknown_tag@" + "/a".repeat(60) + "/type");
    assertThat(validator.issues(deep.replace("One", "Zero"))).isEmpty();
  }

  @Test
  void hugeInputEndsInALimit() {
    SchemaValidator validator = SchemaValidator.of(JOBS.toJson());
    List<Issue> many = validator.issues("[" + "1,".repeat(500) + "1]");
    assertThat(many).hasSize(101).last().extracting(Issue::code).isEqualTo(Issue.Code.LIMIT);
    assertThat(validator.issues("[".repeat(5000)))
        .extracting(Issue::code)
        .containsExactly(Issue.Code.LIMIT);
  }
}
