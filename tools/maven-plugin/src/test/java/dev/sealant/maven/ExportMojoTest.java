package dev.sealant.maven;

import static dev.sealant.maven.Goals.JOB;
import static dev.sealant.maven.Goals.SHOP;
import static dev.sealant.maven.Goals.configured;
import static dev.sealant.maven.Goals.export;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sealant.jackson.Sealant;
import dev.sealant.schema.JsonSchema;
import dev.sealant.schema.OpenApi;
import dev.sealant.schema.TypeScript;
import dev.sealant.schema.Zod;
import dev.sealant.shape.Shape;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.maven.plugin.MojoFailureException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExportMojoTest {
  @TempDir Path folder;

  @Test
  void eachFormatIsWhatTheLibraryExports() throws Exception {
    Shape job = Sealant.validator(Shop.plain(), Shop.Job.class).shape();
    Map<String, String> expected =
        Map.of(
            "json-schema",
            JsonSchema.of(job).toJson(),
            "draft-07",
            JsonSchema.of(job).draft(JsonSchema.Draft.DRAFT_7).toJson(),
            "structured-output",
            JsonSchema.of(job).structuredOutput().toJson(),
            "openapi",
            OpenApi.of(job).toJson(),
            "openapi-3.0",
            OpenApi.of(job).version(OpenApi.Version.V3_0).toJson(),
            "typescript",
            TypeScript.of(job).toSource(),
            "zod",
            Zod.of(job).toSource(),
            "json-schema output",
            JsonSchema.of(job).output().toJson(),
            "openapi output",
            OpenApi.of(job).output().info("Shop", "2").toJson(),
            "typescript output",
            TypeScript.of(job).output().toSource());
    List<Export> exports = new ArrayList<>();
    for (String name : expected.keySet()) {
      Export export = export(JOB, name.replace(" output", ""), folder.resolve("new").resolve(name));
      export.outputSchema = name.endsWith(" output");
      if (name.equals("openapi output")) {
        export.title = "Shop";
        export.apiVersion = "2";
      }
      exports.add(export);
    }

    configured(new ExportMojo(), exports.toArray(Export[]::new)).execute();

    expected.forEach(
        (name, text) -> assertThat(folder.resolve("new").resolve(name)).content().isEqualTo(text));
  }

  @Test
  void typesAreSpeltAsInSourceCode() throws Exception {
    Export export = export(null, "typescript", file());
    export.types = List.of("Map<String, " + JOB + ".Scan[]>", SHOP + "$Fee");

    configured(new ExportMojo(), export).execute();

    assertThat(file()).content().contains("= { [key: string]: Scan[] };", "interface Fee");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"#FIELD", "#method", "#instanceMethod", ".Subclass", ".Factory", "#jackson3"})
  void theApplicationsMapperNamesTheKeys(String member) throws Exception {
    ExportMojo mojo = configured(new ExportMojo(), export(JOB, "typescript", file()));
    mojo.mapper = SHOP + member;

    mojo.execute();

    assertThat(file()).content().contains("page_count: number").doesNotContain("pageCount");
  }

  @ParameterizedTest
  @CsvSource({
    "com/fasterxml/jackson/core/jackson-databind/, true",
    "tools/jackson/core/jackson-databind/, false"
  })
  void thePlainMapperIsOfTheProjectsJackson(String jar, boolean refusesUnknownKeys)
      throws Exception {
    ExportMojo mojo = configured(new ExportMojo(), export(JOB, "json-schema", file()));
    mojo.dependencies = Set.copyOf(Goals.classPath(path -> path.contains(jar)));

    mojo.execute();

    assertThat(Files.readString(file()).contains("\"additionalProperties\": false"))
        .isEqualTo(refusesUnknownKeys);
  }

  @Test
  void withBothJacksonsTheMapperMustBeNamed() {
    ExportMojo mojo = configured(new ExportMojo(), export(JOB, "json-schema", file()));
    mojo.dependencies = Set.copyOf(mojo.pluginArtifacts);

    assertFails(mojo, "The project has both Jackson 2 and 3. Name its mapper in <mapper>.");
  }

  @Test
  void aMapperFindsTheProjectsModulesAndNotThePlugins() {
    ExportMojo mojo = configured(new ExportMojo(), export(JOB, "json-schema", file()));
    mojo.mapper = SHOP + "#discovering";
    assertFails(mojo, "0 modules found");

    mojo.dependencies = Set.copyOf(Goals.classPath(path -> path.contains("parameter-names")));
    assertFails(mojo, "1 modules found");
  }

  @Test
  void customTypesAreDescribed() throws Exception {
    CustomType money = new CustomType();
    money.type = SHOP + ".Money";
    money.schema = "{\"format\": \"money\"}";
    money.typeScript = "`${number} EUR`";
    Path schema = folder.resolve("schema.json");
    ExportMojo mojo =
        configured(
            new ExportMojo(),
            export(SHOP + ".Fee", "typescript", file()),
            export(SHOP + ".Fee", "json-schema", schema));
    mojo.customTypes = List.of(money);

    mojo.execute();

    assertThat(file()).content().contains("sum: `${number} EUR`;");
    assertThat(schema).content().contains("\"format\": \"money\"");
  }

  @Test
  void aFileThatIsUpToDateIsNotTouched() throws Exception {
    ExportMojo mojo = configured(new ExportMojo(), export(JOB, "typescript", file()));
    mojo.execute();
    Files.setLastModifiedTime(file(), FileTime.fromMillis(0));

    mojo.execute();

    assertThat(Files.getLastModifiedTime(file()).toMillis()).isZero();
  }

  @Test
  void aFaultyModelLeavesEveryFileAlone() {
    ExportMojo mojo =
        configured(
            new ExportMojo(),
            export(JOB, "typescript", file()),
            export(SHOP + ".Faulty", "typescript", folder.resolve("faulty.ts")));

    assertFails(mojo, "Faulty could not be exported", "Move", "Merge");
  }

  @Test
  void skipDoesNothing() throws Exception {
    ExportMojo mojo = configured(new ExportMojo(), export(JOB, "typescript", file()));
    mojo.skip = true;

    mojo.execute();

    assertThat(folder).isEmptyDirectory();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "#absent | has no field \"absent\"",
        "#nothing | gave null",
        "#broken | threw java.lang.IllegalStateException: no settings",
        "#toString | gave a java.lang.String, which is no ObjectMapper",
        ".Fee | a constructor without parameters",
        ".Absent | There is no class"
      })
  void aWrongMapperIsExplained(String member, String message) {
    ExportMojo mojo = configured(new ExportMojo(), export(JOB, "typescript", file()));
    mojo.mapper = SHOP + member;

    assertFails(mojo, message);
  }

  @Test
  void aWrongConfigurationIsExplained() {
    assertFails(configured(new ExportMojo()), "There are no <exports>");
    assertRefused(export -> export.type = null, "needs a <type>");
    assertRefused(export -> export.type = "Job", "There is no class Job");
    assertRefused(export -> export.type = "List<" + JOB, "could not be exported");
    assertRefused(export -> export.file = null, "needs a <file>");
    assertRefused(export -> export.as = "ts", "\"ts\" is not a format", "typescript");
    assertRefused(export -> export.types = List.of(JOB), "is a JSON Schema, which has one type");
    assertRefused(export -> export.title = "Shop", "is not OpenAPI");
    assertRefused(export -> export.baseline = export.file, "is also a <file>");
    Export twice = export(JOB, "typescript", file());
    assertFails(configured(new ExportMojo(), twice, twice), "Two exports have the <file>");
  }

  @Test
  void anotherVersionOfSealantIsRefused() {
    ExportMojo mojo = configured(new ExportMojo(), export(JOB, "typescript", file()));
    mojo.dependencies = Set.of(Goals.artifact("dev.sealant", "sealant-core", "2", null));

    assertFails(mojo, "The project has Sealant 2 and the plugin is 1.");
  }

  private void assertRefused(Consumer<Export> mistake, String... message) {
    Export export = export(JOB, "json-schema", file());
    mistake.accept(export);
    assertFails(configured(new ExportMojo(), export), message);
  }

  private void assertFails(ExportMojo mojo, String... message) {
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    assertThatThrownBy(mojo::execute)
        .isInstanceOf(MojoFailureException.class)
        .hasMessageContainingAll(message);
    assertThat(folder).isEmptyDirectory();
    assertThat(Thread.currentThread().getContextClassLoader()).isSameAs(before);
  }

  private Path file() {
    return folder.resolve("export");
  }
}
