package dev.sealant.maven.internal.application;

import dev.sealant.JsonValidator;
import dev.sealant.Panic;
import dev.sealant.maven.internal.bridge.BuildProblem;
import dev.sealant.maven.internal.bridge.Comparison;
import dev.sealant.maven.internal.bridge.Description;
import dev.sealant.maven.internal.bridge.Exporter;
import dev.sealant.maven.internal.bridge.Rendering;
import dev.sealant.maven.internal.bridge.Request;
import dev.sealant.schema.Compatibility;
import dev.sealant.schema.Compatibility.Side;
import dev.sealant.schema.JsonSchema;
import dev.sealant.schema.OpenApi;
import dev.sealant.schema.TypeScript;
import dev.sealant.shape.Shape;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Calls Sealant's exporters on the application's types, as its mapper sees them. */
public final class ApplicationExporter implements Exporter {
  private final Function<String, JsonValidator<?>> validators;
  private final Map<Class<?>, String> schemas = new HashMap<>();
  private final Map<Class<?>, String> typeScripts = new HashMap<>();

  /**
   * Makes the mapper.
   *
   * @param projectHas whether the project itself, not the plugin, has a class of this name
   */
  public ApplicationExporter(
      @Nullable String mapper, List<Description> descriptions, Predicate<String> projectHas) {
    this.validators =
        mapper == null
            ? Mappers.plain(projectHas)
            : Mappers.of(MapperSource.mapper(mapper), mapper);
    for (Description description : descriptions) {
      Class<?> type = TypeNames.load(description.type());
      if (description.schema() != null) {
        schemas.put(type, description.schema());
      }
      if (description.typeScript() != null) {
        typeScripts.put(type, description.typeScript());
      }
    }
  }

  @Override
  public Rendering render(Request request) {
    String failure = String.join(", ", request.types()) + " could not be exported";
    return guarded(failure, () -> renderShapes(request));
  }

  @Override
  public Comparison compare(String origin, String schema, String type, String direction) {
    return guarded(
        type + " could not be compared with " + origin,
        () -> {
          // Like with like: the old reader is gone, and only a schema holds the custom types.
          Compatibility compatibility =
              Compatibility.of(
                  Side.ofSchema(schema), Side.ofSchema(jsonSchema(shape(type), false).toJson()));
          Compatibility.Direction way =
              Compatibility.Direction.valueOf(direction.toUpperCase(Locale.ROOT));
          Compatibility.Verdict verdict = compatibility.verdict(way);
          return new Comparison(
              verdict == Compatibility.Verdict.BREAKING,
              verdict == Compatibility.Verdict.UNDECIDED,
              compatibility.report(way));
        });
  }

  private Rendering renderShapes(Request request) {
    Shape[] shapes = request.types().stream().map(this::shape).toArray(Shape[]::new);
    boolean output = request.output();
    return switch (request.format()) {
      case JSON_SCHEMA -> rendering(jsonSchema(shapes[0], output));
      case DRAFT_7 -> rendering(jsonSchema(shapes[0], output).draft(JsonSchema.Draft.DRAFT_7));
      case STRUCTURED_OUTPUT -> rendering(jsonSchema(shapes[0], output).structuredOutput());
      case OPENAPI_31 -> openApi(OpenApi.of(shapes), request);
      case OPENAPI_30 -> openApi(OpenApi.of(shapes).version(OpenApi.Version.V3_0), request);
      case TYPESCRIPT -> {
        TypeScript export = described(TypeScript.of(shapes), typeScripts, TypeScript::customType);
        yield new Rendering((output ? export.output() : export).toSource(), List.of());
      }
    };
  }

  private Shape shape(String type) {
    return validators.apply(TypeNames.binary(type)).shape();
  }

  private JsonSchema jsonSchema(Shape shape, boolean output) {
    JsonSchema export = described(JsonSchema.of(shape), schemas, JsonSchema::customType);
    return output ? export.output() : export;
  }

  private static Rendering rendering(JsonSchema export) {
    return new Rendering(export.toJson(), export.limitations());
  }

  private Rendering openApi(OpenApi start, Request request) {
    OpenApi export = described(start, schemas, OpenApi::customType);
    if (request.title() != null && request.apiVersion() != null) {
      export = export.info(request.title(), request.apiVersion());
    }
    return new Rendering((request.output() ? export.output() : export).toJson(), List.of());
  }

  private interface Describe<E> {
    E apply(E export, Class<?> type, String text);
  }

  private static <E> E described(E start, Map<Class<?>, String> texts, Describe<E> describe) {
    E export = start;
    for (Map.Entry<Class<?>, String> entry : texts.entrySet()) {
      export = describe.apply(export, entry.getKey(), entry.getValue());
    }
    return export;
  }

  /** Says which export failed. Sealant's own messages need no class name before them. */
  private static <T> T guarded(String failure, Supplier<T> work) {
    try {
      return work.get();
    } catch (BuildProblem e) {
      throw e;
    } catch (Panic | IllegalArgumentException | IllegalStateException e) {
      throw new BuildProblem(failure + ": " + e.getMessage(), e);
    } catch (RuntimeException | LinkageError e) {
      throw new BuildProblem(failure + ": " + e, e);
    }
  }
}
