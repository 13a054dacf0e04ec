package dev.sealant.jackson;

import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.PropertyName;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.ser.AnyGetterWriter;
import com.fasterxml.jackson.databind.ser.BeanPropertyWriter;
import com.fasterxml.jackson.databind.ser.PropertyWriter;
import com.fasterxml.jackson.databind.ser.impl.UnsupportedTypeSerializer;
import com.fasterxml.jackson.databind.ser.std.BeanSerializerBase;
import com.fasterxml.jackson.databind.ser.std.ToEmptyObjectSerializer;
import dev.sealant.internal.adapter.Description;
import dev.sealant.internal.adapter.Settings;
import dev.sealant.internal.adapter.TypeUse;
import dev.sealant.internal.binding.Ownership;
import dev.sealant.internal.model.ForeignForm;
import dev.sealant.internal.reflect.ClassState;
import dev.sealant.jackson.internal.JavaTypes;
import dev.sealant.jackson.internal.version.JacksonApi;
import java.time.Year;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
  PropertyName findRootName(JavaType type) {
    return JacksonApi.rootName(provider, type);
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
        known = ask(() -> ours.stock(provider));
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
  Description describe(JavaType javaType) {
    Class<?> raw = javaType.getRawClass();
    JsonSerializer<?> serializer = stock(javaType);
    boolean empty =
        serializer instanceof ToEmptyObjectSerializer && (raw.isRecord() || ClassState.isUnit(raw));
    if (!empty && !(serializer instanceof BeanSerializerBase)) {
      return Description.opaque("the mapper does not write it by its properties");
    }
    List<Description.Property> properties = new ArrayList<>();
    for (Iterator<PropertyWriter> each = serializer.properties(); each.hasNext(); ) {
      Object next = each.next();
      if (next instanceof AnyGetterWriter) {
        continue;
      } else if (!(next instanceof BeanPropertyWriter writer)
          || writer.isVirtual()
          || !(Stock.is(writer, Object.class) || writer.getType().isReferenceType())) {
        return Description.opaque("a module adds or rewrites one of its properties");
      }
      properties.add(property((BeanPropertyWriter) next));
    }
    return Description.written(properties, opened(description(javaType).findAnyGetter()));
  }

  @Override
  public boolean lacksModuleFor(TypeUse type) {
    return stock(javaType(type)) instanceof UnsupportedTypeSerializer;
  }

  @Override
  public boolean bindsTimeAsText(TypeUse type) {
    return JacksonApi.writesTimesAsText(provider, type.raw())
        && !(stock(javaType(type)) instanceof UnsupportedTypeSerializer)
        && type.raw() != Year.class;
  }

  @Override
  public @Nullable Object absentValue(ForeignForm.Binding whenAbsent) {
    throw new UnsupportedOperationException("Absent keys belong to the reading side.");
  }

  @Override
  public ForeignForm.Binding binding(TypeUse type, ForeignForm.Binding property) {
    return binding(type);
  }

  private Description.Property property(BeanPropertyWriter writer) {
    java.lang.reflect.Member accessor = Objects.requireNonNull(opened(writer.getMember()));
    Exposed exposed = new Exposed(writer);
    boolean ownNulls = exposed.hasNullSerializerOtherThan(provider.getDefaultNullValueSerializer());
    boolean customized =
        ownNulls
            || (writer.hasSerializer()
                && !writer.getType().isReferenceType()
                && !Stock.is(writer.getSerializer(), writer.getType().getRawClass()));
    return new Description.Property(
        writer.getName(),
        List.of(),
        Description.javaName(accessor),
        JavaTypes.annotations(writer),
        accessor,
        exposed.inclusion(!Stock.is(writer, Object.class)),
        customized,
        WriteBinding.of(writer, ownNulls),
        Description.Intake.NONE);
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

    Description.Inclusion inclusion(boolean byModule) {
      boolean omitsEmpty = _suppressableValue == MARKER_FOR_EMPTY;
      return new Description.Inclusion(
          _suppressNulls, omitsEmpty, omitsEmpty ? null : _suppressableValue, byModule);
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
