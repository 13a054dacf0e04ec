package dev.sealant.jackson;

import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.Module.SetupContext;
import com.fasterxml.jackson.databind.deser.Deserializers;
import com.fasterxml.jackson.databind.deser.impl.UnsupportedTypeDeserializer;
import dev.sealant.internal.adapter.Settings;
import dev.sealant.jackson.internal.JavaTypes;
import java.io.Serializable;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Gives {@link ReadHook} a deserializer to replace for an {@code Optional} of an owned type.
 * Without the jdk8 module, Jackson refuses an {@code Optional} before it asks any modifier.
 */
final class OptionalHook extends Deserializers.Base implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Settings settings;

  private OptionalHook(Settings settings) {
    this.settings = settings;
  }

  static void register(SetupContext context, Settings settings) {
    context.addDeserializers(new OptionalHook(settings));
  }

  @Override
  public @Nullable JsonDeserializer<?> findBeanDeserializer(
      JavaType type, DeserializationConfig config, BeanDescription bean) {
    return type.hasRawClass(Optional.class)
            && MapperConfiguration.ownership(config, settings).reads(JavaTypes.use(type))
        ? new UnsupportedTypeDeserializer(type, "This use of Optional needs jackson-datatype-jdk8.")
        : null;
  }
}
