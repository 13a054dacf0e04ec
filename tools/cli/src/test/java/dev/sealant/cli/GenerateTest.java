package dev.sealant.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GenerateTest {
  @TempDir Path folder;

  @BeforeEach
  void writeSchemas() throws IOException {
    Run.write(
        folder,
        "order.yaml",
        """
        type: object
        properties:
          buyer: {$ref: "https://example.com/user"}
          note: {}
        required: [buyer]
        dependentRequired: {note: [buyer]}
        """);
    Run.write(
        folder,
        "common/user.json",
        """
        {"$id": "https://example.com/user", "type": "object", "required": ["name"],
         "properties": {"name": {"type": "string"}}}""");
  }

  private Run generate(String... more) {
    String call = "generate ~/order.yaml --package shop.api --out ~/src --schemas ~/common";
    return Run.in(
        folder, Stream.concat(Stream.of(call.split(" ")), Stream.of(more)).toArray(String[]::new));
  }

  @Test
  void writesTypesThatTheCommandLineValidatesWith() throws IOException {
    assertThat(generate("--name", "Purchase"))
        .isEqualTo(
            new Run(
                0,
                """
                Records: 2. Enums: 0. Sealed interfaces: 0.
                Checked while reading, since no type can state it (1):
                  Purchase: dependentRequired at #
                Free-form, and so a JsonNode (1):
                  Purchase.note at #/properties/note
                Files written or deleted in src: 2.
                """,
                ""));

    Run.write(folder, "bad.json", "{\"buyer\": {}}");
    Run validation = Run.in(folder, "validate", "~/src/shop/api/Purchase.java", "~/bad.json");
    assertThat(validation.status()).isEqualTo(1);
    assertThat(validation.out()).contains("/buyer/name");
  }

  @Test
  void checkWritesNothing() {
    Run stale = generate("--check");
    assertThat(stale.status()).isEqualTo(1);
    assertThat(stale.out()).contains("src/shop/api/Order.java is stale.");
    assertThat(folder.resolve("src")).doesNotExist();

    generate();
    assertThat(generate("--check").status()).isZero();
    assertThat(generate("--check", "--jackson", "3").status()).isEqualTo(1);
  }

  @Test
  void optionsReachTheGenerator() {
    generate("--use", "user.json=java.net.URI", "--builders", "2");
    assertThat(folder.resolve("src/shop/api/Order.java"))
        .content()
        .contains("URI buyer", "builder()");
    generate("--rename", "user.json=Buyer");
    assertThat(folder.resolve("src/shop/api/Buyer.java")).exists();
  }

  @Test
  void fileThatItDidNotWriteStopsIt() throws IOException {
    Path mine = Run.write(folder, "src/shop/api/User.java", "class User {}");
    Run run = generate();
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("src/shop/api/User.java: not written by the generator");
    assertThat(mine).hasContent("class User {}");
    assertThat(mine.resolveSibling("Order.java")).doesNotExist();
  }

  @Test
  void faultySchemaIsNamedWithItsPlace() throws IOException {
    Run.write(folder, "order.yaml", "properties: {size: {type: integr}}");
    Run run = generate();
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("order.yaml", "#/properties/size", "\"integr\" is no type");

    Run missing = Run.in(folder, "generate", "~/no.json", "--package", "a", "--out", "~/src");
    assertThat(missing.status()).isEqualTo(2);
    assertThat(missing.err()).contains("can't read no.json: there is no such file.");
  }
}
