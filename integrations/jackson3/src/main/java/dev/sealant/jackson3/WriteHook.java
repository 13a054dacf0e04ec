package dev.sealant.jackson3;

import dev.sealant.internal.adapter.Settings;
import dev.sealant.internal.adapter.TypeUse;
import dev.sealant.internal.derive.Ownership;
import dev.sealant.internal.engine.TypeWriter;
import java.io.IOException;
import java.util.Optional;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.cfg.EnumFeature;
import tools.jackson.databind.ser.ValueSerializerModifier;

/**
 * Puts Sealant's serializer in place of the mapper's. A variant gets its own, which writes the tag:
 * so the tag is there under any static type, and no filter or view can remove it.
 */
final class WriteHook extends ValueSerializerModifier {
  private static final long serialVersionUID = 1L;

  private final Settings settings;

  WriteHook(Settings settings) {
    this.settings = settings;
  }

  @Override
  public ValueSerializer<?> modifySerializer(
      SerializationConfig config, BeanDescription.Supplier bean, ValueSerializer<?> stock) {
    Ownership ownership = MapperConfiguration.ownership(config, settings);
    TypeUse use = JavaTypes.use(bean.getType());
    if (stock instanceof SealantSerializer || use.raw() == Optional.class) {
      return stock;
    }
    boolean owned =
        ownership.takesWriting(
            use, Stock.is(stock, use.raw()), config.isEnabled(EnumFeature.WRITE_ENUMS_USING_INDEX));
    return owned
        ? new SealantSerializer(bean.getType(), bean.getClassInfo(), stock, settings)
        : stock;
  }

  @Override
  public ValueSerializer<?> modifyKeySerializer(
      SerializationConfig config,
      JavaType type,
      BeanDescription.Supplier bean,
      ValueSerializer<?> stock) {
    TypeUse use = JavaTypes.use(type);
    return Stock.is(stock, use.raw())
            && MapperConfiguration.ownership(config, settings).writesKey(use)
        ? new KeySerializer(use, settings)
        : stock;
  }

  /** Writes a tagged enum as the key of one of Jackson's maps. */
  static final class KeySerializer extends ValueSerializer<Object> {
    private final TypeWriter writer;
    private final Settings settings;

    KeySerializer(TypeUse type, Settings settings) {
      this.writer = new TypeWriter(type);
      this.settings = settings;
    }

    @Override
    public void serialize(Object key, JsonGenerator generator, SerializationContext context) {
      GeneratorOutput out = new GeneratorOutput(generator, context, settings);
      try {
        writer.with(out.mapping()).writeKey(key, out);
      } catch (IOException e) {
        throw JacksonIOException.construct(e, generator);
      }
    }
  }
}
