package dev.sealant.kafka;

import java.util.Map;
import java.util.function.Supplier;
import org.apache.kafka.common.config.ConfigException;
import org.apache.kafka.common.utils.Utils;
import org.jspecify.annotations.Nullable;

/** The {@code sealant.*} properties of a client, for its keys or for its values. */
final class KafkaSettings {
  private static final String MAPPER = "sealant.mapper";

  private final Map<String, ?> properties;
  private final String prefix;

  KafkaSettings(Map<String, ?> properties, boolean isKey) {
    this.properties = properties;
    this.prefix = isKey ? "sealant.key." : "sealant.value.";
  }

  static IllegalStateException unconfigured(Object part) {
    return new IllegalStateException(
        "This "
            + part.getClass().getSimpleName()
            + " was made with no arguments, and has not been given properties. Name its class in the client's properties, or use another constructor.");
  }

  @Nullable String tagHeader() {
    Object name = properties.get(prefix + "tag.header");
    return name == null ? null : name.toString().strip();
  }

  Class<?> type() {
    Class<?> type = classAt(prefix + "type");
    if (type == null) {
      throw new ConfigException("Set " + prefix + "type to the class of the model.");
    }
    return type;
  }

  /** The mapper that a supplier gives, or else a plain one with the module. */
  AnyMapper mapper() {
    Class<?> supplier = classAt(MAPPER);
    if (supplier == null) {
      return AnyMapper.plain();
    } else if (!Supplier.class.isAssignableFrom(supplier)) {
      throw new ConfigException(
          MAPPER, supplier.getName(), "It must implement Supplier, and give an ObjectMapper.");
    }
    return AnyMapper.of(((Supplier<?>) Utils.newInstance(supplier)).get());
  }

  private @Nullable Class<?> classAt(String key) {
    Object value = properties.get(key);
    if (value == null || value instanceof Class<?>) {
      return (Class<?>) value;
    }
    try {
      return Utils.loadClass(value.toString().strip(), Object.class);
    } catch (ClassNotFoundException e) {
      throw new ConfigException(
          key, value, "There is no such class. A nested one is named Outer$Inner.");
    }
  }
}
