/** Finds the tag and the layout of each planned union. */
package dev.sealant.generator.internal.tagging;
