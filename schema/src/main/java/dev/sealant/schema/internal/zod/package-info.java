/** Writes forms as Zod 4 schemas. */
package dev.sealant.schema.internal.zod;
