package dev.sealant.jackson.internal.version;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.databind.AnnotationIntrospector;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.MapperConfig;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotatedClass;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.introspect.AnnotatedParameter;
import com.fasterxml.jackson.databind.introspect.NopAnnotationIntrospector;
import com.fasterxml.jackson.databind.introspect.PotentialCreator;
import com.fasterxml.jackson.databind.introspect.VisibilityChecker;
import com.fasterxml.jackson.module.paramnames.ParameterNamesModule;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Connects Jackson 2's introspector methods to the ones that the adapter implements. */
public abstract class BaseIntrospector extends NopAnnotationIntrospector {
  private static final long serialVersionUID = 1L;

  /** Loaded when the first final class is met. */
  private static final class Names {
    static final AnnotationIntrospector INTROSPECTOR =
        new ObjectMapper()
            .setAnnotationIntrospector(AnnotationIntrospector.nopInstance())
            .registerModule(new ParameterNamesModule())
            .getDeserializationConfig()
            .getAnnotationIntrospector();
  }

  protected abstract boolean bindsByParameterNames(Class<?> type);

  protected abstract @Nullable PotentialCreator preferredCreator(
      AnnotatedClass type, List<PotentialCreator> constructors);

  protected abstract boolean showsAllFields(AnnotatedClass type);

  protected abstract @Nullable Object deserializerFor(Annotated annotated);

  protected abstract @Nullable Object serializerFor(Annotated annotated);

  @Override
  public final @Nullable String findImplicitPropertyName(AnnotatedMember member) {
    return member instanceof AnnotatedParameter && bindsByParameterNames(member.getDeclaringClass())
        ? Names.INTROSPECTOR.findImplicitPropertyName(member)
        : null;
  }

  @Override
  @SuppressWarnings("deprecation") // Its successor is not in Jackson 2.18.
  public final @Nullable PotentialCreator findDefaultCreator(
      MapperConfig<?> config,
      AnnotatedClass type,
      List<PotentialCreator> constructors,
      List<PotentialCreator> factories) {
    return preferredCreator(type, constructors);
  }

  @Override
  public final VisibilityChecker<?> findAutoDetectVisibility(
      AnnotatedClass type, VisibilityChecker<?> checker) {
    return showsAllFields(type)
        ? checker.withFieldVisibility(JsonAutoDetect.Visibility.ANY)
        : checker;
  }

  @Override
  public final @Nullable Object findDeserializer(Annotated annotated) {
    return deserializerFor(annotated);
  }

  @Override
  public final @Nullable Object findSerializer(Annotated annotated) {
    return serializerFor(annotated);
  }
}
