package dev.sealant.jackson3;

import dev.sealant.internal.adapter.Description;
import dev.sealant.internal.adapter.Features;
import dev.sealant.internal.adapter.Settings;
import dev.sealant.internal.adapter.TypeUse;
import dev.sealant.internal.derive.Ownership;
import dev.sealant.internal.model.ForeignForm;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.cfg.EnumFeature;
import tools.jackson.databind.ser.AnyGetterWriter;
import tools.jackson.databind.ser.BeanPropertyWriter;
import tools.jackson.databind.ser.PropertyWriter;
import tools.jackson.databind.ser.bean.BeanSerializerBase;
import tools.jackson.databind.ser.std.ToEmptyObjectSerializer;

/** Tells core how a mapper writes. */
final class WriteMapping extends MapperMapping {
  private final SerializationContext context;
  private final Map<JavaType, ValueSerializer<?>> stock = new HashMap<>();

  WriteMapping(SerializationContext context, Settings settings) {
    super(context.getConfig(), settings, features(context.getConfig()));
    this.context = context;
  }

  /** Says what the mapper would use for a type, where another module's wrapper would hide it. */
  WriteMapping knowing(JavaType type, ValueSerializer<?> serializer) {
    stock.put(type, serializer);
    return this;
  }

  private static Features features(SerializationConfig config) {
    return Features.of(
        Map.of(
            Features.Feature.ENUMS_BY_TO_STRING,
                config.isEnabled(EnumFeature.WRITE_ENUMS_USING_TO_STRING),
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
    return context.introspectBeanDescription(type);
  }

  /** What the mapper would use without the module. */
  private ValueSerializer<?> stock(JavaType type) {
    ValueSerializer<?> known = stock.get(type);
    if (known == null) {
      known = ask(() -> context.findValueSerializer(type));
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
    return !Stock.is(ask(() -> context.findKeySerializer(key, null)), type.raw())
        || description(key).findJsonKeyAccessor() != null;
  }

  @Override
  public @Nullable Description describe(TypeUse type) {
    JavaType javaType = javaType(type);
    ValueSerializer<?> serializer = stock(javaType);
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
