/** Constraints on values. Each knows how it is checked, worded and described in a schema. */
package dev.sealant.internal.rule;
