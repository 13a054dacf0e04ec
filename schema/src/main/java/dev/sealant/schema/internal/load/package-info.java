/** Reads schema files into the model: dialects, identifiers and references. It fetches nothing. */
package dev.sealant.schema.internal.load;
