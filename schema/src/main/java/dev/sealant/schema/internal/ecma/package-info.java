/** The patterns of a schema, which are ECMAScript's: one parser, for matching and for the diff. */
package dev.sealant.schema.internal.ecma;
