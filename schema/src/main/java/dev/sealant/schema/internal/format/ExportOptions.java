package dev.sealant.schema.internal.format;

import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What an export takes besides its shapes. Each format uses the parts that apply to it.
 *
 * @param output whether to describe what is written, and not what is read
 * @param customSchemas JSON Schemas of the classes that the mapper binds itself
 * @param customTypeScript TypeScript types of those classes
 * @param title the title of an OpenAPI document, which needs {@code apiVersion} too
 * @param warnings is told what the format cannot express
 */
public record ExportOptions(
    boolean output,
    Map<Class<?>, String> customSchemas,
    Map<Class<?>, String> customTypeScript,
    @Nullable String title,
    @Nullable String apiVersion,
    Consumer<String> warnings) {}
