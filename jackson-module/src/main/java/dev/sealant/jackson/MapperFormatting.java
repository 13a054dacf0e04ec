package dev.sealant.jackson;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.Base64Variant;
import com.fasterxml.jackson.core.Base64Variants;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.cfg.MapperConfig;
import com.fasterxml.jackson.databind.util.ClassUtil;
import dev.sealant.internal.adapter.Description;
import dev.sealant.internal.adapter.Formatting;
import java.lang.reflect.Field;
import java.time.format.DateTimeFormatter;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds how a mapper has been told to spell times, bytes and the contents of containers. */
final class MapperFormatting {
  private MapperFormatting() {}

  private record Codec(Base64Variant variant) implements Formatting.Base64Codec {
    @Override
    public byte[] decode(String text) {
      return variant.decode(text);
    }

    @Override
    public String encode(byte[] bytes) {
      return variant.encode(bytes, false, "\n");
    }
  }

  static Formatting of(MapperConfig<?> config) {
    Base64Variant base64 = config.getBase64Variant();
    return new Formatting(
        config.getLocale(),
        config.hasExplicitTimeZone() ? config.getTimeZone().toZoneId() : null,
        base64.equals(Base64Variants.getDefaultVariant()) ? null : new Codec(base64));
  }

  /** The pattern in a config override, if there is one. */
  static Formatting.@Nullable TimePattern pattern(MapperConfig<?> config, Class<?> type) {
    JsonFormat.Value format = config.getDefaultPropertyFormat(type);
    return format.hasPattern()
        ? new Formatting.TimePattern(
            format.getPattern(),
            format.getLocale(),
            format.hasTimeZone() ? format.getTimeZone().toZoneId() : null)
        : null;
  }

  /** What the mapper leaves out of the contents of every container of a type. */
  @SuppressWarnings("EqualsNull") // Jackson's filters say by equals(null) whether to drop null.
  static Description.Inclusion contents(MapperConfig<?> config, JavaType type) {
    JsonInclude.Value inclusion = config.getDefaultPropertyInclusion(type.getRawClass());
    Class<?> filter = inclusion.getContentFilter();
    return switch (inclusion.getContentInclusion()) {
      case NON_NULL -> new Description.Inclusion(true, false, null);
      case NON_ABSENT -> new Description.Inclusion(true, false, Optional.empty());
      case NON_EMPTY -> new Description.Inclusion(true, true, null);
      case NON_DEFAULT -> new Description.Inclusion(true, false, defaultOf(type.getContentType()));
      case CUSTOM -> {
        Object test = filter == null ? null : ClassUtil.createInstance(filter, true);
        yield new Description.Inclusion(test == null || test.equals(null), false, test);
      }
      default -> Description.Inclusion.ALWAYS;
    };
  }

  private static @Nullable Object defaultOf(@Nullable JavaType type) {
    Class<?> raw = type == null ? Object.class : type.getRawClass();
    Class<?> primitive = ClassUtil.primitiveType(raw);
    return primitive != null ? ClassUtil.defaultValue(primitive) : raw == String.class ? "" : null;
  }

  /** The formatter in one of Jackson's (de)serializers of times, which has no getter for it. */
  static @Nullable DateTimeFormatter formatter(Object handler) {
    for (Class<?> type = handler.getClass(); type != null; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (field.getName().equals("_formatter") && field.getType() == DateTimeFormatter.class) {
          try {
            ClassUtil.checkAndFixAccess(field, true);
            return (DateTimeFormatter) field.get(handler);
          } catch (IllegalAccessException e) {
            throw Failures.declaration("the mapper's format for it cannot be read.", e);
          }
        }
      }
    }
    return null;
  }
}
