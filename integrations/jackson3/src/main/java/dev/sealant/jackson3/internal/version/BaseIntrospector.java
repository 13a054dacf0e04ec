package dev.sealant.jackson3.internal.version;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import java.lang.reflect.Executable;
import java.lang.reflect.Parameter;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.cfg.MapperConfig;
import tools.jackson.databind.introspect.Annotated;
import tools.jackson.databind.introspect.AnnotatedClass;
import tools.jackson.databind.introspect.AnnotatedMember;
import tools.jackson.databind.introspect.AnnotatedParameter;
import tools.jackson.databind.introspect.NopAnnotationIntrospector;
import tools.jackson.databind.introspect.PotentialCreator;
import tools.jackson.databind.introspect.VisibilityChecker;

/** Connects Jackson 3's introspector methods to the ones that the adapter implements. */
public abstract class BaseIntrospector extends NopAnnotationIntrospector {
  private static final long serialVersionUID = 1L;

  protected abstract boolean bindsByParameterNames(Class<?> type);

  protected abstract @Nullable PotentialCreator preferredCreator(
      AnnotatedClass type, List<PotentialCreator> constructors);

  protected abstract boolean showsAllFields(AnnotatedClass type);

  protected abstract @Nullable Object deserializerFor(Annotated annotated);

  protected abstract @Nullable Object serializerFor(Annotated annotated);

  @Override
  public final @Nullable String findImplicitPropertyName(
      MapperConfig<?> config, AnnotatedMember member) {
    // A variant needs these names even where the mapper has DETECT_PARAMETER_NAMES off.
    if (!(member instanceof AnnotatedParameter annotated)
        || !bindsByParameterNames(member.getDeclaringClass())) {
      return null;
    }
    Parameter parameter =
        ((Executable) annotated.getMember()).getParameters()[annotated.getIndex()];
    return parameter.isNamePresent() ? parameter.getName() : null;
  }

  @Override
  public final @Nullable PotentialCreator findPreferredCreator(
      MapperConfig<?> config,
      AnnotatedClass type,
      List<PotentialCreator> constructors,
      List<PotentialCreator> factories,
      Optional<PotentialCreator> withoutParameters) {
    return preferredCreator(type, constructors);
  }

  @Override
  public final VisibilityChecker findAutoDetectVisibility(
      MapperConfig<?> config, AnnotatedClass type, VisibilityChecker checker) {
    return showsAllFields(type)
        ? checker.withFieldVisibility(JsonAutoDetect.Visibility.ANY)
        : checker;
  }

  @Override
  public final @Nullable Object findDeserializer(MapperConfig<?> config, Annotated annotated) {
    return deserializerFor(annotated);
  }

  @Override
  public final @Nullable Object findSerializer(MapperConfig<?> config, Annotated annotated) {
    return serializerFor(annotated);
  }
}
