package dev.sealant.jackson;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotatedClass;
import com.fasterxml.jackson.databind.introspect.PotentialCreator;
import dev.sealant.internal.adapter.Settings;
import dev.sealant.internal.adapter.TypeUse;
import dev.sealant.internal.binding.ModuleNeed;
import dev.sealant.internal.binding.Ownership;
import dev.sealant.internal.reflect.Constructors;
import dev.sealant.internal.reflect.ReflectionMapping;
import dev.sealant.jackson.internal.version.BaseIntrospector;
import java.lang.reflect.Constructor;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Does for variants what no modifier can. It binds a final class through its constructor, and it
 * keeps the tag of a variant that names its own (de)serializer. It leaves all other types alone,
 * which registering the parameter-names module itself would not.
 */
final class VariantIntrospector extends BaseIntrospector {
  private static final long serialVersionUID = 1L;

  private final Settings settings;

  VariantIntrospector(Settings settings) {
    this.settings = settings;
  }

  private boolean isVariant(Class<?> type) {
    return Ownership.isConcreteVariant(type, settings);
  }

  /** An introspector is not shown the mapper, so mix-ins don't count here. */
  private boolean leavesWritingToJackson(Annotated type) {
    return settings.enforcement().reportsOnly()
        && !new ModuleNeed(new ReflectionMapping()).toWrite(TypeUse.of(type.getRawType()));
  }

  private boolean isLeaf(Class<?> type) {
    return !type.isSealed() && isVariant(type);
  }

  @Override
  protected boolean bindsByParameterNames(Class<?> type) {
    return !type.isRecord() && !type.isEnum() && isVariant(type);
  }

  @Override
  protected @Nullable PotentialCreator preferredCreator(
      AnnotatedClass type, List<PotentialCreator> constructors) {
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
  protected boolean showsAllFields(AnnotatedClass type) {
    // A class that Jackson could bind already may keep a field private to keep it off the wire.
    boolean jacksons =
        type.hasAnnotation(JsonTypeInfo.class) || type.hasAnnotation(JsonAutoDetect.class);
    return !jacksons
        && !leavesWritingToJackson(type)
        && isVariant(type.getRawType())
        && Constructors.takesEveryField(type.getRawType());
  }

  @Override
  protected @Nullable Object deserializerFor(Annotated annotated) {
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
  protected @Nullable Object serializerFor(Annotated annotated) {
    JsonSerialize own =
        annotated instanceof AnnotatedClass ? annotated.getAnnotation(JsonSerialize.class) : null;
    return own != null
            && own.using() != JsonSerializer.None.class
            && !leavesWritingToJackson(annotated)
            && isLeaf(annotated.getRawType())
        ? new SealantSerializer(
            annotated.getType(), (AnnotatedClass) annotated, own.using(), settings)
        : null;
  }
}
