/** What the command line and the Maven plugin share: export formats and mappers by name. */
package dev.sealant.schema.internal.format;
