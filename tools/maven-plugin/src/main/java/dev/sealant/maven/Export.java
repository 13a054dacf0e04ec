package dev.sealant.maven;

import dev.sealant.maven.internal.bridge.BuildProblem;
import dev.sealant.maven.internal.bridge.Request;
import dev.sealant.schema.internal.format.ExportFormat;
import java.io.File;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One file to export or check.
 *
 * <pre>{@code
 * <export>
 *   <type>com.example.Payment</type>
 *   <as>typescript</as>
 *   <file>web/src/payment.ts</file>
 * </export>
 * }</pre>
 */
public final class Export {
  /** A class name, or a generic type such as {@code List<com.example.Payment>}. */
  @Nullable String type;

  /** Several types, for the formats that can hold them. */
  List<String> types = List.of();

  /** The format. */
  String as = "json-schema";

  /** Whether to describe what the mapper writes, and not what it reads. */
  boolean outputSchema;

  /** Where the text belongs. */
  @Nullable File file;

  /** An input JSON Schema of an earlier version, which {@code check} compares the model with. */
  @Nullable File baseline;

  /** The title of an OpenAPI document. */
  @Nullable String title;

  /** The API version of an OpenAPI document. */
  @Nullable String apiVersion;

  Request request() {
    List<String> all = Stream.concat(Stream.ofNullable(type), types.stream()).toList();
    if (all.isEmpty() || all.stream().anyMatch(name -> name == null || name.isBlank())) {
      throw new BuildProblem("Each <export> needs a <type>, or <types> with none of them empty.");
    }
    String subject = "The <export> of " + String.join(", ", all);
    ExportFormat format =
        ExportFormat.named(as)
            .orElseThrow(
                () ->
                    new BuildProblem(
                        "\"%s\" is not a format for <as>. Expected one of: %s."
                            .formatted(as, String.join(", ", ExportFormat.words()))));
    if (file == null && baseline == null) {
      throw new BuildProblem(subject + " needs a <file>, a <baseline> or both.");
    } else if (all.size() > 1 && !format.holdsSeveralTypes()) {
      throw new BuildProblem(subject + " is a JSON Schema, which has one type. Split it.");
    } else if (all.size() > 1 && baseline != null) {
      throw new BuildProblem(subject + " has a <baseline>, which has one type. Split it.");
    } else if ((title != null || apiVersion != null) && !format.isOpenApi()) {
      throw new BuildProblem(subject + " has a <title> or <apiVersion>, but is not OpenAPI.");
    } else if ((title == null) != (apiVersion == null)) {
      throw new BuildProblem(subject + " needs <title> and <apiVersion> together.");
    }
    return new Request(
        all, as, outputSchema, !outputSchema && format.isFullSchema(), title, apiVersion);
  }
}
