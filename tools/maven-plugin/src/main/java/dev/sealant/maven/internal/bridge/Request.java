package dev.sealant.maven.internal.bridge;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What to export. The title and API version are for OpenAPI, and come together. */
public record Request(
    List<String> types,
    Format format,
    boolean output,
    @Nullable String title,
    @Nullable String apiVersion) {
  /** Whether the text is one that a later version can be compared with. */
  public boolean isInputSchema() {
    return !output && (format == Format.JSON_SCHEMA || format == Format.DRAFT_7);
  }
}
