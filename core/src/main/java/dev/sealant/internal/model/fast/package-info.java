/** Which forms the fast readers and writers may take. */
package dev.sealant.internal.model.fast;
