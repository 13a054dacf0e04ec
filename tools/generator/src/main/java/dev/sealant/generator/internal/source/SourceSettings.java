package dev.sealant.generator.internal.source;

/**
 * How source is written.
 *
 * @param builderWidth the least number of components for which a record gets a builder
 * @param header the comment on the first line of each file
 */
public record SourceSettings(
    String packageName, int jacksonVersion, int builderWidth, String header) {}
