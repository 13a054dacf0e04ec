/** A walk from forms to JSON Schema 2020-12, and rewrites of the result for other dialects. */
package dev.sealant.schema.internal.export;
