package dev.sealant.models;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.module.kotlin.KotlinFeature;
import com.fasterxml.jackson.module.kotlin.KotlinModule;
import dev.sealant.jackson.Sealant;
import dev.sealant.jackson.SealantModule;
import dev.sealant.schema.JsonSchema;
import dev.sealant.schema.SchemaValidator;
import dev.sealant.schema.TypeScript;
import dev.sealant.shape.Shape;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Kotlin's nullness, defaults, objects and value classes, in sealed types and as roots. */
class KotlinTest {
  private static String json(String singleQuoted) {
    return singleQuoted.replace('\'', '"');
  }

  private static List<String> faults(Jackson jackson, Type type, String json) {
    return jackson.sealant().validator(type).check(json(json)).issues().stream()
        .map(issue -> issue.pointer() + " " + issue.code())
        .toList();
  }

  /** Reads by a validator and by the mapper, and returns what the mapper writes. */
  private static String rewritten(Jackson jackson, Type type, String json) throws Exception {
    Object value = jackson.sealant().validator(type).parse(json(json));
    assertThat(jackson.sealant().reader().apply(type, json(json))).isEqualTo(value);
    return jackson.sealant().write(type, value).replace('"', '\'');
  }

  @ParameterizedTest
  @EnumSource
  void nullableTypesAndDefaultsMayBeNullOrAbsent(Jackson jackson) {
    assertThat(jackson.sealant().validator(Note.class).parse(json("{'title':'t','tags':[null]}")))
        .isEqualTo(new Note("t", null, Arrays.asList((String) null), 3));
    assertThat(faults(jackson, Note.class, "{'body':null,'tags':null,'stars':0}"))
        .containsExactly("/tags wrong_type", "/stars constraint", "/title missing_field");
    assertThat(faults(jackson, Shelf.class, "{'top':{'item':'a','rest':[null]}}"))
        .containsExactly("/top/rest/0 wrong_type");
  }

  @Test
  void theKotlinModulesSwitchesForNullHold() {
    KotlinModule kotlin =
        new KotlinModule.Builder()
            .enable(KotlinFeature.NullIsSameAsDefault)
            .enable(KotlinFeature.NullToEmptyMap)
            .build();
    ObjectMapper mapper = new ObjectMapper().registerModules(kotlin, new SealantModule());
    assertThat(
            Sealant.validator(mapper, Note.class)
                .parse(json("{'title':'t','tags':null,'stars':null}")))
        .isEqualTo(new Note("t", null, List.of(), 3));
    assertThat(
            Sealant.validator(mapper, Light.class)
                .parse(json("{'type':'On','level':1,'labels':null}")))
        .hasToString("On(level=1, labels={})");
  }

  @ParameterizedTest
  @EnumSource
  void nullnessAndDefaultsAreExported(Jackson jackson) {
    Shape shape = jackson.sealant().validator(Note.class).shape();
    JsonNode note = Mutations.tree(JsonSchema.of(shape).toJson()).at("/$defs/Note");
    assertThat(note.at("/required")).hasToString("[\"title\"]");
    assertThat(note.at("/properties/body/type")).hasToString("[\"string\",\"null\"]");
    assertThat(note.at("/properties/tags/items/type")).hasToString("[\"string\",\"null\"]");
    assertThat(TypeScript.of(shape).toSource())
        .contains("title: string;", "body?: string | null;", "stars?: number;");
    assertThat(TypeScript.of(shape).output().toSource())
        .contains("body: string | null;", "stars: number;");
  }

  @ParameterizedTest
  @EnumSource
  void anObjectIsItsTagAlone(Jackson jackson) throws Exception {
    assertThat(jackson.sealant().validator(Command.class).parse(json("{'type':'clear'}")))
        .isSameAs(Command.Clear.INSTANCE);
    assertThat(rewritten(jackson, Command.class, "{'type':'clear'}")).isEqualTo("{'type':'clear'}");
    assertThat(rewritten(jackson, Command.Clear.class, "{'type':'clear'}"))
        .isEqualTo("{'type':'clear'}");
    assertThat(rewritten(jackson, Light.class, "{'type':'Off'}")).isEqualTo("{'type':'Off'}");
    assertThat(rewritten(jackson, Move.class, "'Stop'")).isEqualTo("'Stop'");
    assertThat(rewritten(jackson, Move.class, "{'Step':{}}")).isEqualTo("{'Step':{'by':1}}");
  }

