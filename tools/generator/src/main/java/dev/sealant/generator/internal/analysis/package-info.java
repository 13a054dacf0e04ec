/**
 * Takes a schema apart into cases that each have one kind of value, and finds what is left to
 * check.
 */
package dev.sealant.generator.internal.analysis;
