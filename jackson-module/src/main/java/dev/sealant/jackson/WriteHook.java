package dev.sealant.jackson;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.ser.BeanSerializerModifier;
import dev.sealant.internal.adapter.Settings;
import dev.sealant.internal.adapter.TypeUse;
import dev.sealant.internal.binding.Ownership;
import dev.sealant.internal.engine.TypeWriter;
import dev.sealant.jackson.internal.JavaTypes;
import dev.sealant.jackson.internal.version.BaseKeySerializer;
import dev.sealant.jackson.internal.version.JacksonApi;
import java.io.IOException;
import java.util.Optional;

/**
 * Puts Sealant's serializer in place of the mapper's. A variant gets its own, which writes the tag:
 * so the tag is there under any static type, and no filter or view can remove it.
 */
final class WriteHook extends BeanSerializerModifier {
  private static final long serialVersionUID = 1L;

  private final Settings settings;
  private final OwnershipMemo memo = new OwnershipMemo();

  WriteHook(Settings settings) {
    this.settings = settings;
  }

  @Override
  public JsonSerializer<?> modifySerializer(
      SerializationConfig config, BeanDescription bean, JsonSerializer<?> stock) {
    Ownership ownership = memo.ownership(config, settings);
    TypeUse use = JavaTypes.use(bean.getType());
    if (stock instanceof SealantSerializer
        || MapperConfiguration.leavesWritingToJackson(config, settings, use)) {
      return stock;
    } else if (use.raw() == Optional.class) {
      boolean unsupported = JacksonApi.cannotWriteOptional(stock);
      boolean mayHoldOurs = use.argument(0).raw() == Object.class || ownership.writes(use);
      return unsupported && mayHoldOurs
          ? new SealantSerializer(bean.getType(), bean.getClassInfo(), stock, settings)
          : stock;
    }
    boolean owned = ownership.takesWriting(use, Stock.is(stock, use.raw()));
    return owned
        ? new SealantSerializer(bean.getType(), bean.getClassInfo(), stock, settings)
        : stock;
  }

  @Override
  public JsonSerializer<?> modifyKeySerializer(
      SerializationConfig config, JavaType type, BeanDescription bean, JsonSerializer<?> stock) {
    TypeUse use = JavaTypes.use(type);
    return Stock.is(stock, use.raw())
            && MapperConfiguration.ownership(config, settings).writesKey(use)
        ? new KeySerializer(use, settings)
        : stock;
  }

  /** Writes a tagged enum as the key of one of Jackson's maps. */
  static final class KeySerializer extends BaseKeySerializer {
    private final TypeWriter writer;
    private final Settings settings;

    KeySerializer(TypeUse type, Settings settings) {
      this.writer = new TypeWriter(type);
      this.settings = settings;
    }

    @Override
    protected void write(Object key, JsonGenerator generator, SerializerProvider provider)
        throws IOException {
      GeneratorOutput out = new GeneratorOutput(generator, provider, settings);
      writer.with(out.mapping()).writeKey(key, out);
    }
  }
}
