/** Writes forms as TypeScript. {@code SourceFile} is the way in. */
package dev.sealant.schema.internal.typescript;
