/** A union's Java types: its levels of tags, its variants, and what is wrong with them. */
package dev.sealant.internal.family;
