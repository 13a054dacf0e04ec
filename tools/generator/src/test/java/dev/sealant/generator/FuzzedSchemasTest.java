package dev.sealant.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sealant.Checked;
import dev.sealant.JsonValidator;
import dev.sealant.schema.internal.json.Json;
import dev.sealant.schema.internal.load.SchemaLoader;
import dev.sealant.schema.internal.model.Subschema;
import dev.sealant.schema.internal.validate.SchemaEvaluator;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Schemas that nobody has seen. {@code -Dsealant.randomSchemas} sets how many. */
class FuzzedSchemasTest {
  private static final int COUNT = Integer.getInteger("sealant.randomSchemas", 40);
  private static final long SEED = Long.getLong("sealant.seed", 1);

  private static Path schema(Path folder, int index) {
    return Documents.write(
        folder.resolve(index + ".json"),
        new RandomSchemas(SEED * 1_000_003 + index * 7919L).next());
  }

  @Test
  void typesAgreeWithNetworknt(@TempDir Path folder) {
    List<Path> files = IntStream.range(0, COUNT).mapToObj(i -> schema(folder, i)).toList();
    Compilation compiled = compile(files, UnaryOperator.identity());
    Agreement agreement = new Agreement();
    for (int i = 0; i < COUNT; i++) {
      Path file = files.get(i);
      int before = agreement.disagreements.size();
      agreement.compare(
          compiled.validator("random" + i + ".Root"),
          Agreement.judges(file).apply(""),
          new SchemaLoader().open(file).root(),
          List.of(),
          100,
          true);
      if (agreement.disagreements.size() > before) {
        agreement.disagreements.subList(before + 1, agreement.disagreements.size()).clear();
        agreement.disagreements.add("  under " + Documents.read(file));
      }
    }
    agreement.assertNoDisagreement("Random schemas");
  }

  @Test
  void tolerantTypesWithBuildersReadEveryValidDocument(@TempDir Path folder) {
    List<Path> files = IntStream.range(0, COUNT / 2).mapToObj(i -> schema(folder, i)).toList();
    Compilation compiled = compile(files, generator -> generator.tolerant(true).builders(1));
    int valid = 0;
    for (int i = 0; i < files.size(); i++) {
      JsonValidator<?> types = compiled.validator("random" + i + ".Root");
      Subschema schema = new SchemaLoader().open(files.get(i)).root();
      RandomDocuments documents = new RandomDocuments(SEED, true, List.of());
      for (String json : Stream.generate(() -> documents.next(schema)).limit(50).toList()) {
        if (SchemaEvaluator.accepts(schema, Json.parse(json))) {
          Checked<?> checked = types.check(json);
          assertThat(checked.toOptional().filter(value -> Documents.isWrittenAs(value, json)))
              .as("%s under %s: %s", json, Documents.read(files.get(i)), checked.issues())
              .isPresent();
          valid++;
        }
      }
    }
    assertThat(valid).isGreaterThan(COUNT);
  }

  private static Compilation compile(List<Path> files, UnaryOperator<Generator> settings) {
    return new Compilation(
        IntStream.range(0, files.size())
            .mapToObj(i -> Generator.of(files.get(i), "random" + i).rootName("Root"))
            .map(generator -> settings.apply(Agreement.exact(generator)).generate())
            .toList());
  }
}
