package dev.sealant.jackson.suite;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.sealant.Exact;
import dev.sealant.Layout;
import dev.sealant.Tagged;
import dev.sealant.jackson.Sealant;
import dev.sealant.jackson.SealantModule;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class ExactTest {
  private final ObjectMapper loose =
      JsonMapper.builder()
          .addModule(SealantModule.builder().nullableByDefault(true).build())
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_PROPERTIES)
          .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
          .build();

  @Exact
  record Tool(
      String toolName,
      @JsonProperty("Title") Optional<String> title,
      Optional<Optional<Long>> maxCalls) {}

  private List<String> issues(Class<?> type, String json) {
    return Sealant.validator(loose, type).check(json).issues().stream()
        .map(issue -> issue.pointer() + " " + issue.code())
        .toList();
  }

  @Test
  void keysAreAsDeclaredOnAnyMapper() throws Exception {
    String json = "{\"toolName\":\"a\",\"Title\":\"b\",\"maxCalls\":null}";
    Tool tool = loose.readValue(json, Tool.class);
    assertThat(tool).isEqualTo(new Tool("a", Optional.of("b"), Optional.of(Optional.empty())));
    assertThat(loose.writeValueAsString(tool)).isEqualTo(json);
    assertThat(issues(Tool.class, "{\"toolName\":\"a\",\"title\":\"b\",\"x\":1}"))
        .containsExactly("/title unknown_field", "/x unknown_field");
  }

  @Test
  void absentIsNotNull() {
    assertThat(issues(Tool.class, "{\"toolName\":null,\"Title\":null}"))
        .containsExactly("/toolName wrong_type", "/Title wrong_type");
  }

  record Remark(@JsonValue @Nullable String text) {}

  @Test
  void recordWhoseValueMayBeNullIsReadFromTheDocumentNull() {
    assertThat(Sealant.validator(loose, Remark.class).parse("null")).isEqualTo(new Remark(null));
    assertThat(issues(Tool.class, "null")).containsExactly(" wrong_type");
  }

  @Exact
  @Tagged(key = "mode", whenMissing = Prompt.Form.class)
  sealed interface Prompt {
    @Exact
    record Form(Optional<String> mode, int n) implements Prompt {}
  }

  @Test
  void tagThatWasMissingIsNotWritten() throws Exception {
    for (String json : List.of("{\"n\":1}", "{\"mode\":\"Form\",\"n\":1}")) {
      assertThat(loose.writeValueAsString(loose.readValue(json, Prompt.class))).isEqualTo(json);
    }
  }

  @Exact
  @Tagged(layout = Layout.ADJACENT)
  sealed interface Note {
    record Text(@JsonValue String text) implements Note {}
  }

  @Test
  void adjacentObjectIsClosed() {
    assertThat(issues(Note.class, "{\"type\":\"Text\",\"value\":\"a\",\"x\":1}"))
        .containsExactly("/x unknown_field");
  }

  @Exact
  @Tagged(layout = Layout.UNTAGGED)
  sealed interface Amount permits Wide, Narrow {}

  record Wide(long n) implements Amount {}

  record Narrow(int n) implements Amount {}

  @Test
  void firstOfOverlappingVariantsIsRead() throws Exception {
    assertThat(loose.readValue("{\"n\":1}", Amount.class)).isEqualTo(new Wide(1));
  }
}
