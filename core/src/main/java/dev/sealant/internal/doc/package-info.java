/** Descriptions that exports show. */
package dev.sealant.internal.doc;
