/** Finds the rules that a type declares: constraints, key sets and schemas. */
package dev.sealant.internal.declared;
