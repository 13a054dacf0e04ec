package dev.sealant.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sealant.Issue;
import dev.sealant.JsonValidator;
import dev.sealant.schema.internal.json.Json;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Names, text and sizes that Java has no room for as they are. */
class AwkwardSchemasTest {
  private static final List<String> AWKWARD =
      List.of(
          "",
          " ",
          "+1",
          "-1",
          "1",
          "_",
          "$",
          "$L",
          "private",
          "class",
          "null",
          "true",
          "var",
          "record",
          "yield",
          "a",
          "A",
          "a_",
          "a-b",
          "a_b",
          "aB",
          "AB",
          "isOpen",
          "open",
          "getName",
          "name",
          "Name",
          "URL",
          "url",
          "xURL",
          "toString",
          "hashCode",
          "getClass",
          "wait",
          "extra",
          "value",
          "builder",
          "build",
          "copy",
          "java",
          "dev",
          "Layout",
          "shop",
          "Builder",
          "String",
          "Object",
          "Override",
          "Deprecated",
          "Error",
          "Long",
          "Boolean",
          "List",
          "Map",
          "Optional",
          "Objects",
          "JsonNode",
          "Tag",
          "Exact",
          "Satisfies",
          "Size",
          "Schemas",
          "Root",
          "CON",
          "nul",
          "package-info",
          "../up",
          "a/b",
          "*/",
          "\\u000a",
          "\"\"\"",
          "a\nb",
          "a\rb",
          "\0",
          "\u202e",
          "caf\u00e9",
          "\u540d\u524d",
          "\ud83d\ude00",
          "\u01c10 ",
          "a. @Nullable b",
          "{@code",
          "`*/`",
          "`a}`",
          "<script>",
          "&",
          "x".repeat(300));

  @TempDir Path folder;

  private Generator generator(Object schema) {
    return Generator.of(
            Documents.write(folder.resolve("schema.json"), Json.compact(schema)), "shop")
        .rootName("Root");
  }

  private static void assertWrittenBack(JsonValidator<?> types, Object document) {
    String json = Json.compact(document);
    assertThat(Json.parse(Documents.written(types.parse(json)))).isEqualTo(Json.parse(json));
  }

  private static Map<String, Object> closedObject(Map<String, ?> properties) {
    return Json.object("type", "object", "properties", properties, "additionalProperties", false);
  }

  @Test
  void anyTextServesAsAKeyAConstantATagADefinitionAndADescription() {
    Map<String, Object> definitions = Json.object();
    Map<String, Object> properties = Json.object();
    Map<String, Object> document = Json.object();
    List<Object> variants = new ArrayList<>();
    for (String text : AWKWARD) {
      Map<String, Object> inner =
          Json.object("enum", List.of(text, "other"), "description", text, "default", text);
      Map<String, Object> definition =
          closedObject(Map.of(text, inner, "count", Map.of("type", "integer", "minimum", 0)));
      definition.putAll(
          Map.of("description", text + " " + text, "not", Map.of("const", Map.of(text, "other"))));
      definitions.put(
          text, Json.object("$anchor", "d" + definitions.size(), "allOf", List.of(definition)));
      if (!text.isEmpty()) {
        properties.put(text, Map.of("$ref", "#d" + (definitions.size() - 1)));
        document.put(text, Map.of(text, text));
      }
      Map<String, Object> variant = closedObject(Map.of("t", Map.of("const", text)));
      variant.putAll(Map.of("required", List.of("t"), "title", text));
      variants.add(variant);
    }
    properties.put("either", Map.of("type", List.of("string", "boolean")));
    properties.put("variants", Map.of("type", "array", "items", Map.of("oneOf", variants)));
    document.put("variants", AWKWARD.stream().map(text -> Map.of("t", text)).toList());
    Map<String, Object> schema = closedObject(properties);
    schema.put("$defs", definitions);

    GeneratedCode code = generator(schema).builders(1).generate();

    assertThat(code.sources().keySet().stream().map(name -> name.toLowerCase(Locale.ROOT)))
        .hasSizeGreaterThan(AWKWARD.size())
        .doesNotHaveDuplicates()
        .doesNotContain("con", "nul");
    assertThat(code.sources().values())
        .allMatch(
            text -> text.chars().allMatch(each -> each == '\n' || (each >= ' ' && each <= '~')));
    JsonValidator<?> types = new Compilation(code).validator("shop.Root");
    assertWrittenBack(types, document);
    assertThat(types.check("{\"*/\": {\"*/\": \"other\"}}").issues()).hasSize(1);
  }

  @Test
  void rootMayHaveTheNameOfAClassThatItUses() {
    Map<String, Object> schema =
        closedObject(Map.of("text", Map.of("type", "string"), "any", true));
    for (String name : List.of("String", "Optional")) {
      assertWrittenBack(
          new Compilation(generator(schema).rootName(name).generate()).validator("shop." + name),
          Map.of("text", "a"));
    }
  }

  @Test
  void objectWithMoreKeysThanARecordTakesIsSplit() {
    Map<String, Object> properties = Json.object();
    Map<String, Object> document = Json.object("stray", true);
    for (int i = 0; i < 700; i++) {
      properties.put("key" + i, Map.of("type", "integer"));
      document.put("key" + i, i);
    }
    Map<String, Object> schema =
        Json.object(
            "type",
            "object",
            "properties",
            properties,
            "required",
            List.copyOf(properties.keySet()));
    JsonValidator<?> types =
        new Compilation(generator(schema).builders(1).generate()).validator("shop.Root");

    assertWrittenBack(types, document);
    assertThat(types.parse(Json.compact(document)).toString()).contains("key699=699");
    document.remove("key650");
    assertThat(types.check(Json.compact(document)).issues())
        .extracting(Issue::pointer)
        .containsExactly("/key650");
  }

  @Test
  void enumWithMoreConstantsThanAClassTakesIsACheckedString() {
    List<String> codes = IntStream.range(0, 6000).mapToObj(i -> "code number " + i).toList();
    JsonValidator<?> types =
        new Compilation(generator(Map.of("enum", codes)).generate()).validator("shop.Root");
    assertWrittenBack(types, "code number 5999");
    assertThat(types.check("\"code number 6000\"").issues())
        .extracting(Issue::code)
        .containsExactly(Issue.Code.UNKNOWN_VALUE);
  }

  @Test
  void deepNestingKeepsClassFileNamesShort() {
    Object schema = Map.of("type", "string");
    Object document = "bottom";
    for (int level = 0; level < 40; level++) {
      String key = "a rather long key that says quite a lot about level " + level;
      schema = closedObject(Map.of(key, schema));
      document = Map.of(key, document);
    }
    assertWrittenBack(
        new Compilation(generator(schema).generate()).validator("shop.Root"), document);
  }
}
