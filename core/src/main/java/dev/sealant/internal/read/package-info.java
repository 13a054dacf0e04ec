/** Compiles forms into readers and runs them. The readers themselves are in the subpackages. */
package dev.sealant.internal.read;
