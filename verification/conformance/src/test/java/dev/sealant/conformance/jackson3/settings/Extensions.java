package dev.sealant.conformance.jackson3.settings;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.Collection;
import java.util.Locale;
import tools.jackson.databind.DatabindContext;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.deser.ValueInstantiator;
import tools.jackson.databind.jsontype.NamedType;
import tools.jackson.databind.jsontype.TypeSerializer;
import tools.jackson.databind.jsontype.impl.StdTypeResolverBuilder;
import tools.jackson.databind.jsontype.impl.TypeIdResolverBase;
import tools.jackson.databind.ser.FilterProvider;
import tools.jackson.databind.ser.std.SimpleBeanPropertyFilter;
import tools.jackson.databind.ser.std.SimpleFilterProvider;

/** The classes that some annotations name, as Jackson 3 has them. */
public final class Extensions {
  private Extensions() {}

  /**
   * Whether this version of Jackson does nothing with an annotation, or a feature of its format.
   */
  public static boolean isIgnoredByThisJackson(String name) {
    return false;
  }

  public static FilterProvider filters() {
    return new SimpleFilterProvider()
        .addFilter("x only", SimpleBeanPropertyFilter.filterOutAllExcept("x"));
  }

  /** Names a class in capitals. */
  static final class Shouting extends TypeIdResolverBase {
    private static final long serialVersionUID = 1L;

    @Override
    public String idFromValue(DatabindContext context, Object value) {
      return value.getClass().getSimpleName().toUpperCase(Locale.ROOT);
    }

    @Override
    public String idFromValueAndType(DatabindContext context, Object value, Class<?> type) {
      return idFromValue(context, value);
    }

    @Override
    public JsonTypeInfo.Id getMechanism() {
      return JsonTypeInfo.Id.CUSTOM;
    }
  }

  /** Writes no tag. */
  static final class Untyped extends StdTypeResolverBuilder {
    @Override
    public TypeSerializer buildTypeSerializer(
        SerializationContext context, JavaType base, Collection<NamedType> subtypes) {
      return null;
    }
  }

  /** Makes a bean that starts at seven. */
  static final class Seven extends ValueInstantiator.Base {
    private static final long serialVersionUID = 1L;

    Seven() {
      super(AnnotationProbes.Instantiated.class);
    }

    @Override
    public boolean canCreateUsingDefault() {
      return true;
    }

    @Override
    public Object createUsingDefault(DeserializationContext context) {
      AnnotationProbes.Instantiated bean = new AnnotationProbes.Instantiated();
      bean.n = 7;
      return bean;
    }
  }
}
