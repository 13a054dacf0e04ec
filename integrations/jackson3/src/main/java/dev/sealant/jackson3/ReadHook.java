package dev.sealant.jackson3;

import dev.sealant.internal.adapter.Settings;
import dev.sealant.internal.adapter.TypeUse;
import dev.sealant.internal.derive.Ownership;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.cfg.EnumFeature;
import tools.jackson.databind.deser.ValueDeserializerModifier;
import tools.jackson.databind.type.ArrayType;
import tools.jackson.databind.type.CollectionType;
import tools.jackson.databind.type.MapType;
import tools.jackson.databind.type.ReferenceType;

/** Puts Sealant's deserializer in place of the mapper's, for the types that the module owns. */
final class ReadHook extends ValueDeserializerModifier {
  private static final long serialVersionUID = 1L;

  private final Settings settings;

  ReadHook(Settings settings) {
    this.settings = settings;
  }

  private ValueDeserializer<?> hook(
      DeserializationConfig config,
      JavaType type,
      BeanDescription.Supplier bean,
      ValueDeserializer<?> stock) {
    Ownership ownership = MapperConfiguration.ownership(config, settings);
    TypeUse use = JavaTypes.use(type);
    boolean owned =
        ownership.takesReading(
            use,
            Stock.is(stock, use.raw()),
            hasOwnItems(type),
            config.isEnabled(EnumFeature.READ_UNKNOWN_ENUM_VALUES_AS_NULL));
    return owned && !(stock instanceof SealantDeserializer)
        ? new SealantDeserializer(type, bean.getClassInfo(), stock, settings)
        : stock;
  }

  private static boolean hasOwnItems(@Nullable JavaType type) {
    return type != null
        && (type.hasValueHandler()
            || hasOwnItems(type.getContentType())
            || hasOwnItems(type.getKeyType()));
  }

  @Override
  public ValueDeserializer<?> modifyDeserializer(
      DeserializationConfig config, BeanDescription.Supplier bean, ValueDeserializer<?> stock) {
    return hook(config, bean.getType(), bean, stock);
  }

  @Override
  public ValueDeserializer<?> modifyEnumDeserializer(
      DeserializationConfig config,
      JavaType type,
      BeanDescription.Supplier bean,
      ValueDeserializer<?> stock) {
    return hook(config, type, bean, stock);
  }

  @Override
  public ValueDeserializer<?> modifyReferenceDeserializer(
      DeserializationConfig config,
      ReferenceType type,
      BeanDescription.Supplier bean,
      ValueDeserializer<?> stock) {
    return hook(config, type, bean, stock);
  }

  @Override
  public ValueDeserializer<?> modifyArrayDeserializer(
      DeserializationConfig config,
      ArrayType type,
      BeanDescription.Supplier bean,
      ValueDeserializer<?> stock) {
    return hook(config, type, bean, stock);
  }

  @Override
  public ValueDeserializer<?> modifyCollectionDeserializer(
      DeserializationConfig config,
      CollectionType type,
      BeanDescription.Supplier bean,
      ValueDeserializer<?> stock) {
    return hook(config, type, bean, stock);
  }

  @Override
  public ValueDeserializer<?> modifyMapDeserializer(
      DeserializationConfig config,
      MapType type,
      BeanDescription.Supplier bean,
      ValueDeserializer<?> stock) {
    return hook(config, type, bean, stock);
  }
}
