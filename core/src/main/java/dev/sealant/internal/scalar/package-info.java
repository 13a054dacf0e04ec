/** The Java types that are one string, number or boolean in JSON. */
package dev.sealant.internal.scalar;
