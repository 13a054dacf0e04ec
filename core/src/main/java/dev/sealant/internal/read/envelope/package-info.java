/** Reads objects that unions are flattened into. */
package dev.sealant.internal.read.envelope;
