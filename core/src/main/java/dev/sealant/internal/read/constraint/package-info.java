/** Checks constraints on the values that have been read. */
package dev.sealant.internal.read.constraint;
