package dev.sealant.jackson3;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.sealant.internal.adapter.Settings;
import dev.sealant.internal.derive.Constructors;
import dev.sealant.internal.derive.Ownership;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Parameter;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.annotation.JsonDeserialize;
import tools.jackson.databind.annotation.JsonSerialize;
import tools.jackson.databind.cfg.MapperConfig;
import tools.jackson.databind.introspect.Annotated;
import tools.jackson.databind.introspect.AnnotatedClass;
import tools.jackson.databind.introspect.AnnotatedMember;
import tools.jackson.databind.introspect.AnnotatedParameter;
import tools.jackson.databind.introspect.NopAnnotationIntrospector;
import tools.jackson.databind.introspect.PotentialCreator;
import tools.jackson.databind.introspect.VisibilityChecker;

/**
 * Does for variants what no modifier can. It binds a final class through its constructor, and it
 * keeps the tag of a variant that names its own (de)serializer. It leaves all other types alone.
 */
final class VariantIntrospector extends NopAnnotationIntrospector {
  private static final long serialVersionUID = 1L;

  private final Settings settings;

  VariantIntrospector(Settings settings) {
    this.settings = settings;
  }

  private boolean isVariant(Class<?> type) {
    return Ownership.isConcreteVariant(type, settings);
  }

  private boolean isLeaf(Class<?> type) {
    return !type.isSealed() && isVariant(type);
  }

  @Override
  public @Nullable String findImplicitPropertyName(MapperConfig<?> config, AnnotatedMember member) {
    // A variant needs these names even where the mapper has DETECT_PARAMETER_NAMES off.
    Class<?> owner = member.getDeclaringClass();
    if (!(member instanceof AnnotatedParameter annotated)
        || owner.isRecord()
        || owner.isEnum()
        || !isVariant(owner)) {
      return null;
    }
    Parameter parameter =
        ((Executable) annotated.getMember()).getParameters()[annotated.getIndex()];
    return parameter.isNamePresent() ? parameter.getName() : null;
  }

  @Override
  public @Nullable PotentialCreator findPreferredCreator(
      MapperConfig<?> config,
      AnnotatedClass type,
      List<PotentialCreator> constructors,
      List<PotentialCreator> factories,
      Optional<PotentialCreator> withoutParameters) {
    Constructor<?> only =
        isVariant(type.getRawType()) ? Constructors.named(type.getRawType()) : null;
    if (only == null) {
      return null;
    }
    boolean explicit =
        Stream.concat(type.getConstructors().stream(), type.getFactoryMethods().stream())
            .anyMatch(
                creator ->
                    creator.hasAnnotation(com.fasterxml.jackson.annotation.JsonCreator.class));
    return explicit
        ? null
        : constructors.stream()
            .filter(each -> only.equals(each.creator().getAnnotated()))
            .findFirst()
            .orElse(null);
  }

  @Override
  public VisibilityChecker findAutoDetectVisibility(
      MapperConfig<?> config, AnnotatedClass type, VisibilityChecker checker) {
    // A class that Jackson could bind already may keep a field private to keep it off the wire.
    boolean jacksons =
        type.hasAnnotation(JsonTypeInfo.class) || type.hasAnnotation(JsonAutoDetect.class);
    return !jacksons
            && isVariant(type.getRawType())
            && Constructors.takesEveryField(type.getRawType())
        ? checker.withFieldVisibility(JsonAutoDetect.Visibility.ANY)
        : checker;
  }

  @Override
  public @Nullable Object findDeserializer(MapperConfig<?> config, Annotated annotated) {
    JsonDeserialize own =
        annotated instanceof AnnotatedClass ? annotated.getAnnotation(JsonDeserialize.class) : null;
    return own != null
            && own.using() != ValueDeserializer.None.class
            && isLeaf(annotated.getRawType())
        ? new SealantDeserializer(
            annotated.getType(), (AnnotatedClass) annotated, own.using(), settings)
        : null;
  }

  @Override
  public @Nullable Object findSerializer(MapperConfig<?> config, Annotated annotated) {
    JsonSerialize own =
        annotated instanceof AnnotatedClass ? annotated.getAnnotation(JsonSerialize.class) : null;
    return own != null
            && own.using() != ValueSerializer.None.class
            && isLeaf(annotated.getRawType())
        ? new SealantSerializer(
            annotated.getType(), (AnnotatedClass) annotated, own.using(), settings)
        : null;
  }
}
