/** The names that definitions have in exports. */
package dev.sealant.schema.internal.names;
