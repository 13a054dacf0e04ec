package dev.sealant.schema;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.core.JsonFactory;
import dev.sealant.Issue;
import dev.sealant.schema.Compatibility.Side;
import dev.sealant.shape.Shapes;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.stream.Stream;
import org.everit.json.schema.Schema;
import org.everit.json.schema.ValidationException;
import org.json.JSONObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** everit is there for those who ask for it, and nothing else needs it, or the YAML parser. */
class OptionalLibrariesTest {
  @Test
  void anExportCanBeHandedToEverit() {
    Schema schema = JsonSchema.of(JsonSchemaTest.shape(SchemaValidatorTest.Job.class)).toEverit();
    schema.validate(new JSONObject("{\"type\": \"print\", \"pages\": 1}"));
    assertThatThrownBy(() -> schema.validate(new JSONObject("{\"type\": \"print\", \"pages\": 0}")))
        .isInstanceOf(ValidationException.class);
  }

  /** Uses each part of the module, in a class loader that has neither library. */
  public static final class Application implements Function<Path, String> {
    @Override
    public String apply(Path yaml) {
      String schema = JsonSchema.of(Shapes.string()).toJson();
      String result =
          SchemaValidator.of(schema).issues("1").get(0).code()
              + "\n"
              + Compatibility.of(Side.ofSchema(schema), Side.of(Shapes.string()));
      try {
        return result + SchemaValidator.of(yaml).issues("1");
      } catch (IllegalArgumentException e) {
        return result + "\n" + e.getMessage();
      }
    }
  }

  @Test
  void everythingElseRunsWithoutThem(@TempDir Path folder) throws Exception {
    URL[] path =
        Stream.of(Issue.class, JsonSchema.class, JsonFactory.class, Application.class)
            .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
            .toArray(URL[]::new);
    try (URLClassLoader bare = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
      Class<?> application = bare.loadClass(Application.class.getName());
      Object result =
          application
              .getMethod("apply", Path.class)
              .invoke(
                  application.getConstructor().newInstance(),
                  Files.writeString(folder.resolve("a.yaml"), "{}"));
      assertThat(result)
          .isEqualTo(
              """
              wrong_type
              New readers take all old data.
              Old readers take all new data.
              To read YAML, add the dependency org.snakeyaml:snakeyaml-engine.""");
    }
  }
}
