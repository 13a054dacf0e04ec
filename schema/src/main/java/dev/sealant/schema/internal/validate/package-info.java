/** Checks documents against a loaded schema, and words their faults as the reader does. */
package dev.sealant.schema.internal.validate;
