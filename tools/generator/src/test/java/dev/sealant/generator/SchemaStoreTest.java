package dev.sealant.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.sealant.Checked;
import dev.sealant.JsonValidator;
import dev.sealant.examples.catalogue.Corpus;
import dev.sealant.schema.internal.load.SchemaLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * SchemaStore's schemas, with their authors' samples. {@code -Dsealant.schemas=REGEX} picks some.
 */
class SchemaStoreTest {
  private static List<Path> folders;

  @BeforeAll
  static void findSchemas() {
    assumeTrue(Corpus.isPresent(), Corpus.absence());
    folders =
        Documents.filesIn(Corpus.folder().resolve("schemastore")).stream()
            .filter(Files::isDirectory)
            .filter(each -> name(each).matches(System.getProperty("sealant.schemas", ".*")))
            .toList();
  }

  private static String name(Path folder) {
    return folder.getFileName().toString();
  }

  private static String packageOf(Path folder) {
    return "store_" + name(folder).replaceAll("\\W", "_");
  }

  private static Compilation compile(UnaryOperator<Generator> settings) {
    return new Compilation(
        folders.stream()
            .map(
                each -> Generator.of(each.resolve("schema.json"), packageOf(each)).rootName("Root"))
            .map(generator -> settings.apply(generator).generate())
            .toList());
  }

  private static List<String> samples(Path folder, String verdict) {
    return Documents.filesIn(folder.resolve(verdict)).stream().map(Documents::read).toList();
  }

  @Test
  void samplesGetTheirAuthorsVerdictsAndAreWrittenBack() {
    Compilation compiled = compile(UnaryOperator.identity());
    List<String> wrong = new ArrayList<>();
    List<Double> sharesInTrees = new ArrayList<>();
    int equal = 0;
    int refused = 0;
    for (Path folder : folders) {
      JsonValidator<?> root = compiled.validator(packageOf(folder) + ".Root");
      for (String json : samples(folder, "valid")) {
        Checked<?> checked = root.check(json);
        if (checked instanceof Checked.Valid<?> valid) {
          equal += Documents.isWrittenAs(valid.value(), json) ? 1 : 0;
          sharesInTrees.add(Documents.shareInTrees(valid.value(), json));
        } else {
          wrong.add(name(folder) + " refuses a valid sample: " + checked.issues());
        }
      }
      for (String json : samples(folder, "invalid")) {
        if (root.check(json).issues().isEmpty()) {
          wrong.add(name(folder) + " reads the invalid " + json);
        } else {
          refused++;
        }
      }
    }
    double share = sharesInTrees.stream().mapToDouble(each -> each).average().orElseThrow();
    System.out.printf(
        "SchemaStore: %d schemas; %d samples read, %d written back equal, %d refused, %d wrong;"
            + " %.1f%% of scalars in a JsonNode%n",
        folders.size(), sharesInTrees.size(), equal, refused, wrong.size(), 100 * share);
    assertThat(wrong).isEmpty();
    assertThat(equal / (double) sharesInTrees.size()).isGreaterThanOrEqualTo(0.97);
    assertThat(share).isLessThanOrEqualTo(0.2);
  }

  @Test
  void typesAgreeWithNetworknt() {
    Compilation compiled = compile(Agreement::exact);
    Agreement agreement = new Agreement();
    for (Path folder : folders) {
      Path file = folder.resolve("schema.json");
      agreement.compare(
          compiled.validator(packageOf(folder) + ".Root"),
          Agreement.judges(file).apply(""),
          new SchemaLoader().open(file).root(),
          Stream.concat(samples(folder, "valid").stream(), samples(folder, "invalid").stream())
              .toList(),
          60,
          true);
    }
    agreement.assertNoDisagreement("SchemaStore");
  }
}
