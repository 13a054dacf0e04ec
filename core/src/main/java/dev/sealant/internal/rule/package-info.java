/** Constraints on values. */
package dev.sealant.internal.rule;
