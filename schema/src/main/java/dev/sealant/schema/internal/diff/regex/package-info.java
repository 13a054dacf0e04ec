/** Patterns as automata, so that two can be compared and a string found that tells them apart. */
package dev.sealant.schema.internal.diff.regex;
