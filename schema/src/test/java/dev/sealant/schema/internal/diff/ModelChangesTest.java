package dev.sealant.schema.internal.diff;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.sealant.JsonValidator;
import dev.sealant.Panic;
import dev.sealant.jackson.Sealant;
import dev.sealant.jackson.SealantModule;
import dev.sealant.schema.Compatibility;
import dev.sealant.schema.Compatibility.Direction;
import dev.sealant.schema.Compatibility.Side;
import dev.sealant.schema.Compatibility.Verdict;
import dev.sealant.schema.JsonSchema;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Compares random models with small changes of them, and puts each answer to the real readers. Set
 * {@code sealant.diff.pairs} and {@code sealant.diff.seed} for a longer or another run.
 */
class ModelChangesTest {
  private static final int PAIRS = Integer.getInteger("sealant.diff.pairs", 120);
  private static final long SEED = Long.getLong("sealant.diff.seed", 1);
  private static final int DOCUMENTS = 150;

  @TempDir Path folder;

  private final Map<String, Integer> counts = new TreeMap<>();

  @Test
  void everySampleProvesItsBreakAndEveryCompatibleReaderTakesTheData() throws Exception {
    Random random = new Random(SEED);
    List<RandomModel> models = new ArrayList<>();
    for (int i = 0; i < PAIRS; i++) {
      RandomModel before = new RandomModel(random.nextLong(), Set.of());
      models.addAll(List.of(before, before.changed(random)));
    }
    try (URLClassLoader loader = compile(models)) {
      for (int i = 0; i < models.size(); i += 2) {
        Optional<JsonValidator<?>> before = reader(loader, i, models.get(i));
        Optional<JsonValidator<?>> after = reader(loader, i + 1, models.get(i + 1));
        if (before.isPresent() && after.isPresent()) {
          compare(models.get(i), before.get(), models.get(i + 1), after.get(), random);
        }
      }
    }
    System.out.println("Model changes: " + counts);
    assertThat(counts.get("BREAKING")).isGreaterThan(PAIRS / 3);
    assertThat(counts.get("COMPATIBLE")).isGreaterThan(PAIRS / 3);
    assertThat(counts.get("documents")).isGreaterThan(PAIRS * DOCUMENTS / 4);
    assertThat(counts.getOrDefault("UNDECIDED", 0)).isLessThanOrEqualTo(PAIRS / 100);
  }

  private void compare(
      RandomModel oldModel,
      JsonValidator<?> before,
      RandomModel newModel,
      JsonValidator<?> after,
      Random random) {
    // From schemas alone, so that the diff has not already tried its samples on these readers.
    Compatibility change =
        Compatibility.of(
            Side.ofSchema(JsonSchema.of(before.shape()).draft(JsonSchema.Draft.DRAFT_7).toJson()),
            Side.of(after.shape()));
    String story = oldModel.source("Old") + newModel.source("New") + change;
    for (Direction direction : Direction.values()) {
      boolean backward = direction == Direction.BACKWARD;
      JsonValidator<?> data = backward ? before : after;
      JsonValidator<?> reader = backward ? after : before;
      count(change.verdict(direction).name());
      for (Compatibility.Finding finding : change.breaks(direction)) {
        String sample = finding.sample().orElseThrow();
        assertThat(data.check(sample).issues()).as("%s%nof %s", sample, story).isEmpty();
        assertThat(reader.accepts(sample)).as("%s%nof %s", sample, story).isFalse();
        count("samples");
      }
      for (int i = 0; i < DOCUMENTS && change.verdict(direction) == Verdict.COMPATIBLE; i++) {
        String document = (backward ? oldModel : newModel).document(random);
        if (data.accepts(document)) {
          assertThat(reader.check(document).issues()).as("%s%nof %s", document, story).isEmpty();
          count("documents");
        }
      }
    }
  }

  private URLClassLoader compile(List<RandomModel> models) throws IOException {
    List<String> arguments =
        new ArrayList<>(List.of("-parameters", "-proc:none", "-d", folder.toString()));
    for (int i = 0; i < models.size(); i++) {
      arguments.add(
          Files.writeString(folder.resolve("M" + i + ".java"), models.get(i).source("M" + i))
              .toString());
    }
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, arguments.toArray(String[]::new)))
        .isZero();
    return new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader());
  }

  /** Nothing for a faulty declaration, such as two untagged variants with one wire form. */
  private Optional<JsonValidator<?>> reader(ClassLoader loader, int index, RandomModel model)
      throws ClassNotFoundException {
    ObjectMapper mapper =
        new ObjectMapper()
            .registerModule(new SealantModule())
            .configure(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES, !model.isLenient());
    try {
      JsonValidator<?> validator =
          Sealant.validator(mapper, loader.loadClass("M" + index + "$Root"));
      validator.shape();
      return Optional.of(validator);
    } catch (Panic faulty) {
      count("faulty declarations");
      return Optional.empty();
    }
  }

  private void count(String what) {
    counts.merge(what, 1, Integer::sum);
  }
}
