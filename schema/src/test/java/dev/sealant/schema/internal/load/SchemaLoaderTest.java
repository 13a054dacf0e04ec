package dev.sealant.schema.internal.load;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sealant.schema.SharedCorpus;
import dev.sealant.schema.internal.model.Keywords;
import dev.sealant.schema.internal.model.Subschema;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class SchemaLoaderTest {
  private static SchemaFile open(String singleQuoted) {
    return new SchemaLoader().open(singleQuoted.replace('\'', '"'));
  }

  @Test
  void olderDraftsGetTheSpellingOfTheNewest() {
    Keywords read =
        open("""
            {'$schema':'http://json-schema.org/draft-04/schema#','minimum':1,'exclusiveMinimum':true,
             'items':[{}],'additionalItems':false,'dependencies':{'a':['b']},'const':5}""")
            .root()
            .keywords();
    assertThat(read.numbers().limits())
        .containsExactly(new Keywords.Limit(BigDecimal.ONE, true, false));
    assertThat(read.arrays().prefix()).hasSize(1);
    assertThat(read.arrays().items().keywords().kinds()).isEmpty();
    assertThat(read.objects().dependents().get("a").keywords().objects().required())
        .containsExactly("b");
    assertThat(read.values()).isNull();
  }

  @Test
  void aDefinitionIsOneSubschemaHoweverItIsReached() {
    SchemaFile file =
        open("{'$ref':'#pet','$defs':{'z':true,'a/b':{'$anchor':'pet','title':'A pet'}}}");
    Subschema pet = file.definition("a/b");
    assertThat(file.definitionNames()).containsExactly("z", "a/b");
    assertThat(file.root().keywords().inPlace().ref()).isSameAs(pet);
    assertThat(List.of(pet.name(), pet.location(), pet.label(), pet.isDefinition()))
        .isEqualTo(List.of("a/b", "#/$defs/a~1b", "A pet", true));
  }

  @Test
  void everyComponentOfALargeOpenApiDocumentLoads() {
    SchemaFile api = new SchemaLoader().open(SharedCorpus.set("openai").resolve("openapi.json"));
    assertThat(api.definitionNames())
        .hasSize(1422)
        .allSatisfy(name -> assertThat(api.definition(name).name()).isEqualTo(name));
    assertThat(api.definition("ResponseStreamEvent").outline().tags().get("type"))
        .contains("response.created");
  }

  @Test
  void everySchemaOfTheStoreLoadsWithAllItsDefinitions() {
    List<Path> folders =
        SharedCorpus.list(SharedCorpus.set("schemastore")).stream()
            .filter(Files::isDirectory)
            .toList();
    assertThat(folders)
        .hasSize(59)
        .allSatisfy(
            folder -> {
              SchemaFile file = new SchemaLoader().open(folder.resolve("schema.json"));
              assertThat(file.root().outline().kinds()).isNotEmpty();
              file.definitionNames().forEach(file::definition);
            });
  }
}
