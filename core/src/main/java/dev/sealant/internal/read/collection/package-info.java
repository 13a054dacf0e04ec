/** Reads lists, sets, arrays and maps. */
package dev.sealant.internal.read.collection;
