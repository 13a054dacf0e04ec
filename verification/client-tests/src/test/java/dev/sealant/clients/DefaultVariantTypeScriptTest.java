package dev.sealant.clients;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.sealant.schema.TypeScript;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Jackson's {@code defaultImpl} takes a tag of any kind, and if it sees the tag, writes it back.
 */
class DefaultVariantTypeScriptTest {
  @TempDir Path folder;

  @JsonTypeInfo(
      use = JsonTypeInfo.Id.NAME,
      property = "kind",
      visible = true,
      defaultImpl = Other.class)
  @JsonSubTypes({
    @JsonSubTypes.Type(value = Known.class, name = "known"),
    @JsonSubTypes.Type(value = Other.class, name = "other")
  })
  sealed interface Visible {}

  record Known(String kind, int n) implements Visible {}

  record Other(@Nullable String kind) implements Visible {}

  @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, defaultImpl = Plain.class)
  sealed interface Hidden {}

  record Plain(int n) implements Hidden {}

  record Rich(String html) implements Hidden {}

  @ParameterizedTest
  @ValueSource(classes = {Visible.class, Hidden.class})
  void bothSidesCompile(Class<?> type) throws Exception {
    TypeScript export = Exports.typeScript(type);
    TsProject project =
        new TsProject(folder)
            .with("input.ts", export.toSource())
            .with("output.ts", export.output().toSource())
            .with(
                "both.ts",
                "export * as input from './input';\nexport * as output from './output';\n");

    assertThat(project.compile("both.ts", TsProject.STRICTEST))
        .as(export.toSource() + export.output().toSource())
        .isEqualTo(new TsProject.Outcome(0, ""));
  }
}
