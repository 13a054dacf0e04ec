package dev.sealant.jackson.internal;

import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.type.ResolvedRecursiveType;
import com.fasterxml.jackson.databind.type.TypeFactory;
import dev.sealant.internal.adapter.TypeUse;
import dev.sealant.jackson.internal.version.JacksonApi;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Converts between Jackson's types and annotations, and core's. */
public final class JavaTypes {
  private JavaTypes() {}

  public static TypeUse use(JavaType type) {
    Class<?> raw = type.getRawClass();
    if (raw.getSuperclass() != null && raw.getSuperclass().isEnum()) {
      return TypeUse.of(raw.getSuperclass());
    } else if (type.isArrayType()) {
      return TypeUse.of(raw, List.of(use(type.getContentType())));
    } else if (type instanceof ResolvedRecursiveType
        || type.containedTypeCount() != raw.getTypeParameters().length) {
      return TypeUse.of(raw);
    }
    List<TypeUse> arguments = new ArrayList<>();
    for (int i = 0; i < type.containedTypeCount(); i++) {
      arguments.add(use(type.containedType(i)));
    }
    return TypeUse.of(raw, arguments);
  }

  public static JavaType of(TypeUse type, TypeFactory factory) {
    if (type.arguments().isEmpty()) {
      return factory.constructType(type.raw());
    } else if (type.raw().isArray()) {
      return factory.constructArrayType(of(type.argument(0), factory));
    }
    JavaType[] arguments = new JavaType[type.arguments().size()];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = of(type.argument(i), factory);
    }
    return factory.constructParametricType(type.raw(), arguments);
  }

  /** A property's annotations, merged from all its members and their mix-ins. */
  public static List<Annotation> annotations(@Nullable BeanProperty property) {
    AnnotatedMember member = property == null ? null : property.getMember();
    return member == null ? List.of() : JacksonApi.annotations(member);
  }
}
