/** A loaded JSON Schema of any draft, as the validator, the diff and the generator see it. */
package dev.sealant.schema.internal.model;
