/** Reads strings, numbers, booleans and enum keys. */
package dev.sealant.internal.read.scalar;
