package dev.sealant.spring;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.type.TypeFactory;
import dev.sealant.Panic;
import dev.sealant.internal.shape.FormShape;
import dev.sealant.shape.Shape;
import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverter;
import io.swagger.v3.core.converter.ModelConverterContext;
import io.swagger.v3.core.converter.ModelConverters;
import io.swagger.v3.core.util.Json;
import io.swagger.v3.oas.models.media.Schema;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.customizers.OpenApiBuilderCustomizer;
import org.springdoc.core.service.OpenAPIService;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.core.ResolvableType;

/**
 * Stands in for each type that the module owns while springdoc builds its document. A schema's name
 * and direction depend on the whole document, so {@link ShapeSchemas} fills them in at the end.
 */
final class Placeholders implements ModelConverter, OpenApiBuilderCustomizer, DisposableBean {
  private static final String TYPE = "x-sealant-type";

  private final Mappers mappers;
  private final TypeFactory types;
  private final Map<JavaType, Optional<Shape>> shapes = new ConcurrentHashMap<>();

  /** The converters are shared by the whole JVM: any other caller must not get a placeholder. */
  private final Set<Thread> building = ConcurrentHashMap.newKeySet();

  Placeholders(Mappers mappers, @Nullable ClassLoader loader) {
    this.mappers = mappers;
    this.types = TypeFactory.defaultInstance().withClassLoader(loader);
  }

  /** springdoc starts on a document. */
  @Override
  public void customise(OpenAPIService unused) {
    building.add(Thread.currentThread());
    for (ModelConverters converters : all()) {
      // Another context in this JVM, as in a test suite, takes this one's place when it starts.
      if (!converters.getConverters().contains(this)) {
        converters.addConverter(this);
      }
    }
  }

  void documentIsBuilt() {
    building.remove(Thread.currentThread());
  }

  @Override
  public @Nullable Schema<?> resolve(
      AnnotatedType use, ModelConverterContext context, Iterator<ModelConverter> chain) {
    JavaType type = use.getType() == null ? null : types.constructType(use.getType());
    List<Annotation> annotations =
        use.getCtxAnnotations() == null
            ? List.of()
            : Arrays.stream(use.getCtxAnnotations()).filter(Objects::nonNull).toList();
    // springdoc goes through containers and wrappers, and asks again for what is in them.
    if (type == null
        || !building.contains(Thread.currentThread())
        || type.isContainerType()
        || type.hasRawClass(Optional.class)
        || shape(type).isEmpty()) {
      return chain.hasNext() ? chain.next().resolve(use, context, chain) : null;
    }
    Schema<?> placeholder = new Schema<>();
    placeholder.addExtension(TYPE, type.toCanonical());
    // Swagger's own converter would have applied the annotation of the bean's property.
    SwaggerAnnotations.own(annotations)
        .ifPresent(
            own ->
                SwaggerAnnotations.notes(own, false, Json.mapper())
                    .forEach((keyword, value) -> note(placeholder, keyword, value)));
    return placeholder;
  }

  private static void note(Schema<?> placeholder, String keyword, Object value) {
    switch (keyword) {
      case "title" -> placeholder.setTitle(value.toString());
      case "description" -> placeholder.setDescription(value.toString());
      case "example" -> placeholder.setExample(value);
      case "deprecated" -> placeholder.setDeprecated(true);
      case "readOnly" -> placeholder.setReadOnly(true);
      case "writeOnly" -> placeholder.setWriteOnly(true);
      // Extensions are written as they are, under any name.
      default -> placeholder.getExtensions().put(keyword, value);
    }
  }

  /**
   * Empty for a type that is not ours, and for a faulty declaration, which springdoc then
   * describes.
   */
  private Optional<Shape> shape(JavaType type) {
    return shapes.computeIfAbsent(
        type,
        unused -> {
          Type reflected = reflected(type).getType();
          try {
            return mappers
                .ownerOf(reflected)
                .map(mapper -> Mappers.derivedBothWays(mapper, reflected));
          } catch (Panic faulty) {
            System.getLogger("dev.sealant")
                .log(
                    System.Logger.Level.WARNING,
                    "springdoc describes "
                        + type.toCanonical()
                        + " in Sealant's place. "
                        + faulty.getMessage());
            return Optional.empty();
          }
        });
  }

  JavaType type(String canonicalName) {
    return types.constructFromCanonical(canonicalName);
  }

  static boolean isOne(Schema<?> schema) {
    return schema.getExtensions() != null && schema.getExtensions().containsKey(TYPE);
  }

  Shape shapeOf(Schema<?> placeholder) {
    Shape shape = shape(type(String.valueOf(placeholder.getExtensions().get(TYPE)))).orElseThrow();
    // springdoc asks for each type wherever it stands, so none is described with its root wrapping.
    return FormShape.of(shape).nested();
  }

  static void unmark(Schema<?> placeholder) {
    placeholder.getExtensions().remove(TYPE);
  }

  /** springdoc's types are Jackson 2's, whichever version the application has. */
  private static ResolvableType reflected(JavaType type) {
    List<JavaType> arguments = type.getBindings().getTypeParameters();
    return type.isArrayType()
            || arguments.size() != type.getRawClass().getTypeParameters().length
            || arguments.isEmpty()
        ? ResolvableType.forClass(type.getRawClass())
        : ResolvableType.forClassWithGenerics(
            type.getRawClass(),
            arguments.stream().map(Placeholders::reflected).toArray(ResolvableType[]::new));
  }

  /** springdoc keeps converters in static lists, which outlive the application's context. */
  @Override
  public void destroy() {
    all().forEach(converters -> converters.removeConverter(this));
  }

  private static List<ModelConverters> all() {
    return List.of(ModelConverters.getInstance(true), ModelConverters.getInstance(false));
  }
}
