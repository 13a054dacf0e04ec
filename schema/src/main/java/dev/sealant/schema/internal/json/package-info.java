/** JSON text to and from plain Java values. */
package dev.sealant.schema.internal.json;
