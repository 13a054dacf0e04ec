/** Derives forms from Java types, as a mapper sees them. */
package dev.sealant.internal.derive;