  @ParameterizedTest
  @EnumSource
  void unsignedNumbersHaveTheirWholeRange(Jackson jackson) throws Exception {
    String add = "{'type':'add','sku':'S1','count':4000000000,'note':null}";
    assertThat(jackson.sealant().validator(Command.class).parse(json(add)))
        .isEqualTo(Expected.add("S1", 4_000_000_000L));
    assertThat(rewritten(jackson, Command.class, add)).isEqualTo(add);
    assertThat(faults(jackson, Command.class, "{'type':'add','sku':'S1','count':-1}"))
        .containsExactly("/count constraint");
    assertThat(faults(jackson, Light.class, "{'type':'On','level':256,'labels':{'k':[null]}}"))
        .containsExactly("/level constraint");
  }

  @ParameterizedTest
  @EnumSource
  void aValueClassRunsItsOwnCheck(Jackson jackson) {
    assertThat(
            jackson
                .sealant()
                .validator(Command.class)
                .check(json("{'type':'add','sku':'x'}"))
                .issues())
        .singleElement()
        .satisfies(
            issue ->
                assertThat(issue.pointer() + " " + issue.code() + " " + issue.message())
                    .isEqualTo("/sku rejected A SKU starts with S."));
    assertThat(faults(jackson, Stock.class, "{'sku':'S','spare':'x','price':1,'others':['S','y']}"))
        .containsExactly("/spare rejected", "/others/1 rejected");
  }

  @ParameterizedTest
  @EnumSource
  void nothingFitsEveryTypeArgument(Jackson jackson) throws Exception {
    String all =
        "{'all':[{'type':'Done','value':1},{'type':'Failed','error':'e'},{'type':'Waiting'}]}";
    assertThat(rewritten(jackson, Attempts.class, all)).isEqualTo(all);
    assertThat(
            faults(
                jackson,
                Attempts.class,
                "{'all':[{'type':'Done','value':'x'},{'type':'Failed','error':[]}]}"))
        .containsExactly("/all/0/value wrong_type", "/all/1/error wrong_type");
    assertThat(JsonSchema.of(jackson.sealant().validator(Attempts.class).shape()).toJson())
        .contains("Done", "Failed", "Waiting");
  }

  @ParameterizedTest
  @EnumSource
  void constraintsHoldOnTypesAndValueClasses(Jackson jackson) {
    SchemaValidator schema =
        SchemaValidator.of(
            JsonSchema.of(jackson.sealant().validator(Ruled.class).shape()).toJson());
    Map<String, List<String>> cases =
        Map.of(
            "{'type':'Words','words':['ab'],'title':'abc'}", List.of(),
            "{'type':'Words','words':['a'],'title':'abcd'}",
                List.of("/words/0 constraint", "/title constraint"),
            "{'type':'Parts','sku':'S12'}", List.of(),
            "{'type':'Parts','sku':'S12','count':5}", List.of(),
            "{'type':'Parts','sku':'S','count':4000000000,'boxes':0}",
                List.of("/sku constraint", "/count constraint", "/boxes constraint"));
    cases.forEach(
        (json, expected) -> {
          assertThat(faults(jackson, Ruled.class, json)).isEqualTo(expected);
          assertThat(schema.issues(json(json))).as(json).hasSameSizeAs(expected);
        });
  }

  @ParameterizedTest
  @EnumSource
  void aDefaultMustKeepItsRules(Jackson jackson) {
    assertThat(faults(jackson, Ruled.class, "{'type':'Low'}")).containsExactly("/n constraint");
  }

  @ParameterizedTest
  @EnumSource
  void aVariantWithOnlyAnUnsignedNumberIsWritten(Jackson jackson) throws Exception {
    String json = "{'type':'Level','level':255}";
    assertThat(rewritten(jackson, Ruled.class, json)).isEqualTo(json);
  }
}
