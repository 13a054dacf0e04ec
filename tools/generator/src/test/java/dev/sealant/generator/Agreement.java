package dev.sealant.generator;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SchemaRegistryConfig;
import com.networknt.schema.SpecificationVersion;
import dev.sealant.Checked;
import dev.sealant.JsonValidator;
import dev.sealant.schema.internal.model.Subschema;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * Puts the same documents to generated types and to networknt. {@code -Dsealant.documents} sets how
 * many for each schema, and {@code -Dsealant.seed} which.
 */
final class Agreement {
  private static final long SEED = Long.getLong("sealant.seed", 1);
  private static final ObjectMapper EXACT =
      new ObjectMapper().enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);

  /** With this, the generator keeps its defaults, and networknt checks formats too. */
  private static final boolean DEFAULTS = Boolean.getBoolean("sealant.defaults");

  final List<String> disagreements = new ArrayList<>();
  int documents;
  int valid;

  /** Validators differ in what each format takes, and a {@code long} has its range. */
  static Generator exact(Generator generator) {
    return DEFAULTS ? generator : generator.assertFormats(false).bigIntegers(true);
  }

  /** Networknt's form of a schema in a file. It is handed the text, and loads nothing itself. */
  static Function<String, Schema> judges(Path file) {
    String address = "urn:judged";
    SchemaRegistry registry =
        SchemaRegistry.withDefaultDialect(
            SpecificationVersion.DRAFT_2020_12,
            builder ->
                builder
                    .schemas(Map.of(address, Documents.read(file)))
                    .schemaRegistryConfig(
                        SchemaRegistryConfig.builder().formatAssertionsEnabled(DEFAULTS).build()));
    return pointer -> registry.getSchema(SchemaLocation.of(address + pointer));
  }

  /**
   * Compares the verdicts on random documents, and checks that each valid one is written back.
   *
   * @param whole whether the type is a root's. A definition's is asked about objects only.
   */
  void compare(
      JsonValidator<?> types,
      Schema judge,
      Subschema schema,
      List<String> samples,
      int count,
      boolean whole) {
    RandomDocuments random = new RandomDocuments(SEED, !DEFAULTS, samples);
    Set<String> seen = new HashSet<>();
    for (int i = Integer.getInteger("sealant.documents", count); i > 0; i--) {
      String json = random.next(schema);
      if (seen.add(json) && (whole || json.startsWith("{"))) {
        compare(types, judge, json);
      }
    }
  }

  private void compare(JsonValidator<?> types, Schema judge, String json) {
    List<?> expected;
    try {
      expected = judge.validate(EXACT.readTree(json));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Checked<?> checked = types.check(json);
    Optional<?> value = types.tryParse(json);
    documents++;
    valid += expected.isEmpty() ? 1 : 0;
    if (expected.isEmpty() != checked.issues().isEmpty()
        || expected.isEmpty() != value.isPresent()) {
      report(types, json, "networknt " + expected + ", types " + checked.issues());
    } else if (!DEFAULTS && value.isPresent() && !Documents.isWrittenAs(value.get(), json)) {
      report(types, json, "written as " + Documents.written(value.get()));
    }
  }

  private void report(JsonValidator<?> types, String json, String what) {
    disagreements.add(types.shape().name() + ": " + brief(what) + " for " + brief(json));
  }

  private static String brief(String text) {
    return text.length() > 400 ? text.substring(0, 400) + "..." : text;
  }

  void assertNoDisagreement(String title) {
    System.out.printf(
        "%s: %d documents, %d valid, %d disagreements%n",
        title, documents, valid, disagreements.size());
    disagreements.stream().limit(40).forEach(System.out::println);
    assertThat(disagreements.size()).as("disagreements").isZero();
    assertThat(valid).as("valid documents").isBetween(documents / 10, documents * 9 / 10);
  }
}
