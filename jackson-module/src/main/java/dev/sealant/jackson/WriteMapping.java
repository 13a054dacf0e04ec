package dev.sealant.jackson;

import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.ser.AnyGetterWriter;
import com.fasterxml.jackson.databind.ser.BeanPropertyWriter;
import com.fasterxml.jackson.databind.ser.PropertyWriter;
import com.fasterxml.jackson.databind.ser.std.BeanSerializerBase;
import com.fasterxml.jackson.databind.ser.std.ToEmptyObjectSerializer;
import dev.sealant.internal.adapter.Description;
import dev.sealant.internal.adapter.Features;
import dev.sealant.internal.adapter.Settings;
import dev.sealant.internal.adapter.TypeUse;
import dev.sealant.internal.binding.Ownership;
import dev.sealant.internal.model.ForeignForm;
import dev.sealant.jackson.internal.version.JacksonApi;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells core how a mapper writes. */
final class WriteMapping extends MapperMapping {
  private final SerializerProvider provider;
  private final Map<JavaType, JsonSerializer<?>> stock = new HashMap<>();

  WriteMapping(SerializerProvider provider, Settings settings) {
    super(provider.getConfig(), settings, features(provider.getConfig()));
    this.provider = provider;
  }

  /** Says what the mapper would use for a type, where another module's wrapper would hide it. */
  WriteMapping knowing(JavaType type, JsonSerializer<?> serializer) {
    stock.put(type, serializer);
    return this;
  }

  private static Features features(SerializationConfig config) {
    return Features.of(
        Map.of(
            Features.Feature.ENUMS_BY_TO_STRING,
                config.isEnabled(SerializationFeature.WRITE_ENUMS_USING_TO_STRING),
            Features.Feature.KEYS_IGNORE_CASE,
                config.isEnabled(MapperFeature.ACCEPT_CASE_INSENSITIVE_PROPERTIES),
            Features.Feature.SORT_MAPS,
                config.isEnabled(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS),
            Features.Feature.VIEWS_INCLUDE_UNMARKED,
                config.isEnabled(MapperFeature.DEFAULT_VIEW_INCLUSION)),
        config.getActiveView());
  }

  @Override
  public boolean reads() {
    return false;
  }

  @Override
  BeanDescription introspect(JavaType type) {
    return JacksonApi.introspect(provider, type);
  }

  /** What the mapper would use without the module. */
  private JsonSerializer<?> stock(JavaType type) {
    JsonSerializer<?> known = stock.get(type);
    if (known == null) {
      known = ask(() -> provider.findValueSerializer(type));
      if (SealantSerializer.within(known) instanceof SealantSerializer ours
          && (ours == known || new Ownership(this).inUnion(type.getRawClass()))) {
        known = ours.stock();
      }
      stock.put(type, known);
    }
    return known;
  }

  @Override
  public boolean hasOwnBinding(TypeUse type) {
    return hasOwnFormat(type.raw()) || !Stock.is(stock(javaType(type)), type.raw());
  }

  @Override
  public boolean hasOwnKeyBinding(TypeUse type) {
    JavaType key = javaType(type);
    return !Stock.is(ask(() -> provider.findKeySerializer(key, null)), type.raw())
        || description(key).findJsonKeyAccessor() != null;
  }

  @Override
  public @Nullable Description describe(TypeUse type) {
    JavaType javaType = javaType(type);
    JsonSerializer<?> serializer = stock(javaType);
    boolean empty =
        serializer instanceof ToEmptyObjectSerializer
            && (type.raw().isRecord() || type.raw().getDeclaredFields().length == 0);
    if (!empty && !(serializer instanceof BeanSerializerBase)) {
      return null;
    }
    List<Description.Property> properties = new ArrayList<>();
    for (Iterator<PropertyWriter> each = serializer.properties(); each.hasNext(); ) {
      Object next = each.next();
      if (next instanceof AnyGetterWriter) {
        continue;
      } else if (!(next instanceof BeanPropertyWriter writer)
          || writer.isVirtual()
          || !Stock.is(writer, Object.class)) {
        return null;
      }
      properties.add(property((BeanPropertyWriter) next));
    }
    return new Description(
        null, properties, Set.of(), Set.of(), false, opened(description(javaType).findAnyGetter()));
  }

  private Description.Property property(BeanPropertyWriter writer) {
    java.lang.reflect.Member accessor = Objects.requireNonNull(opened(writer.getMember()));
    boolean customized =
        writer.hasSerializer() && !Stock.is(writer.getSerializer(), writer.getType().getRawClass());
    return new Description.Property(
        writer.getName(),
        List.of(),
        Description.javaName(accessor),
        JavaTypes.annotations(writer),
        accessor,
        new Exposed(writer).inclusion(),
        customized,
        WriteBinding.of(writer));
  }

  /** A copy of a property's writer, to see what it leaves out. */
  private static final class Exposed extends BeanPropertyWriter {
    private static final long serialVersionUID = 1L;

    Exposed(BeanPropertyWriter writer) {
      super(writer);
    }

    Description.Inclusion inclusion() {
      boolean omitsEmpty = _suppressableValue == MARKER_FOR_EMPTY;
      return new Description.Inclusion(
          _suppressNulls, omitsEmpty, omitsEmpty ? null : _suppressableValue);
    }
  }

  @Override
  public ForeignForm.Binding binding(TypeUse type) {
    return WriteBinding.of(javaType(type), true);
  }

  @Override
  public ForeignForm.Binding bodyBinding(TypeUse type) {
    return WriteBinding.of(javaType(type), false);
  }

  @Override
  public boolean bodyReads(TypeUse type, String name) {
    return false;
  }

  @Override
  public ForeignForm.Binding keyBinding(TypeUse type) {
    return WriteBinding.of(javaType(type), false);
  }
}
