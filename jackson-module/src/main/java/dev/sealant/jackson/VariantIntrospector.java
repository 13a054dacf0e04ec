package dev.sealant.jackson;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.databind.AnnotationIntrospector;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import com.fasterxml.jackson.databind.cfg.MapperConfig;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotatedClass;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.introspect.AnnotatedParameter;
import com.fasterxml.jackson.databind.introspect.NopAnnotationIntrospector;
import com.fasterxml.jackson.databind.introspect.PotentialCreator;
import com.fasterxml.jackson.databind.introspect.VisibilityChecker;
import com.fasterxml.jackson.module.paramnames.ParameterNamesModule;
import dev.sealant.internal.adapter.Settings;
import dev.sealant.internal.derive.Constructors;
import dev.sealant.internal.derive.Ownership;
import java.lang.reflect.Constructor;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Does for variants what no modifier can. It binds a final class through its constructor, and it
 * keeps the tag of a variant that names its own (de)serializer. It leaves all other types alone,
 * which registering the parameter-names module itself would not.
 */
final class VariantIntrospector extends NopAnnotationIntrospector {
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
  public @Nullable String findImplicitPropertyName(AnnotatedMember member) {
    Class<?> owner = member.getDeclaringClass();
    return member instanceof AnnotatedParameter
            && !owner.isRecord()
            && !owner.isEnum()
            && isVariant(owner)
        ? Names.INTROSPECTOR.findImplicitPropertyName(member)
        : null;
  }

  @Override
  @SuppressWarnings("deprecation") // Its successor is not in Jackson 2.18.
  public @Nullable PotentialCreator findDefaultCreator(
      MapperConfig<?> config,
      AnnotatedClass type,
      List<PotentialCreator> constructors,
      List<PotentialCreator> factories) {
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
  public VisibilityChecker<?> findAutoDetectVisibility(
      AnnotatedClass type, VisibilityChecker<?> checker) {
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
  public @Nullable Object findDeserializer(Annotated annotated) {
    JsonDeserialize own =
        annotated instanceof AnnotatedClass ? annotated.getAnnotation(JsonDeserialize.class) : null;
    return own != null
            && own.using() != JsonDeserializer.None.class
            && isLeaf(annotated.getRawType())
        ? new SealantDeserializer(
            annotated.getType(), (AnnotatedClass) annotated, own.using(), settings)
        : null;
  }

  @Override
  public @Nullable Object findSerializer(Annotated annotated) {
    JsonSerialize own =
        annotated instanceof AnnotatedClass ? annotated.getAnnotation(JsonSerialize.class) : null;
    return own != null && own.using() != JsonSerializer.None.class && isLeaf(annotated.getRawType())
        ? new SealantSerializer(
            annotated.getType(), (AnnotatedClass) annotated, own.using(), settings)
        : null;
  }
}
