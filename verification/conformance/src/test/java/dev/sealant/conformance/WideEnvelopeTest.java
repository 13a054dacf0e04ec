package dev.sealant.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.management.ThreadMXBean;
import dev.sealant.JsonValidator;
import dev.sealant.conformance.judge.Judges;
import dev.sealant.jackson.Sealant;
import dev.sealant.jackson.SealantModule;
import dev.sealant.schema.JsonSchema;
import dev.sealant.schema.OpenApi;
import dev.sealant.schema.TypeScript;
import dev.sealant.schema.Zod;
import dev.sealant.shape.Shape;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Two flattened unions cost the sum of their variants. With four times the variants in each, a sum
 * is four times as large, and a product sixteen times.
 */
class WideEnvelopeTest {
  private static final int FEW = 25;
  private static final int MANY = 100;

  private static URLClassLoader models;

  @BeforeAll
  static void compile(@TempDir Path folder) throws IOException {
    Path source = folder.resolve("Models.java");
    Files.writeString(source, envelope(FEW) + envelope(MANY));
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "-proc:none",
                    "-cp",
                    System.getProperty("java.class.path"),
                    source.toString()))
        .isZero();
    models =
        new URLClassLoader(
            new URL[] {folder.toUri().toURL()}, WideEnvelopeTest.class.getClassLoader());
  }

  @AfterAll
  static void close() throws IOException {
    models.close();
  }

  private static String envelope(int variants) {
    String flat = "@com.fasterxml.jackson.annotation.JsonUnwrapped";
    return "record Event%d(String id, %s What what, %s Who who) {%s %s}%n"
        .formatted(variants, flat, flat, union("What", variants), union("Who", variants));
  }

  private static String union(String name, int variants) {
    return "@dev.sealant.Tagged(key = \"%s\") sealed interface %s {}".formatted(name, name)
        + IntStream.range(0, variants)
            .mapToObj(i -> "record %1$s%2$d(int of%1$s%2$d) implements %1$s {}".formatted(name, i))
            .collect(Collectors.joining("\n"));
  }

  private static JsonValidator<?> validator(int variants) {
    try {
      return Sealant.validator(
          new ObjectMapper().registerModule(new SealantModule()),
          models.loadClass("Event" + variants));
    } catch (ClassNotFoundException e) {
      throw new AssertionError(e);
    }
  }

  private static String document(int what, int who) {
    return "{\"ofWho%2$d\":1,\"What\":\"What%1$d\",\"id\":\"e\",\"Who\":\"Who%2$d\",\"ofWhat%1$d\":2}"
        .formatted(what, who);
  }

  private static final List<Function<Shape, String>> EXPORTERS =
      List.of(
          shape -> JsonSchema.of(shape).toJson(),
          shape -> OpenApi.of(shape).toJson(),
          shape -> TypeScript.of(shape).toSource(),
          shape -> Zod.of(shape).toSource());

  @Test
  void everyPairIsReadAndTheSchemaAgrees() {
    JsonValidator<?> events = validator(MANY);
    for (int i = 0; i < MANY * MANY; i++) {
      assertThat(events.check(document(i / MANY, i % MANY)).issues()).isEmpty();
    }
    String stray = document(3, 99).replace("\"id\"", "\"ofWho98\":1,\"id\"");

    assertThat(events.accepts(stray)).isFalse();
    assertThat(Judges.networknt(JsonSchema.of(events.shape()).toJson()))
        .accepts(document(3, 99))
        .rejects(stray);
  }

  @Test
  void exportsGrowWithTheSum() {
    Shape few = validator(FEW).shape();
    Shape many = validator(MANY).shape();
    for (Function<Shape, String> exporter : EXPORTERS) {
      int small = exporter.apply(few).length();
      int large = exporter.apply(many).length();
      System.out.printf("Wide envelope, characters: %d and %d%n", small, large);

      assertThat(large).isLessThan(5 * small);
    }
  }

  @Test
  void workGrowsWithTheSum() {
    assertGrowsWithTheSum("first read", size -> () -> validator(size).parse(document(1, 2)));
    assertGrowsWithTheSum(
        "1,000 reads",
        size -> {
          JsonValidator<?> events = validator(size);
          String last = document(size - 1, size - 1);
          return () -> IntStream.range(0, 1000).mapToObj(i -> events.parse(last)).toList();
        });
    assertGrowsWithTheSum(
        "four exports",
        size -> {
          Shape shape = validator(size).shape();
          return () -> EXPORTERS.stream().map(exporter -> exporter.apply(shape)).toList();
        });
  }

  /** Counts work in bytes allocated, at the least of several turns each. */
  private static void assertGrowsWithTheSum(String name, Function<Integer, Supplier<?>> work) {
    List<Supplier<?>> both = List.of(work.apply(FEW), work.apply(MANY));
    ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long[] best = {Long.MAX_VALUE, Long.MAX_VALUE};
    for (int turn = 0; turn < 6; turn++) {
      long start = thread.getCurrentThreadAllocatedBytes();
      assertThat(both.get(turn % 2).get()).isNotNull();
      best[turn % 2] = Math.min(best[turn % 2], thread.getCurrentThreadAllocatedBytes() - start);
    }
    System.out.printf("Wide envelope, %s: %.1f and %.1f MB%n", name, best[0] / 1e6, best[1] / 1e6);

    assertThat(best[1]).as(name).isLessThan(10 * best[0]);
  }
}
