package dev.sealant.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.sealant.Checked;
import dev.sealant.JsonValidator;
import dev.sealant.examples.catalogue.Corpus;
import dev.sealant.schema.internal.load.SchemaFile;
import dev.sealant.schema.internal.load.SchemaLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The schemas of MCP, Jupyter notebooks and GeoJSON, with their documents. */
class PublishedSchemasTest {
  private static final String MCP = "mcp/2026-07-28/schema.json";
  private static final String GEOJSON = "geojson/official/schema/GeoJSON.json";
  private static final List<String> NOTEBOOK_VERSIONS = List.of("0", "1", "2", "3", "4", "5");

  private static Compilation compiled;

  @BeforeAll
  static void compile() {
    assumeTrue(Corpus.isPresent(), Corpus.absence());
    List<GeneratedCode> packages = new ArrayList<>();
    packages.add(Generator.of(file(MCP), "mcp").generate());
    packages.add(Generator.of(file(GEOJSON), "geojson").generate());
    for (String minor : NOTEBOOK_VERSIONS) {
      packages.add(
          Generator.of(notebookSchema(minor), "notebook" + minor).rootName("Notebook").generate());
    }
    compiled = new Compilation(packages);
  }

  private static Path file(String name) {
    return Corpus.folder().resolve(name);
  }

  private static Path notebookSchema(String minor) {
    return file("notebooks/nbformat/schema/nbformat.v4." + minor + ".schema.json");
  }

  private static List<String[]> verdicts(String set) {
    return Corpus.read(set + "/verdicts.tsv")
        .lines()
        .skip(1)
        .map(line -> line.split("\t"))
        .toList();
  }

  private static void assertVerdict(JsonValidator<?> types, String name, boolean valid) {
    String json = Corpus.read(name);
    Checked<?> checked = types.check(json);
    assertThat(checked.issues().isEmpty()).as("%s: %s", name, checked.issues()).isEqualTo(valid);
    checked
        .toOptional()
        .ifPresent(value -> assertThat(Documents.isWrittenAs(value, json)).as(name).isTrue());
  }

  @Test
  void eachMcpExampleIsReadAsItsDefinition() {
    assertThat(verdicts("mcp"))
        .hasSizeGreaterThan(100)
        .allSatisfy(
            row -> {
              String definition = Path.of(row[0]).getParent().getFileName().toString();
              assertVerdict(compiled.validator("mcp." + definition), "mcp/" + row[0], true);
            });
  }

  @Test
  void eachNotebookGetsTheVerdictOfItsVersionsSchema() {
    assertThat(verdicts("notebooks"))
        .hasSizeGreaterThan(10)
        .allSatisfy(
            row ->
                assertVerdict(
                    compiled.validator("notebook" + row[4].substring(2) + ".Notebook"),
                    "notebooks/" + row[0],
                    row[5].equals("accepts")));
  }

  @Test
  void eachGeoJsonFileGetsTheVerdictOfTheOfficialSchema() {
    JsonValidator<?> types = compiled.validator("geojson.GeoJSON");
    assertThat(verdicts("geojson"))
        .hasSizeGreaterThan(50)
        .allSatisfy(row -> assertVerdict(types, "geojson/" + row[0], row[4].equals("accepts")));
    assertThat(Documents.filesIn(file("geojson/natural-earth")))
        .filteredOn(each -> each.toString().endsWith(".json"))
        .isNotEmpty()
        .allSatisfy(
            each -> assertVerdict(types, "geojson/natural-earth/" + each.getFileName(), true));
  }

  @Test
  void typesAgreeWithNetworknt() {
    Path notebook = notebookSchema("5");
    Compilation exact =
        new Compilation(
            Agreement.exact(Generator.of(file(MCP), "mcp")).generate(),
            Agreement.exact(Generator.of(file(GEOJSON), "geojson")).generate(),
            Agreement.exact(Generator.of(notebook, "notebook").rootName("Notebook")).generate());
    Agreement agreement = new Agreement();
    Map.of("geojson.GeoJSON", file(GEOJSON), "notebook.Notebook", notebook)
        .forEach(
            (type, schema) ->
                agreement.compare(
                    exact.validator(type),
                    Agreement.judges(schema).apply(""),
                    new SchemaLoader().open(schema).root(),
                    List.of(),
                    300,
                    true));
    SchemaFile mcp = new SchemaLoader().open(file(MCP));
    Function<String, com.networknt.schema.Schema> judges = Agreement.judges(file(MCP));
    for (String name : List.of("ClientRequest", "ServerResult", "InputRequest", "JSONRPCMessage")) {
      agreement.compare(
          exact.validator("mcp." + name),
          judges.apply("#/$defs/" + name),
          mcp.definition(name),
          List.of(),
          200,
          false);
    }
    agreement.assertNoDisagreement("MCP, notebooks and GeoJSON");
  }
}
