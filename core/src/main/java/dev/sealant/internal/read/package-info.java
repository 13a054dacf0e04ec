/** Readers compiled from forms: one pass, no tree, and every issue. */
package dev.sealant.internal.read;
