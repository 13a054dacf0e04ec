package dev.sealant.spring;

import dev.sealant.JsonValidator;
import dev.sealant.internal.adapter.AdaptedMapper;
import dev.sealant.internal.adapter.ConstraintSwitch;
import dev.sealant.internal.adapter.FastPaths;
import dev.sealant.internal.adapter.Settings;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.http.MediaType;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/**
 * Reads a request body that is held whole with a validator, which can scan its bytes. That is done
 * only where Spring's own converter or decoder would give the same value. A body that is not valid
 * is left to them, so that it fails as it always does.
 */
final class ScannedBodies {
  private final Mappers mappers;
  private final Map<Use, Optional<JsonValidator<Object>>> validators = new ConcurrentHashMap<>();

  private record Use(MethodParameter parameter, Class<?> codec) {}

  ScannedBodies(Mappers mappers) {
    this.mappers = mappers;
  }

  /**
   * The validator for a parameter's body, if one may stand in for a converter or decoder.
   *
   * @param type what Spring is about to read
   * @param codecs gives the instances of that class, and none if something else has a say
   */
  Optional<JsonValidator<Object>> validator(
      MethodParameter parameter,
      ResolvableType type,
      @Nullable MediaType contentType,
      Class<?> codec,
      Supplier<List<?>> codecs) {
    if (contentType == null
        || !contentType.getType().equals("application")
        || !(contentType.getSubtype().equals("json") || contentType.getSubtype().endsWith("+json"))
        || !StandardCharsets.UTF_8.equals(
            Objects.requireNonNullElse(contentType.getCharset(), StandardCharsets.UTF_8))
        || ConstraintSwitch.isOff()) {
      return Optional.empty();
    }
    return validators.computeIfAbsent(
        new Use(parameter, codec), unused -> choose(parameter, type, codecs.get()));
  }

  private Optional<JsonValidator<Object>> choose(
      MethodParameter parameter, ResolvableType type, List<?> codecs) {
    ResolvableType content = RequestBodies.content(parameter);
    if (RequestBodies.view(parameter) != null
        || content.toClass() != type.toClass()
        || codecs.isEmpty()) {
      return Optional.empty();
    }
    return mappers
        .ownerOf(content.getType())
        .filter(ScannedBodies::scans)
        .filter(mapper -> codecs.stream().allMatch(each -> readsWith(each, mapper, type.toClass())))
        .map(mapper -> mapper.validator(content.getType()));
  }

  private static boolean scans(AdaptedMapper mapper) {
    Settings settings = mapper.settings();
    return settings != null
        && settings.fastPaths() != FastPaths.OFF
        && settings.enforcement().validation() == null;
  }

  /** Whether this is a class of Spring's that reads a type with this very mapper. */
  private static boolean readsWith(Object codec, AdaptedMapper mapper, Class<?> type) {
    if (!codec.getClass().getName().startsWith("org.springframework.http.")) {
      return false;
    }
    // The methods have other names for each version of Jackson.
    for (String name : List.of("getObjectMapper", "getMapper")) {
      Method usual = ClassUtils.getMethodIfAvailable(codec.getClass(), name);
      Method byType =
          ClassUtils.getMethodIfAvailable(codec.getClass(), name + "sForType", Class.class);
      if (usual != null && byType != null) {
        return mapper.isFor(ReflectionUtils.invokeMethod(usual, codec))
            && !(ReflectionUtils.invokeMethod(byType, codec, type) instanceof Map<?, ?> others
                && !others.isEmpty());
      }
    }
    return false;
  }
}
