package dev.sealant.clients;

import static dev.sealant.clients.Exports.MAPPER;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.JsonNode;
import dev.sealant.Layout;
import dev.sealant.Open;
import dev.sealant.Tag;
import dev.sealant.Tagged;
import dev.sealant.Unknown;
import dev.sealant.jackson.Sealant;
import dev.sealant.schema.TypeScript;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Features that are rare alone, and rarer together. */
class CornersTypeScriptTest {
  @TempDir Path folder;

  record Account(
      @JsonProperty(access = JsonProperty.Access.READ_ONLY) @Nullable String id,
      @JsonProperty(access = JsonProperty.Access.WRITE_ONLY) String password) {}

  sealed interface Event {
    record Note(String type, @JsonAlias("body") String text) implements Event {}

    record Extra(@JsonAnySetter Map<String, Integer> rest) implements Event {}

    final class Legacy implements Event {
      public int count;
    }

    sealed interface Quiet extends Event {
      record Idle() implements Quiet {}

      @Unknown
      record OtherEvent(String tag, JsonNode json) implements Quiet {}
    }
  }

  @Tagged(key = "t", content = "c", layout = Layout.ADJACENT)
  sealed interface Term<T> {
    record Num(@JsonValue int n) implements Term<Integer> {}

    record Pick<T>(Term<T> first, Optional<T> second) implements Term<T> {}

    record Given<T>(@JsonValue T value) implements Term<T> {}
  }

  @Tagged(layout = Layout.TUPLE)
  sealed interface Chain<T> {
    record Link<T>(T head, Chain<T> tail) implements Chain<T> {}

    record End<T>() implements Chain<T> {}
  }

  @Tagged(layout = Layout.UNTAGGED)
  sealed interface Loose {
    record Whole(@JsonValue long n) implements Loose {}

    @Unknown
    record Else(JsonNode json) implements Loose {}
  }

  enum Nothing {}

  record Empty() {}

  enum Grade {
    @Tag(number = 1, aliases = "top")
    TOP
  }

  record Corners(
      Account account,
      List<Event> events,
      Event.Quiet quiet,
      Term<Integer> number,
      Term<String> text,
      Chain<Boolean> chain,
      List<Loose> loose,
      Optional<Nothing> nothing,
      Empty empty,
      List<Open<Grade>> grades,
      Map<Boolean, byte[]> flags,
      Optional<JsonNode> patch) {}

  @Test
  void whatCompilesIsRead() throws Exception {
    TypeScript export = Exports.typeScript(Corners.class);

    String json =
        new TsProject(folder)
            .with("model.ts", export.customType(Event.Legacy.class, "{ count: number }").toSource())
            .with("output.ts", export.output().toSource())
            .withScript("corners.ts")
            .run("corners.ts");

    Corners corners = Sealant.validator(MAPPER, Corners.class).parse(json);
    assertThat(corners.events().subList(0, 2))
        .containsExactly(new Event.Note("Note", "a"), new Event.Extra(Map.of("n", 1)));
    assertThat(corners.events().get(2)).hasFieldOrPropertyWithValue("count", 2);
    assertThat(corners.chain()).isEqualTo(new Chain.Link<>(true, new Chain.End<Boolean>()));
  }
}
