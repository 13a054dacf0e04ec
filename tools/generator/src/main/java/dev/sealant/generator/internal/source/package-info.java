/** Writes a plan as Java source, with JavaPoet. */
package dev.sealant.generator.internal.source;
