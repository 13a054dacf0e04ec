package dev.sealant.jackson;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonIncludeProperties;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.PropertyName;
import com.fasterxml.jackson.databind.deser.BeanDeserializer;
import com.fasterxml.jackson.databind.deser.SettableBeanProperty;
import com.fasterxml.jackson.databind.deser.ValueInstantiator;
import com.fasterxml.jackson.databind.introspect.AnnotatedMethod;
import com.fasterxml.jackson.databind.introspect.AnnotatedWithParams;
import com.fasterxml.jackson.databind.introspect.BeanPropertyDefinition;
import dev.sealant.internal.adapter.Description;
import dev.sealant.internal.adapter.Settings;
import dev.sealant.internal.adapter.TypeUse;
import dev.sealant.internal.binding.Ownership;
import dev.sealant.internal.model.ForeignForm;
import dev.sealant.jackson.internal.version.JacksonApi;
import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells core how a mapper reads. */
final class ReadMapping extends MapperMapping {
  private final DeserializationContext context;
  private final Map<JavaType, JsonDeserializer<?>> stock = new HashMap<>();

  ReadMapping(DeserializationContext context, Settings settings) {
    super(context.getConfig(), settings, MapperFeatures.of(context));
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
    } else if (!javaType.isContainerType() && type.raw() != Iterable.class) {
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
  public @Nullable Description describe(TypeUse type) {
    JavaType javaType = javaType(type);
    BeanDescription bean = description(javaType);
    if (!(stock(javaType) instanceof BeanDeserializer deserializer)
        || bean.findAnySetterAccessor() instanceof AnnotatedMethod
        || !bean.getPotentialCreators().getExplicitDelegating().isEmpty()) {
      return null;
    }
    Set<String> readOnly = new HashSet<>();
    for (BeanPropertyDefinition property : bean.findProperties()) {
      if (!property.hasConstructorParameter() && property.hasSetter()) {
        return null;
      } else if (!property.hasConstructorParameter()) {
        readOnly.add(property.getName());
      }
    }
    ValueInstantiator instantiator = deserializer.getValueInstantiator();
    boolean withArguments = instantiator.canCreateFromObjectWith();
    AnnotatedWithParams found =
        withArguments ? instantiator.getWithArgsCreator() : instantiator.getDefaultCreator();
    if (found == null && !(type.raw().isRecord() && type.raw().getRecordComponents().length == 0)) {
      return null;
    }
    Executable creator = found == null ? null : (Executable) found.getMember();
    JsonIgnoreProperties.Value ignorals =
        Objects.requireNonNullElse(
            config.getDefaultPropertyIgnorals(type.raw(), bean.getClassInfo()),
            JsonIgnoreProperties.Value.empty());
    JsonIncludeProperties.Value inclusions =
        config.getDefaultPropertyInclusions(type.raw(), bean.getClassInfo());
    Set<String> included = inclusions == null ? null : inclusions.getIncluded();
    Set<String> ignored = new HashSet<>(ignorals.findIgnoredForDeserialization());
    List<Description.Property> properties = new ArrayList<>();
    Set<String> hidden = new HashSet<>(bean.getIgnoredPropertyNames());
    for (SettableBeanProperty property :
        withArguments
            ? instantiator.getFromObjectArguments(context.getConfig())
            : new SettableBeanProperty[0]) {
      if (property.isIgnorable() || (included != null && !included.contains(property.getName()))) {
        ignored.add(property.getName());
      }
      hidden.remove(property.getName());
      properties.add(
          new Description.Property(
              property.getName(),
              property.findAliases(config).stream().map(PropertyName::getSimpleName).toList(),
              Description.javaName(Objects.requireNonNull(creator), properties.size()),
              JavaTypes.annotations(property),
              null,
              Description.Inclusion.ALWAYS,
              isCustomized(property),
              ReadBinding.of(property)));
    }
    ignored.addAll(hidden);
    return new Description(
        creator,
        properties,
        ignored,
        readOnly,
        ignorals.getIgnoreUnknown() || included != null,
        null);
  }

  private boolean isCustomized(SettableBeanProperty property) {
    return property.getMember() != null
        && JacksonApi.namesDeserializer(config, property.getMember());
  }

  @Override
  public ForeignForm.Binding binding(TypeUse type) {
    return ReadBinding.of(javaType(type), true);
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
