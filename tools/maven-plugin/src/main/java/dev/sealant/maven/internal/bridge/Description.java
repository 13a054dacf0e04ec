package dev.sealant.maven.internal.bridge;

import org.jspecify.annotations.Nullable;

/** What the project says of a class that the mapper binds itself. */
public record Description(String type, @Nullable String schema, @Nullable String typeScript) {}
