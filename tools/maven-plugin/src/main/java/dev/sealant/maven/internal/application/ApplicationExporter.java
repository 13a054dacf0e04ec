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
import dev.sealant.schema.SchemaValidator;
import dev.sealant.schema.internal.format.ExportFormat;
import dev.sealant.schema.internal.format.ExportOptions;
import dev.sealant.shape.Shape;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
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
    this.validators = mapper == null ? Mappers.plain(projectHas) : Mappers.named(mapper);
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
  public Comparison compare(Path schema, List<Path> folders, String type, String direction) {
    return guarded(
        type + " could not be compared with " + schema,
        () -> {
          SchemaValidator.Builder old = SchemaValidator.builder();
          folders.forEach(old::schemas);
          // Like with like: the old reader is gone, and only a schema holds the custom types.
          Compatibility compatibility =
              Compatibility.of(Side.of(old.build(schema)), Side.ofSchema(inputSchema(type)));
          Compatibility.Direction way =
              Compatibility.Direction.valueOf(direction.toUpperCase(Locale.ROOT));
          Compatibility.Verdict verdict = compatibility.verdict(way);
          return new Comparison(
              verdict == Compatibility.Verdict.BREAKING,
              verdict == Compatibility.Verdict.UNDECIDED,
              way == Compatibility.Direction.BACKWARD && !compatibility.warnings().isEmpty(),
              compatibility.report(way));
        });
  }

  private Rendering renderShapes(Request request) {
    Shape[] shapes = request.types().stream().map(this::shape).toArray(Shape[]::new);
    List<String> warnings = new ArrayList<>();
    ExportOptions options =
        new ExportOptions(
            request.output(),
            schemas,
            typeScripts,
            request.title(),
            request.apiVersion(),
            warnings::add);
    return new Rendering(
        ExportFormat.named(request.format()).orElseThrow().render(options, shapes), warnings);
  }

  private String inputSchema(String type) {
    return ExportFormat.JSON_SCHEMA.render(
        new ExportOptions(false, schemas, typeScripts, null, null, warning -> {}), shape(type));
  }

  private Shape shape(String type) {
    return validators.apply(TypeNames.binary(type)).shape();
  }

  /** Says which export failed. Sealant's own messages need no class name before them. */
  private static <T> T guarded(String failure, Supplier<T> work) {
    try {
      return work.get();
    } catch (BuildProblem e) {
      throw e;
    } catch (Panic | IllegalArgumentException | IllegalStateException | UncheckedIOException e) {
      throw new BuildProblem(failure + ": " + e.getMessage(), e);
    } catch (RuntimeException | LinkageError e) {
      throw new BuildProblem(failure + ": " + e, e);
    }
  }
}
