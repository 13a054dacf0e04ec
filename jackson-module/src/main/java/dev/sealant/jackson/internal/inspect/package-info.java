/**
 * Finds every fault of a request: in the mapper's exceptions, in the rest of the input, and with a
 * Jakarta validator.
 */
package dev.sealant.jackson.internal.inspect;
