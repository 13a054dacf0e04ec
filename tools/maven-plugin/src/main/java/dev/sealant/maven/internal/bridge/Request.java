package dev.sealant.maven.internal.bridge;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What to export. The title and API version are for OpenAPI, and come together.
 *
 * @param format the format's word, since each side of the bridge has its own copy of the formats
 * @param isInputSchema whether the text is one that a later version can be compared with
 */
public record Request(
    List<String> types,
    String format,
    boolean output,
    boolean isInputSchema,
    @Nullable String title,
    @Nullable String apiVersion) {}
