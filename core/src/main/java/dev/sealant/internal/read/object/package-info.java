/** Reads the fields of objects and tuples, and passes them to constructors. */
package dev.sealant.internal.read.object;
