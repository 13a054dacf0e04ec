/** Reads the values that the mapper binds, by handing them to its deserializers. */
package dev.sealant.internal.read.foreign;
