package dev.sealant.schema.internal.zod;

import java.util.Map;

/**
 * The settings of one export.
 *
 * @param customTypes source code for the classes that the mapper binds
 */
public record ZodOptions(boolean output, boolean branded, Map<Class<?>, String> customTypes) {}
