package dev.sealant.conformance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sealant.JsonValidator;
import dev.sealant.conformance.generate.Documents;
import dev.sealant.conformance.zoo.Model;
import dev.sealant.schema.JsonSchema;
import dev.sealant.schema.OpenApi;
import dev.sealant.schema.TypeScript;
import dev.sealant.shape.Shape;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Exports and issues depend on the model alone, and not on the order of some hash table. */
class RepeatabilityTest {
  private static final int DOCUMENTS = 20;

  /** Writes all that the models give to the file that is named. */
  public static void main(String[] arguments) throws IOException {
    Files.write(Path.of(arguments[0]), everything().getBytes(UTF_8));
  }

  private static String everything() {
    List<String> texts = new ArrayList<>();
    for (Model model : Model.all()) {
      JsonValidator<Object> reader = model.validator();
      Shape shape = reader.shape();
      texts.add(JsonSchema.of(shape).toJson());
      texts.add(JsonSchema.of(shape).output().toJson());
      texts.add(OpenApi.of(shape).toJson());
      texts.add(TypeScript.of(shape).toSource());
      for (String document : new Documents(shape).texts(DOCUMENTS)) {
        texts.add(reader.check(document).issues().toString());
      }
    }
    return String.join("\n", texts);
  }

  @Test
  void otherHashCodesGiveTheSameBytes(@TempDir Path folder) throws Exception {
    String[] here = new String(everything().getBytes(UTF_8), UTF_8).split("\n", -1);
    // HotSpot's identity hashes: 0 is from a shared generator, and 3 from a counter.
    for (int mode : new int[] {0, 3}) {
      Path file = folder.resolve("exports-" + mode);
      Path log = folder.resolve("log-" + mode);
      Process java =
          new ProcessBuilder(
                  Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                  "-XX:+UnlockExperimentalVMOptions",
                  "-XX:hashCode=" + mode,
                  "-XX:TieredStopAtLevel=1",
                  "-cp",
                  System.getProperty("java.class.path"),
                  RepeatabilityTest.class.getName(),
                  file.toString())
              .redirectErrorStream(true)
              .redirectOutput(log.toFile())
              .start();
      assertThat(java.waitFor()).as(Files.readString(log)).isZero();

      String[] there = Files.readString(file).split("\n", -1);
      for (int line = 0; line < Math.min(here.length, there.length); line++) {
        assertThat(there[line]).as("line %d", line + 1).isEqualTo(here[line]);
      }
      assertThat(there.length).isEqualTo(here.length);
    }
  }
}
