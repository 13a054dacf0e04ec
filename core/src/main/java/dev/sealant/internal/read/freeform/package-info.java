/** Reads JSON of any structure into trees, or into maps and lists. */
package dev.sealant.internal.read.freeform;
