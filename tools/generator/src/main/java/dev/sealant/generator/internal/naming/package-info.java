/**
 * Turns titles, definitions and keys into Java names, and decides which type is declared in which.
 */
package dev.sealant.generator.internal.naming;
