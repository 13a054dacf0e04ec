package dev.sealant.kafka;

import dev.sealant.JsonValidator;
import java.io.IOException;
import org.apache.kafka.common.config.ConfigException;
import org.jspecify.annotations.Nullable;

/** A mapper of either Jackson. Each version's classes are loaded only if it is the one in use. */
interface AnyMapper {
  byte[] write(Object value) throws Exception;

  <T> JsonValidator<T> validator(Class<T> type);

  static AnyMapper of(@Nullable Object mapper) {
    for (Class<?> type = mapper == null ? null : mapper.getClass();
        mapper != null && type != null;
        type = type.getSuperclass()) {
      if (type.getName().equals("tools.jackson.databind.ObjectMapper")) {
        return Three.of(mapper);
      } else if (type.getName().equals("com.fasterxml.jackson.databind.ObjectMapper")) {
        return Two.of(mapper);
      }
    }
    throw new ConfigException(
        "The supplier in sealant.mapper gave no ObjectMapper, but " + mapper + ".");
  }

  static AnyMapper plain() {
    if (isPresent("dev.sealant.jackson3.SealantModule")) {
      return Three.plain();
    } else if (isPresent("dev.sealant.jackson.SealantModule")) {
      return Two.plain();
    }
    throw new ConfigException("Add sealant-jackson3 or sealant-jackson to the class path.");
  }

  private static boolean isPresent(String name) {
    return AnyMapper.class.getClassLoader().getResource(name.replace('.', '/') + ".class") != null;
  }

  /** Jackson 2. */
  record Two(com.fasterxml.jackson.databind.ObjectMapper mapper) implements AnyMapper {
    static AnyMapper of(Object mapper) {
      return new Two((com.fasterxml.jackson.databind.ObjectMapper) mapper);
    }

    static AnyMapper plain() {
      return new Two(
          new com.fasterxml.jackson.databind.ObjectMapper()
              .registerModule(new dev.sealant.jackson.SealantModule()));
    }

    @Override
    public byte[] write(Object value) throws IOException {
      return mapper.writeValueAsBytes(value);
    }

    @Override
    public <T> JsonValidator<T> validator(Class<T> type) {
      return dev.sealant.jackson.Sealant.validator(mapper, type);
    }
  }

  /** Jackson 3. */
  record Three(tools.jackson.databind.ObjectMapper mapper) implements AnyMapper {
    static AnyMapper of(Object mapper) {
      return new Three((tools.jackson.databind.ObjectMapper) mapper);
    }

    static AnyMapper plain() {
      return new Three(
          tools.jackson.databind.json.JsonMapper.builder()
              .addModule(new dev.sealant.jackson3.SealantModule())
              .build());
    }

    @Override
    public byte[] write(Object value) {
      return mapper.writeValueAsBytes(value);
    }

    @Override
    public <T> JsonValidator<T> validator(Class<T> type) {
      return dev.sealant.jackson3.Sealant.validator(mapper, type);
    }
  }
}
