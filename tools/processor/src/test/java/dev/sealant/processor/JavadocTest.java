package dev.sealant.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.api.io.TempDir;

class JavadocTest {
  private static final String SOURCE =
      """
      package shop;
      /**
       * A way to pay, in {@code €} or {@link java.util.Currency
       * another} {@link java.util.Locale}: a &lt; b&#33;
       *
       * <pre>{@code new Card("x")}</pre>
       *
       * <p>Either <b>of</b>:
       * <ul><li>C:\\dir<li>two</ul>
       */
      sealed interface Payment {
        /**
         * By card.
         * @param last4 the end of
         *     its number
         * @param <T> unused
         */
        record Card<T>(String last4, int undocumented) implements Payment {}
        final class Cash implements Payment { /** In cents. */ int amount; }
        enum Speed { /** Today. */ FAST, SLOW }
        record Bare() implements Payment {}
        /** No part of any JSON. */
        class Service {}
      }
      """;

  @TempDir Path folder;

  private static Map<Object, Object> read(Compilation compiled, String binaryName)
      throws IOException {
    Properties properties = new Properties();
    try (var in =
        Files.newBufferedReader(
            compiled.output().resolve("META-INF/sealant/" + binaryName + ".properties"))) {
      properties.load(in);
    }
    return properties;
  }

  @Test
  void typesComponentsAndConstantsAreDescribedInPlainText() throws IOException {
    Compilation compiled = Compilation.of(folder, SOURCE);
    assertThat(compiled.diagnostics()).isEmpty();
    assertThat(read(compiled, "shop.Payment"))
        .isEqualTo(
            Map.of(
                ".",
                "A way to pay, in `€` or another Locale: a < b!\n\nEither of:\n\n- C:\\dir\n- two"));
    assertThat(read(compiled, "shop.Payment$Card"))
        .isEqualTo(Map.of(".", "By card.", "last4", "the end of its number"));
    assertThat(read(compiled, "shop.Payment$Cash")).isEqualTo(Map.of("amount", "In cents."));
    assertThat(read(compiled, "shop.Payment$Speed")).isEqualTo(Map.of("FAST", "Today."));
    assertThat(compiled.output().resolve("META-INF/sealant").toFile().list()).hasSize(4);
  }

  @Test
  @EnabledForJreRange(min = JRE.JAVA_23)
  void markdownCommentsStayMarkdown() throws IOException {
    assertThat(
            read(
                Compilation.of(
                    folder,
                    "\n/// A *short* `note`.\n/// @param text its words\nrecord Note(String text) {}"),
                "Note"))
        .isEqualTo(Map.of(".", "A *short* `note`.", "text", "its words"));
  }

  @Test
  void descriptionsReachTheSchema() throws Throwable {
    Compilation compiled =
        Compilation.of(
            folder,
            """
        class Export {
          /** A way to pay. */
          sealed interface Payment {}
          /**
           * By card, in €.
           * @param speed how soon it clears
           */
          record Card(Speed speed) implements Payment {}
          enum Speed { /** Clears today. */ FAST }

          Export() {
            var mapper = new com.fasterxml.jackson.databind.ObjectMapper().registerModule(new dev.sealant.jackson.SealantModule());
            Shape shape = dev.sealant.jackson.Sealant.validator(mapper, Payment.class).shape();
            org.assertj.core.api.Assertions.assertThat(dev.sealant.schema.JsonSchema.of(shape).toJson())
                .contains("A way to pay.", "By card, in €.", "how soon it clears", "Clears today.");
          }
        }
        """);
    assertThat(compiled.diagnostics()).isEmpty();
    compiled.run("Export");
  }

  @Test
  void anOptionKeepsJavadocOut() {
    assertThat(
            Compilation.of(folder, List.of("-Asealant.javadoc=false"), SOURCE)
                .output()
                .resolve("META-INF"))
        .doesNotExist();
    assertThat(Compilation.of(folder, List.of("-Asealant.javadoc=no"), SOURCE).diagnostics())
        .containsExactly("error -1: -Asealant.javadoc must be true or false, not no.");
  }
}
