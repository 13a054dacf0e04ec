package dev.sealant.schema.internal.format;

import dev.sealant.schema.JsonSchema;
import dev.sealant.schema.OpenApi;
import dev.sealant.schema.TypeScript;
import dev.sealant.schema.Zod;
import dev.sealant.schema.internal.zod.ZodFile;
import dev.sealant.shape.Shape;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What a model can be exported as: the words after {@code --as} and in a POM's {@code <as>}. */
public enum ExportFormat {
  JSON_SCHEMA("json-schema"),
  DRAFT_07("draft-07"),
  STRUCTURED_OUTPUT("structured-output"),
  OPENAI("openai"),
  ANTHROPIC("anthropic"),
  GEMINI("gemini"),
  OPENAPI_31("openapi"),
  OPENAPI_30("openapi-3.0"),
  TYPESCRIPT("typescript"),
  ZOD("zod"),
  ZOD_BRANDED("zod-branded");

  private final String word;

  ExportFormat(String word) {
    this.word = word;
  }

  public static Optional<ExportFormat> named(String word) {
    return Arrays.stream(values()).filter(format -> format.word.equals(word)).findFirst();
  }

  public static List<String> words() {
    return Arrays.stream(values()).map(format -> format.word).toList();
  }

  /** Whether this is a JSON Schema that keeps every rule, so that a later one can be compared. */
  public boolean isFullSchema() {
    return this == JSON_SCHEMA || this == DRAFT_07;
  }

  public boolean isOpenApi() {
    return this == OPENAPI_31 || this == OPENAPI_30;
  }

  public boolean holdsSeveralTypes() {
    return !isFullSchema() && !isStructuredOutput();
  }

  public boolean isStructuredOutput() {
    return this == STRUCTURED_OUTPUT || this == OPENAI || this == ANTHROPIC || this == GEMINI;
  }

  /** The text of the export. There is one shape, unless this format holds several types. */
  public String render(ExportOptions options, Shape... shapes) {
    return switch (this) {
      case JSON_SCHEMA -> text(jsonSchema(shapes[0], options), options);
      case DRAFT_07 ->
          text(jsonSchema(shapes[0], options).draft(JsonSchema.Draft.DRAFT_7), options);
      case STRUCTURED_OUTPUT -> text(jsonSchema(shapes[0], options).structuredOutput(), options);
      case OPENAI, ANTHROPIC, GEMINI ->
          text(
              jsonSchema(shapes[0], options).structuredOutput(JsonSchema.Provider.valueOf(name())),
              options);
      case OPENAPI_31 -> openApi(OpenApi.of(shapes), options);
      case OPENAPI_30 -> openApi(OpenApi.of(shapes).version(OpenApi.Version.V3_0), options);
      case TYPESCRIPT -> {
        TypeScript export =
            described(TypeScript.of(shapes), options.customTypeScript(), TypeScript::customType);
        yield (options.output() ? export.output() : export).toSource();
      }
      case ZOD -> zod(Zod.of(shapes), options);
      case ZOD_BRANDED -> zod(Zod.of(shapes).branded(), options);
    };
  }

  private static JsonSchema jsonSchema(Shape shape, ExportOptions options) {
    JsonSchema export =
        described(JsonSchema.of(shape), options.customSchemas(), JsonSchema::customType);
    return options.output() ? export.output() : export;
  }

  private static String text(JsonSchema export, ExportOptions options) {
    String json = export.toJson();
    export.limitations().forEach(options.warnings());
    return json;
  }

  private static String openApi(OpenApi start, ExportOptions options) {
    OpenApi export = described(start, options.customSchemas(), OpenApi::customType);
    if (options.title() != null && options.apiVersion() != null) {
      export = export.info(options.title(), options.apiVersion());
    }
    return (options.output() ? export.output() : export).toJson();
  }

  /** A custom type's JSON Schema serves for Zod too. */
  private static String zod(Zod start, ExportOptions options) {
    Zod export =
        described(
            start,
            options.customSchemas(),
            (zod, type, schema) -> zod.customType(type, ZodFile.translate(schema)));
    return (options.output() ? export.output() : export).toSource();
  }

  private interface CustomTypeSetter<E> {
    E apply(E export, Class<?> type, String text);
  }

  private static <E> E described(E start, Map<Class<?>, String> texts, CustomTypeSetter<E> setter) {
    E export = start;
    for (Map.Entry<Class<?>, String> entry : texts.entrySet()) {
      export = setter.apply(export, entry.getKey(), entry.getValue());
    }
    return export;
  }

  @Override
  public String toString() {
    return word;
  }
}
