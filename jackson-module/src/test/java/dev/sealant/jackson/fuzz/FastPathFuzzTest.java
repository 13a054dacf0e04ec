package dev.sealant.jackson.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.sealant.Checked;
import dev.sealant.JsonValidator;
import dev.sealant.internal.adapter.FastPaths;
import dev.sealant.internal.adapter.SettingsBuilder;
import dev.sealant.jackson.InvalidJsonException;
import dev.sealant.jackson.Sealant;
import dev.sealant.jackson.SealantModule;
import java.io.IOException;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Fuzzes the fast paths against the general reader, on raw bytes. A build replays the inputs in
 * {@code FastPathFuzzTestInputs}; with {@code JAZZER_FUZZ=1} it looks for new ones.
 */
class FastPathFuzzTest {
  /** One type under one mapper, with its fast paths and without. */
  private record Pair(Side general, Side fast) {
    static Pair of(Type type, boolean skipsUnknownKeys) {
      return new Pair(
          Side.of(type, skipsUnknownKeys, FastPaths.OFF),
          Side.of(type, skipsUnknownKeys, FastPaths.AT_ONCE));
    }
  }

  private record Side(ObjectMapper mapper, Type type, JsonValidator<Object> validator) {
    static Side of(Type type, boolean skipsUnknownKeys, FastPaths when) {
      SettingsBuilder<SealantModule> module =
          (SettingsBuilder<SealantModule>) SealantModule.builder();
      ObjectMapper mapper =
          new ObjectMapper()
              .configure(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES, !skipsUnknownKeys)
              .registerModule(module.fastPaths(when).maxDepth(64).build());
      return new Side(mapper, type, Sealant.validator(mapper, type));
    }

    /** The value, the issues, or the class of the parser's exception. */
    Object throughMapper(byte[] bytes) {
      try {
        return Optional.ofNullable(mapper.readValue(bytes, mapper.constructType(type)));
      } catch (InvalidJsonException e) {
        return e.issues();
      } catch (IOException e) {
        return e.getClass();
      }
    }
  }

  private static final List<Pair> PAIRS =
      List.of(
          Pair.of(Zoo.class, false),
          Pair.of(Zoo.Early.class, true),
          Pair.of(Zoo.Early.class, false),
          Pair.of(Object.class, false));

  private static final ObjectMapper STOCK =
      new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  @ParameterizedTest
  @MethodSource("inputs")
  void seedsAndPastFindingsPass(Path input) throws IOException {
    anyBytesGiveTheSameOutcome(Files.readAllBytes(input));
  }

  @SuppressWarnings("StreamResourceLeak") // JUnit closes the stream.
  static Stream<Path> inputs() throws Exception {
    return Stream.concat(
        ReaderFuzzTest.inputs(),
        Files.list(
            Path.of(
                FastPathFuzzTest.class
                    .getResource("FastPathFuzzTestInputs/anyBytesGiveTheSameOutcome")
                    .toURI())));
  }

  @EnabledIfEnvironmentVariable(named = "JAZZER_FUZZ", matches = "1")
  @FuzzTest(maxDuration = "20m")
  void anyBytesGiveTheSameOutcome(byte[] bytes) throws IOException {
    String text = new String(bytes, UTF_8);
    boolean accepted = false;
    for (Pair pair : PAIRS) {
      JsonValidator<Object> fast = pair.fast.validator;
      Checked<Object> expected = pair.general.validator.check(bytes);

      assertThat(fast.check(bytes)).isEqualTo(expected);
      assertThat(fast.tryParse(bytes)).isEqualTo(expected.toOptional());
      assertThat(fast.check(text)).isEqualTo(pair.general.validator.check(text));
      assertThat(pair.fast.throughMapper(bytes)).isEqualTo(pair.general.throughMapper(bytes));
      accepted |= expected.isValid();
    }
    if (accepted && bytes[0] != 0 && bytes.length > 1 && bytes[1] != 0 && bytes[0] > 0) {
      // This throws if the scanner has taken what Jackson's parser refuses.
      assertThat(STOCK.readTree(bytes)).isNotNull();
    }
  }
}
