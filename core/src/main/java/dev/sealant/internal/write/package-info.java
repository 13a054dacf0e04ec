/** Writers compiled from output forms. */
package dev.sealant.internal.write;
