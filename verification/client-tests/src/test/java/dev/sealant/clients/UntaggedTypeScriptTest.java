package dev.sealant.clients;

import static dev.sealant.clients.Exports.MAPPER;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.sealant.JsonValidator;
import dev.sealant.Layout;
import dev.sealant.Tagged;
import dev.sealant.jackson.Sealant;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** With no tag to go by, the generated code must still pick the variant that the reader picks. */
class UntaggedTypeScriptTest {
  @TempDir Path folder;

  @Tagged(layout = Layout.UNTAGGED)
  sealed interface Place {
    record Room(int no) implements Place {}

    record Desk(int no, int seat) implements Place {}
  }

  @Tagged(layout = Layout.UNTAGGED)
  sealed interface Thing {
    enum Preset implements Thing {
      S,
      L
    }

    record Day(@JsonValue LocalDate date) implements Thing {}

    record Code(@JsonValue @Size(min = 2, max = 2) String text) implements Thing {}

    record Text(@JsonValue String text) implements Thing {}

    record Count(@JsonValue @Min(0) int value) implements Thing {}

    record Real(@JsonValue double value) implements Thing {}

    record Words(@JsonValue @Size(min = 1) List<String> words) implements Thing {}

    record Things(@JsonValue List<Thing> things) implements Thing {}

    @JsonIgnoreProperties(ignoreUnknown = true)
    record Loose(int a) implements Thing {}

    @JsonIgnoreProperties(ignoreUnknown = true)
    record Wider(int a, @JsonAlias("d") String b) implements Thing {}

    record Holder(Thing c, Optional<Boolean> b) implements Thing {}

    record Floors(@JsonValue @Size(min = 1) Map<Integer, Integer> rooms) implements Thing {}

    record Anything(@JsonValue Map<String, Thing> entries) implements Thing {}
  }

  @Test
  void guardsNarrowBothWaysWhereOneVariantExtendsAnother() throws Exception {
    String printed =
        new TsProject(folder)
            .with("model.ts", Exports.typeScript(Place.class).toSource())
            .withScript("untagged.ts")
            .run("untagged.ts");

    assertThat(printed).isEqualTo("room 4\nseat 2\n");
  }

  @Test
  void theVariantIsTheOneThatTheReaderChooses() throws Exception {
    JsonValidator<Thing> things = Sealant.validator(MAPPER, Thing.class);
    Random random = new Random(4);
    List<String> documents = new ArrayList<>();
    List<String> expected = new ArrayList<>();
    while (documents.size() < 3000) {
      String json = MAPPER.writeValueAsString(value(random, 3));
      Optional<Thing> thing = things.tryParse(json);
      if (thing.isPresent()) {
        documents.add(json);
        expected.add(thing.get().getClass().getSimpleName() + " " + json);
      }
    }

    String found =
        new TsProject(folder)
            .with("model.ts", Exports.typeScript(Thing.class).toSource())
            .with(
                "main.ts",
                """
                import { Thing } from "./model";
                declare const console: { log(...values: unknown[]): void };
                for (const json of %s) console.log(Thing.variantOf(JSON.parse(json)), json);
                """
                    .formatted(MAPPER.writeValueAsString(documents)))
            .run("main.ts");

    assertThat(found.lines().toList()).containsExactlyElementsOf(expected);
    assertThat(expected.stream().map(line -> line.split(" ", 2)[0]).distinct())
        .hasSize(Thing.class.getPermittedSubclasses().length);
  }

  private static final List<Object> SCALARS =
      Arrays.asList(
          "S",
          "L",
          "2024-01-31",
          "ab",
          "é\uD83D\uDE00",
          "abc",
          "",
          0,
          7,
          -1,
          1.5,
          3_000_000_000L,
          true,
          null);
  private static final List<String> KEYS = List.of("a", "a", "b", "c", "d", "12", "012");

  private static Object value(Random random, int depth) {
    int choice = random.nextInt(depth == 0 ? 1 : 4);
    if (choice < (depth == 3 ? 1 : 2)) {
      return SCALARS.get(random.nextInt(SCALARS.size()));
    }
    Map<String, Object> entries = new LinkedHashMap<>();
    for (int i = random.nextInt(4); i > 0; i--) {
      entries.put(KEYS.get(random.nextInt(KEYS.size())), value(random, depth - 1));
    }
    return choice == 2 ? new ArrayList<>(entries.values()) : entries;
  }
}
