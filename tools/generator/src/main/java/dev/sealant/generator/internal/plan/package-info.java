/**
 * The Java types that are to be generated, as data: no schema comes in here, and no source text.
 */
package dev.sealant.generator.internal.plan;
