package dev.sealant.jackson;

import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.deser.BeanDeserializerModifier;
import com.fasterxml.jackson.databind.deser.BuilderBasedDeserializer;
import com.fasterxml.jackson.databind.introspect.AnnotatedClassResolver;
import com.fasterxml.jackson.databind.type.ArrayType;
import com.fasterxml.jackson.databind.type.CollectionType;
import com.fasterxml.jackson.databind.type.MapType;
import com.fasterxml.jackson.databind.type.ReferenceType;
import dev.sealant.internal.adapter.Settings;
import dev.sealant.internal.adapter.TypeUse;
import dev.sealant.internal.binding.Ownership;
import dev.sealant.jackson.internal.JavaTypes;
import org.jspecify.annotations.Nullable;

/** Puts Sealant's deserializer in place of the mapper's, for the types that the module owns. */
final class ReadHook extends BeanDeserializerModifier {
  private static final long serialVersionUID = 1L;

  final Settings settings;
  private final OwnershipMemo memo = new OwnershipMemo();

  ReadHook(Settings settings) {
    this.settings = settings;
  }

  private JsonDeserializer<?> hook(
      DeserializationConfig config,
      JavaType type,
      BeanDescription bean,
      JsonDeserializer<?> stock) {
    Ownership ownership = memo.ownership(config, settings);
    TypeUse use = JavaTypes.use(type);
    boolean owned = ownership.takesReading(use, Stock.is(stock, use.raw()), hasOwnItems(type));
    return owned && !(stock instanceof SealantDeserializer)
        ? new SealantDeserializer(
            type,
            type.equals(bean.getType())
                ? bean.getClassInfo()
                : AnnotatedClassResolver.resolve(config, type, config),
            stock,
            settings)
        : stock;
  }

  private static boolean hasOwnItems(@Nullable JavaType type) {
    return type != null
        && (type.hasValueHandler()
            || hasOwnItems(type.getContentType())
            || hasOwnItems(type.getKeyType()));
  }

  @Override
  public JsonDeserializer<?> modifyDeserializer(
      DeserializationConfig config, BeanDescription bean, JsonDeserializer<?> stock) {
    // For a builder, the description is the builder's and not that of what it builds.
    return stock instanceof BuilderBasedDeserializer builder
        ? hook(config, new DeserializerProperties.Building(builder).target(), bean, stock)
        : hook(config, bean.getType(), bean, stock);
  }

  @Override
  public JsonDeserializer<?> modifyEnumDeserializer(
      DeserializationConfig config,
      JavaType type,
      BeanDescription bean,
      JsonDeserializer<?> stock) {
    return hook(config, type, bean, stock);
  }

  @Override
  public JsonDeserializer<?> modifyReferenceDeserializer(
      DeserializationConfig config,
      ReferenceType type,
      BeanDescription bean,
      JsonDeserializer<?> stock) {
    return hook(config, type, bean, stock);
  }

  @Override
  public JsonDeserializer<?> modifyArrayDeserializer(
      DeserializationConfig config,
      ArrayType type,
      BeanDescription bean,
      JsonDeserializer<?> stock) {
    return hook(config, type, bean, stock);
  }

  @Override
  public JsonDeserializer<?> modifyCollectionDeserializer(
      DeserializationConfig config,
      CollectionType type,
      BeanDescription bean,
      JsonDeserializer<?> stock) {
    return hook(config, type, bean, stock);
  }

  @Override
  public JsonDeserializer<?> modifyMapDeserializer(
      DeserializationConfig config, MapType type, BeanDescription bean, JsonDeserializer<?> stock) {
    return hook(config, type, bean, stock);
  }
}
