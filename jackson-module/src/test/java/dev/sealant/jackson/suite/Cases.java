package dev.sealant.jackson.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.exc.InvalidDefinitionException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.sealant.JsonValidator;
import dev.sealant.ModuleBuilder;
import dev.sealant.Panic;
import dev.sealant.internal.adapter.FastPaths;
import dev.sealant.internal.adapter.SettingsBuilder;
import dev.sealant.jackson.Sealant;
import dev.sealant.jackson.SealantModule;
import dev.sealant.jackson.version.Jacksons;
import java.lang.reflect.Type;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** Where a case starts. Its JSON has single quotes in the place of double ones. */
final class Cases {
  static final Setup DEFAULT = with(SealantModule.builder());

  private Cases() {}

  static String json(String singleQuoted) {
    return singleQuoted.replace('\'', '"');
  }

  /** A mapper with a module of these settings. */
  static Setup with(ModuleBuilder<SealantModule> module) {
    return with(module, builder -> {});
  }

  /** A mapper of these settings, with the default module. */
  static Setup with(Consumer<JsonMapper.Builder> settings) {
    return with(SealantModule.builder(), settings);
  }

  private static Setup with(
      ModuleBuilder<SealantModule> module, Consumer<JsonMapper.Builder> settings) {
    return new Setup(mapper(module, settings), mapper(atOnce(module), settings));
  }

  /** Makes a module use its fast paths from the first value on. */
  static ModuleBuilder<SealantModule> atOnce(ModuleBuilder<SealantModule> module) {
    return ((SettingsBuilder<SealantModule>) module).fastPaths(FastPaths.AT_ONCE);
  }

  static ObjectMapper mapper(
      ModuleBuilder<SealantModule> module, Consumer<JsonMapper.Builder> settings) {
    JsonMapper.Builder builder = Jacksons.builder();
    settings.accept(builder);
    return builder.addModule(module.build()).build();
  }

  static Outcome check(Type type, String json) {
    return DEFAULT.check(type, json);
  }

  static Outcome check(TypeReference<?> type, String json) {
    return DEFAULT.check(type, json);
  }

  static Outcome validate(Type type, String json) {
    return DEFAULT.validate(type, json);
  }

  static void roundTrip(Type type, String json, Object value) {
    DEFAULT.roundTrip(type, json, value);
  }

  static void roundTrip(TypeReference<?> type, String json, Object value) {
    DEFAULT.roundTrip(type.getType(), json, value);
  }

  /** The value as JSON, with single quotes. */
  static String write(Object value) throws Exception {
    return DEFAULT.write(value);
  }

  /** Asserts that every first use of a type fails as a faulty declaration, in these words. */
  static void assertFaulty(Type type, String... words) {
    ObjectMapper mapper = DEFAULT.mapper();
    for (Function<JsonValidator<Object>, Object> use :
        List.<Function<JsonValidator<Object>, Object>>of(
            v -> v.parse("{}"), v -> v.tryParse("{}"), v -> v.check("{}"))) {
      assertThatThrownBy(() -> assertThat(use.apply(Sealant.validator(mapper, type))).isNotNull())
          .isInstanceOfSatisfying(Panic.class, panic -> assertThat(panic.issues()).isEmpty())
          .hasMessageContainingAll(words);
    }
    assertThatThrownBy(() -> mapper.readValue("{}", mapper.constructType(type)))
        .isInstanceOf(InvalidDefinitionException.class)
        .hasMessageContainingAll(words);
  }
}
