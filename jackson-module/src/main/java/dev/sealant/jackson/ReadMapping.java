package dev.sealant.jackson;

import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.PropertyName;
import com.fasterxml.jackson.databind.deser.impl.UnsupportedTypeDeserializer;
import dev.sealant.internal.adapter.Description;
import dev.sealant.internal.adapter.Features;
import dev.sealant.internal.adapter.Settings;
import dev.sealant.internal.adapter.TypeUse;
import dev.sealant.internal.binding.Ownership;
import dev.sealant.internal.model.ForeignForm;
import dev.sealant.jackson.internal.version.JacksonApi;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Tells core how a mapper reads. */
final class ReadMapping extends MapperMapping {
  private final DeserializationContext context;
  private final Map<JavaType, JsonDeserializer<?>> stock = new HashMap<>();

  ReadMapping(DeserializationContext context, Settings settings) {
    this(context, settings, MapperFeatures.of(context, false));
  }

  ReadMapping(DeserializationContext context, Settings settings, Features features) {
    super(context.getConfig(), settings, features);
    this.context = context;
  }

  /** Says what the mapper would use for a type, where another module's wrapper would hide it. */
  ReadMapping knowing(JavaType type, JsonDeserializer<?> deserializer) {
    stock.put(type, deserializer);
    return this;
  }

  @Override
  public boolean reads() {
    return true;
  }

  @Override
  PropertyName findRootName(JavaType type) {
    return JacksonApi.rootName(context, type);
  }

  @Override
  BeanDescription introspect(JavaType type) {
    return JacksonApi.introspect(context, type);
  }

  @Override
  JsonDeserializer<?> stock(JavaType type) {
    JsonDeserializer<?> known = stock.get(type);
    if (known == null) {
      known = ask(() -> JacksonApi.deserializer(context, type, () -> description(type)));
      if (SealantDeserializer.within(known) instanceof SealantDeserializer ours
          && (ours == known || new Ownership(this).inUnion(type.getRawClass()))) {
        known = ours.unresolvedStock();
      }
      stock.put(type, known);
    }
    return known;
  }

  @Override
  public boolean hasOwnBinding(TypeUse type) {
    JavaType javaType = javaType(type);
    if (hasOwnFormat(type.raw())) {
      return true;
    } else if (!javaType.isContainerType()
        && !javaType.isReferenceType()
        && type.raw() != Iterable.class) {
      return !Stock.is(stock(javaType), type.raw());
    }
    return JacksonApi.hasContainerDeserializer(
        context,
        javaType,
        found -> {
          JsonDeserializer<?> inner = SealantDeserializer.within(found);
          return !(inner instanceof SealantDeserializer) && !Stock.is(inner, type.raw());
        });
  }

  @Override
  public Class<?> implementationOf(Class<?> type) {
    return ask(() -> JacksonApi.mapAbstractType(context, config.constructType(type))).getRawClass();
  }

  @Override
  public boolean hasOwnKeyBinding(TypeUse type) {
    try {
      return !Stock.is(context.findKeyDeserializer(javaType(type), null), type.raw());
    } catch (JsonMappingException e) {
      return false;
    }
  }

  @Override
  public ForeignForm.Binding binding(TypeUse type) {
    return ReadBinding.of(javaType(type), true);
  }

  @Override
  public ForeignForm.Binding binding(TypeUse type, ForeignForm.Binding property) {
    return ReadBinding.from(property).within(javaType(type));
  }

  @Override
  Description describe(JavaType type) {
    return ask(() -> new DeserializerProperties(context, this, description(type)).of(stock(type)));
  }

  @Override
  public boolean lacksModuleFor(TypeUse type) {
    return stock(javaType(type)) instanceof UnsupportedTypeDeserializer;
  }

  @Override
  public boolean bindsTimeAsText(TypeUse type) {
    return !(stock(javaType(type)) instanceof UnsupportedTypeDeserializer);
  }

  @Override
  public @Nullable Object absentValue(ForeignForm.Binding whenAbsent) {
    return ask(() -> Optional.ofNullable(ReadBinding.from(whenAbsent).absent(context)))
        .orElse(null);
  }

  @Override
  public ForeignForm.Binding bodyBinding(TypeUse type) {
    return ReadBinding.of(javaType(type), false);
  }

  @Override
  public boolean bodyReads(TypeUse type, String name) {
    return description(javaType(type)).findProperties().stream()
        .anyMatch(
            property ->
                property.getName().equals(name)
                    && (property.hasSetter()
                        || property.hasConstructorParameter()
                        || (property.hasField()
                            && !Modifier.isFinal(property.getField().getModifiers()))));
  }

  @Override
  public ForeignForm.Binding keyBinding(TypeUse type) {
    return ReadBinding.of(javaType(type), false);
  }
}
