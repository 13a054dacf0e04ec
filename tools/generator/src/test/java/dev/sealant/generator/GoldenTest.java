package dev.sealant.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sealant.examples.catalogue.Corpus;
import dev.sealant.schema.internal.load.SchemaLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * A small schema for each construct, beside the Java that it gives. {@code -Dsealant.update} writes
 * the Java anew, so that a change to the generator shows as a diff.
 */
class GoldenTest {
  private static final Path FOLDER =
      Corpus.checkout().resolve("tools/generator/src/test/resources/golden");

  static final List<Path> SCHEMAS =
      Documents.filesIn(FOLDER).stream().filter(file -> !file.toString().endsWith(".txt")).toList();

  private static String nameOf(Path schema) {
    return schema.getFileName().toString().replaceFirst("\\.\\w+$", "");
  }

  private static Generator generator(Path schema) {
    return Generator.of(schema, nameOf(schema).replace('-', '_'));
  }

  @TestFactory
  Stream<DynamicTest> eachSchemaGivesItsJava() {
    Map<String, Generator> cases = new TreeMap<>();
    SCHEMAS.forEach(schema -> cases.put(nameOf(schema), generator(schema)));
    cases.put(
        "tolerant",
        Generator.of(FOLDER.resolve("tag-from-constants.json"), "tolerant").tolerant(true));
    cases.put("builders", Generator.of(FOLDER.resolve("objects.json"), "builders").builders(5));
    new Compilation(cases.values().stream().map(Generator::generate).toList());
    return cases.entrySet().stream()
        .map(
            each ->
                DynamicTest.dynamicTest(
                    each.getKey(), () -> compare(each.getKey(), each.getValue())));
  }

  private static void compare(String name, Generator generator) {
    String java = String.join("\n", generator.generate().sources().values());
    Path golden = FOLDER.resolve(name + ".java.txt");
    if (System.getProperty("sealant.update") != null) {
      Documents.write(golden, java);
    }
    assertThat(java).isEqualTo(Documents.read(golden));
  }

  @Test
  void typesAgreeWithNetworknt() {
    List<Path> files = SCHEMAS.stream().filter(file -> file.toString().endsWith(".json")).toList();
    Compilation compiled =
        new Compilation(
            files.stream()
                .map(file -> Agreement.exact(generator(file)).rootName("Root").generate())
                .toList());
    Agreement agreement = new Agreement();
    for (Path file : files) {
      agreement.compare(
          compiled.validator(nameOf(file).replace('-', '_') + ".Root"),
          Agreement.judges(file).apply(""),
          new SchemaLoader().open(file).root(),
          List.of(),
          300,
          true);
    }
    agreement.assertNoDisagreement("Golden schemas");
  }
}
