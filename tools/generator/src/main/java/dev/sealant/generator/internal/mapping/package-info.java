/** Chooses the Java types for a schema's cases. */
package dev.sealant.generator.internal.mapping;
