package dev.sealant.conformance.settings;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.deser.ValueInstantiator;
import com.fasterxml.jackson.databind.jsontype.NamedType;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import com.fasterxml.jackson.databind.jsontype.impl.StdTypeResolverBuilder;
import com.fasterxml.jackson.databind.jsontype.impl.TypeIdResolverBase;
import com.fasterxml.jackson.databind.ser.FilterProvider;
import com.fasterxml.jackson.databind.ser.impl.SimpleBeanPropertyFilter;
import com.fasterxml.jackson.databind.ser.impl.SimpleFilterProvider;
import java.util.Collection;
import java.util.Locale;

/** The classes that some annotations name, as Jackson 2 has them. */
public final class Extensions {
  private Extensions() {}

  /**
   * Whether this version of Jackson does nothing with an annotation, or a feature of its format.
   */
  public static boolean isIgnoredByThisJackson(String name) {
    return name.equals("JsonApplyView");
  }

  public static FilterProvider filters() {
    return new SimpleFilterProvider()
        .addFilter("x only", SimpleBeanPropertyFilter.filterOutAllExcept("x"));
  }

  /** Names a class in capitals. */
  static final class Shouting extends TypeIdResolverBase {
    private static final long serialVersionUID = 1L;

    @Override
    public String idFromValue(Object value) {
      return value.getClass().getSimpleName().toUpperCase(Locale.ROOT);
    }

    @Override
    public String idFromValueAndType(Object value, Class<?> type) {
      return idFromValue(value);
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
        SerializationConfig config, JavaType base, Collection<NamedType> subtypes) {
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
