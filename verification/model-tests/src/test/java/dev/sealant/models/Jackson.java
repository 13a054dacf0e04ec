package dev.sealant.models;

import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.datatype.guava.GuavaModule;
import com.fasterxml.jackson.datatype.jdk8.Jdk8Module;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import com.fasterxml.jackson.module.kotlin.KotlinModule;
import com.fasterxml.jackson.module.paramnames.ParameterNamesModule;
import dev.sealant.Explanation;
import dev.sealant.JsonValidator;
import dev.sealant.ModuleBuilder;
import dev.sealant.jackson.Sealant;
import dev.sealant.jackson.SealantModule;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.openapitools.jackson.nullable.JsonNullableJackson3Module;
import org.openapitools.jackson.nullable.JsonNullableModule;

/** One major version of Jackson, with the modules that an application would have. */
enum Jackson {
  TWO {
    @Override
    Mapper mapper(@Nullable UnaryOperator<ModuleBuilder<?>> settings) {
      JsonMapper.Builder builder =
          JsonMapper.builder()
              .addModules(
                  new Jdk8Module(),
                  new JavaTimeModule(),
                  new ParameterNamesModule(),
                  new GuavaModule(),
                  new JsonNullableModule(),
                  new KotlinModule.Builder().build())
              .disable(
                  SerializationFeature.WRITE_DATES_AS_TIMESTAMPS,
                  SerializationFeature.WRITE_DURATIONS_AS_TIMESTAMPS)
              .injectableValues(
                  new com.fasterxml.jackson.databind.InjectableValues.Std()
                      .addValue("injected", "value"));
      if (settings != null) {
        builder.addModule((SealantModule) settings.apply(SealantModule.builder()).build());
      }
      JsonMapper mapper = builder.build();
      return new Mapper(
          (type, json) -> mapper.readValue(json, mapper.constructType(type)),
          (type, value) -> mapper.writerFor(mapper.constructType(type)).writeValueAsString(value),
          type -> Sealant.validator(mapper, type),
          type -> Sealant.explain(mapper, type));
    }
  },
  THREE {
    @Override
    Mapper mapper(@Nullable UnaryOperator<ModuleBuilder<?>> settings) {
      var builder =
          tools.jackson.databind.json.JsonMapper.builder()
              .addModules(
                  new tools.jackson.datatype.guava.GuavaModule(),
                  new JsonNullableJackson3Module(),
                  new tools.jackson.module.kotlin.KotlinModule.Builder().build())
              .injectableValues(
                  new tools.jackson.databind.InjectableValues.Std().addValue("injected", "value"));
      if (settings != null) {
        builder.addModule(
            (dev.sealant.jackson3.SealantModule)
                settings.apply(dev.sealant.jackson3.SealantModule.builder()).build());
      }
      var mapper = builder.build();
      return new Mapper(
          (type, json) -> mapper.readValue(json, mapper.constructType(type)),
          (type, value) -> mapper.writerFor(mapper.constructType(type)).writeValueAsString(value),
          type -> dev.sealant.jackson3.Sealant.validator(mapper, type),
          type -> dev.sealant.jackson3.Sealant.explain(mapper, type));
    }
  };

  /** A call to a mapper. */
  interface Call<I, O> {
    O apply(Type type, I input) throws Exception;
  }

  /** A mapper of either version. */
  record Mapper(
      Call<String, Object> reader,
      Call<Object, String> writer,
      Function<Type, JsonValidator<Object>> validators,
      Function<Type, Explanation> explainer) {
    /** The value; empty if the mapper refuses the JSON. */
    Optional<Object> read(Type type, String json) {
      try {
        return Optional.ofNullable(reader.apply(type, json));
      } catch (Exception e) {
        return Optional.empty();
      }
    }

    String write(Type type, Object value) {
      try {
        return writer.apply(type, value);
      } catch (Exception e) {
        throw new AssertionError("Cannot write " + value, e);
      }
    }

    JsonValidator<Object> validator(Type type) {
      return validators.apply(type);
    }
  }

  private static final Map<Jackson, Mapper> STOCK = new ConcurrentHashMap<>();
  private static final Map<Jackson, Mapper> SEALANT = new ConcurrentHashMap<>();

  /** A new mapper; one without the module if there are no settings for it. */
  abstract Mapper mapper(@Nullable UnaryOperator<ModuleBuilder<?>> settings);

  Mapper stock() {
    return STOCK.computeIfAbsent(this, each -> mapper(null));
  }

  Mapper sealant() {
    return SEALANT.computeIfAbsent(this, each -> mapper(builder -> builder));
  }

  /** A generic class with one argument. */
  static Type parameterized(Class<?> raw, Type argument) {
    return new Parameterized(raw, argument);
  }

  private record Parameterized(Class<?> raw, Type argument) implements ParameterizedType {
    @Override
    public Type[] getActualTypeArguments() {
      return new Type[] {argument};
    }

    @Override
    public Type getRawType() {
      return raw;
    }

    @Override
    public Type getOwnerType() {
      return raw.getEnclosingClass();
    }

    @Override
    public String getTypeName() {
      return raw.getName() + "<" + argument.getTypeName() + ">";
    }
  }
}
