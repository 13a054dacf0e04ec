/** Messages as keys and arguments, and the templates that turn them into words. */
package dev.sealant.internal.message;
