package dev.sealant.schema;

import static dev.sealant.schema.SchemaKeywordsTest.summary;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.sealant.schema.Compatibility.Direction;
import dev.sealant.schema.Compatibility.Side;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Schemas in many files, and in YAML. */
class SchemaSetsTest {
  @TempDir Path folder;

  private Path write(String name, String singleQuoted) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), singleQuoted.replace('\'', '"'));
  }

  private SchemaValidator.Builder inFolder() {
    return SchemaValidator.builder().schemas(folder);
  }

  @ParameterizedTest
  @CsvSource({
    "https://schemas.invalid/v1/person, https://schemas.invalid/v1/person",
    "urn:shop:person, urn:shop:person#",
    "person, person",
    "common/user.schema.json, common/user.schema.json",
    "unrelated, common/user.schema.json",
    "unrelated, /common/user.schema.json",
    "unrelated, https://schemas.invalid/common/user.schema.json",
    "unrelated, ../common/user.schema.json"
  })
  void aReferenceIsFoundByItsIdOrItsPath(String id, String reference) throws IOException {
    write("common/login.schema.json", "{'$id':'common/login.schema.json','type':'string'}");
    write(
        "common/user.schema.json",
        "{'$id':'" + id + "','properties':{'login':{'$ref':'login.schema.json'}}}");
    write("notes.json", "not JSON");
    Path event =
        write(
            "issues/opened.schema.json",
            "{'$id':'issues$opened','properties':{'sender':{'$ref':'" + reference + "'}}}");

    assertThat(summary(inFolder().build(event).issues("{\"sender\":{\"login\":1}}")))
        .isEqualTo("wrong_type@/sender/login");
  }

  @Test
  void whatIsNotFoundNamesTheFilesThatCouldNotBeRead() throws IOException {
    write("broken.json", "{'$id':'urn:a',}");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> inFolder().build("{\"$ref\":\"urn:a\"}"))
        .withMessageContainingAll("nothing is ever fetched", "could not be read: broken.json.");
  }

  @Test
  void twoSchemasWithOneIdAreAnError() throws IOException {
    write("v1/a.json", "{'$id':'urn:a','type':'string'}");
    write("v2/a.json", "{'$id':'urn:a','type':'number'}");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> inFolder().build("{\"$ref\":\"urn:a\"}"))
        .withMessageContaining("Both v1/a.json# and v2/a.json# have that $id.");
  }

  @Test
  void aFaultInAnotherFileNamesThatFile() throws IOException {
    write("parts/a.json", "{'items':{'minLength':-1}}");
    Path root = write("root.json", "{'$ref':'parts/a.json'}");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SchemaValidator.of(root))
        .withMessageStartingWith("The schema is faulty at parts/a.json#/items: minLength");
  }

  @Test
  void eachVersionIsComparedWithTheFilesBesideIt() throws IOException {
    for (String version : List.of("1", "2")) {
      write(
          version + "/size.json",
          "{'$id':'https://schemas.invalid/size.json','type':'integer','maximum':" + version + "}");
      write(
          version + "/root.json",
          "{'$id':'https://schemas.invalid/root.json','tsType':'Box','items':{'$ref':'size.json'}}");
    }
    Compatibility change =
        Compatibility.of(
            Side.of(inFolder().build(folder.resolve("2/root.json"))),
            Side.of(inFolder().build(folder.resolve("1/root.json"))));
    assertThat(change.report(Direction.BACKWARD))
        .isEqualTo(
            "New readers refuse some old data:\n  /0 in size: The number must be at most 1.\n    [2]");
  }

  @Test
  void yamlIsReadAsJsonWouldBe() throws IOException {
    Path file =
        write(
            "api.yml",
            """
            openapi: 3.0.3
            components:
              schemas:
                Switch:
                  properties:
                    200: &state {enum: [on, no, 2024-01-31, 0x10, 0.1234567890123456789, ~]}
                    next: *state
                    last: {<<: *state, type: string}
            """);
    SchemaValidator validator = SchemaValidator.builder().type("Switch").build(file);
    for (String value :
        List.of("\"on\"", "\"2024-01-31\"", "16", "0.1234567890123456789", "null")) {
      assertThat(validator.issues("{\"200\":" + value + ",\"next\":" + value + "}")).isEmpty();
    }
    assertThat(summary(validator.issues("{\"200\":true,\"next\":false,\"last\":\"x\"}")))
        .isEqualTo("unknown_value@/200 unknown_value@/next unknown_value@/last");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SchemaValidator.builder().type("Swich").build(file))
        .withMessage("There is no schema named \"Swich\". Did you mean \"Switch\"?");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {type: string, type: number} | this key is repeated
          {maximum: .inf}              | JSON has no number .inf
          &a {items: *a}               | too large or nested too deep
          {type: [string               | line 1
          """)
  void faultyYamlGetsItsLine(String yaml, String message) throws IOException {
    Path file = write("a.yaml", yaml);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SchemaValidator.of(file))
        .withMessageStartingWith("Malformed YAML")
        .withMessageContaining(message);
  }
}
