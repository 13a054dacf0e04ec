package dev.sealant.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.sealant.JsonValidator;
import dev.sealant.schema.SchemaValidator;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Inheritance and one-way keys, as vendors write them. Types and validator must agree. */
class OpenApiStylesTest {
  private static final String API =
      """
      {'openapi':'%s','components':{'schemas':{
        'Owner':{'type':'object','required':['id','password','pet'],'properties':{
          'id':{'type':'string','readOnly':true},
          'password':{'$ref':'@Password'},
          'pet':{'allOf':[{'$ref':'@Pet'}],'description':'Its best friend.'}}},
        'Password':{'type':'string','writeOnly':true},
        'Pet':{'type':'object','required':['kind','name'],%s
          'properties':{'kind':{'type':'string'},'name':{'type':'string'}},
          'discriminator':{'propertyName':'kind','mapping':{'cat':'@Cat'}}},
        'Cat':{'allOf':[{'$ref':'@Pet'},{'properties':{'lives':{'type':'integer'}}}]},
        'Dog':{'allOf':[{'$ref':'@Pet'},{'properties':{'barks':{'type':'boolean'}}}],
          'discriminator':{'propertyName':'kind'}},
        'Puppy':{'allOf':[{'$ref':'@Dog'},{'required':['weeks']}]}}}}
      """;
  private static final String LISTED =
      "'oneOf':[{'$ref':'@Cat'},{'$ref':'@Dog'},{'$ref':'@Puppy'}],";

  @TempDir Path folder;

  private Path api(String version, String union) {
    String text = API.formatted(version, union).replace("@", "#/components/schemas/");
    return Documents.write(folder.resolve("api.json"), text.replace('\'', '"'));
  }

  private static List<String> pointers(
      Path api, JsonValidator<?> types, String type, String quoted) {
    String json = quoted.replace('\'', '"');
    List<String> found =
        types.check(json).issues().stream().map(it -> it.pointer()).sorted().toList();
    assertThat(SchemaValidator.builder().type(type).build(api).issues(json))
        .extracting(it -> it.pointer())
        .containsExactlyInAnyOrderElementsOf(found);
    if (found.isEmpty()) {
      assertThat(Documents.isWrittenAs(types.parse(json), json)).as(json).isTrue();
    }
    return found;
  }

  @ParameterizedTest
  @ValueSource(strings = {"", LISTED})
  void aParentIsASealedInterfaceOfItsChildren(String union) {
    Path api = api("3.0.3", union);
    Compilation compiled = new Compilation(Generator.of(api, "api").generate());
    assertThat(compiled.type("api.Pet").getPermittedSubclasses())
        .extracting(Class::getName)
        .containsExactlyInAnyOrder("api.Cat", "api.Dog", "api.Puppy");

    JsonValidator<?> pets = compiled.validator("api.Pet");
    assertThat(pointers(api, pets, "Pet", "{'kind':'cat','name':'a','lives':9}")).isEmpty();
    assertThat(pointers(api, pets, "Pet", "{'kind':'Dog','name':'a'}")).isEmpty();
    assertThat(pointers(api, pets, "Pet", "{'kind':'cat','lives':'9'}"))
        .containsExactly("/lives", "/name");
    assertThat(pointers(api, pets, "Pet", "{'kind':'Puppy','name':'a','barks':1}"))
        .containsExactly("/barks", "/weeks");
    assertThat(pointers(api, pets, "Pet", "{'kind':'Cat','name':'a'}")).containsExactly("/kind");
  }

  @ParameterizedTest
  @CsvSource({"3.0.3,/pet/lives", "3.1.0,/id /password /pet/lives"})
  void aOneWayKeyMayBeAbsentInOpenApi30(String version, String expected) {
    Path api = api(version, "");
    JsonValidator<?> owners =
        new Compilation(Generator.of(api, "api").generate()).validator("api.Owner");
    assertThat(pointers(api, owners, "Owner", "{'pet':{'kind':'cat','name':'a','lives':true}}"))
        .containsExactly(expected.split(" "));
  }

  @Test
  void aVariantCanBeRenamedAndNoNameIsDropped() {
    Path api = api("3.0.3", "");
    Compilation compiled =
        new Compilation(Generator.of(api, "api").only("Pet").rename("Cat", "Feline").generate());
    assertThat(compiled.type("api.Pet")).isAssignableFrom(compiled.type("api.Feline"));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Generator.of(api, "api").only("Pet").rename("Owner", "Keeper").generate())
        .withMessageContaining("No type is named Keeper");
  }
}
