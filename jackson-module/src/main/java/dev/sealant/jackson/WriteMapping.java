package dev.sealant.jackson;

import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.ser.AnyGetterWriter;
import com.fasterxml.jackson.databind.ser.BeanPropertyWriter;
import com.fasterxml.jackson.databind.ser.PropertyWriter;
import com.fasterxml.jackson.databind.ser.std.BeanSerializerBase;
import com.fasterxml.jackson.databind.ser.std.ToEmptyObjectSerializer;
import dev.sealant.internal.adapter.Description;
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
    super(provider.getConfig(), settings, MapperFeatures.of(provider));
    this.provider = provider;
  }

  /** Says what the mapper would use for a type, where another module's wrapper would hide it. */
  WriteMapping knowing(JavaType type, JsonSerializer<?> serializer) {
    stock.put(type, serializer);
    return this;
  }

  @Override
  public boolean reads() {
    return false;
  }

  @Override
  BeanDescription introspect(JavaType type) {
    return JacksonApi.introspect(provider, type);
  }

  @Override
  JsonSerializer<?> stock(JavaType type) {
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
    boolean ownNullKeys =
        Map.class.isAssignableFrom(type.raw())
            && !Stock.is(
                ask(() -> provider.findNullKeySerializer(javaType(type), null)), Object.class);
    return ownNullKeys || hasOwnFormat(type.raw()) || !Stock.is(stock(javaType(type)), type.raw());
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
    Exposed exposed = new Exposed(writer);
    boolean ownNulls = exposed.hasNullSerializerOtherThan(provider.getDefaultNullValueSerializer());
    boolean customized =
        ownNulls
            || (writer.hasSerializer()
                && !Stock.is(writer.getSerializer(), writer.getType().getRawClass()));
    return new Description.Property(
        writer.getName(),
        List.of(),
        Description.javaName(accessor),
        JavaTypes.annotations(writer),
        accessor,
        exposed.inclusion(),
        customized,
        WriteBinding.of(writer, ownNulls));
  }

  /** A copy of a property's writer, to see what it leaves out. */
  private static final class Exposed extends BeanPropertyWriter {
    private static final long serialVersionUID = 1L;

    Exposed(BeanPropertyWriter writer) {
      super(writer);
    }

    boolean hasNullSerializerOtherThan(JsonSerializer<?> usual) {
      return _nullSerializer != null
          && _nullSerializer != usual
          && !Stock.is(_nullSerializer, Object.class);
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
