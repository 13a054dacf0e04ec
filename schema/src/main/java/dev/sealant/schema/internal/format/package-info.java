/** The export formats by name, for the command line and the Maven plugin. */
package dev.sealant.schema.internal.format;
