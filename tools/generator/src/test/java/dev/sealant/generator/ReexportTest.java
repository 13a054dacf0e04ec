package dev.sealant.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sealant.JsonValidator;
import dev.sealant.examples.catalogue.Example;
import dev.sealant.jackson.Sealant;
import dev.sealant.schema.Compatibility;
import dev.sealant.schema.JsonSchema;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Export, generate, export: the second schema takes just what the first does. */
class ReexportTest {
  @TestFactory
  Stream<DynamicTest> eachExampleComesBackCompatibleInBothDirections(@TempDir Path folder) {
    Map<Example, String> exports = new LinkedHashMap<>();
    List<GeneratedCode> packages = new ArrayList<>();
    for (Example example : Example.values()) {
      String export =
          JsonSchema.of(Sealant.validator(Compilation.MAPPER, example.type()).shape()).toJson();
      exports.put(example, export);
      Path file = Documents.write(folder.resolve(example + ".json"), export);
      packages.add(Generator.of(file, packageOf(example)).rootName("Root").generate());
    }
    Compilation compiled = new Compilation(packages);
    return exports.entrySet().stream()
        .map(
            first ->
                DynamicTest.dynamicTest(
                    first.getKey().name(),
                    () ->
                        assertCompatible(
                            first.getValue(),
                            compiled.validator(packageOf(first.getKey()) + ".Root"))));
  }

  private static String packageOf(Example example) {
    return example.name().toLowerCase(Locale.ROOT);
  }

  private static void assertCompatible(String first, JsonValidator<?> generated) {
    Compatibility diff =
        Compatibility.of(
            Compatibility.Side.ofSchema(first),
            Compatibility.Side.ofSchema(JsonSchema.of(generated.shape()).toJson()));
    for (Compatibility.Direction direction : Compatibility.Direction.values()) {
      assertThat(diff.verdict(direction))
          .as(diff.report(direction))
          .isEqualTo(Compatibility.Verdict.COMPATIBLE);
    }
  }
}
