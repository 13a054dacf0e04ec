/** Finds the variant of a union: one reader for each layout. */
package dev.sealant.internal.read.union;
