/**
 * The fast reader, for types that prove hot. It takes what is plainly valid, from a parser's tokens
 * or straight from bytes, and leaves all else to the general reader, which alone finds issues.
 */
package dev.sealant.internal.read.fast;
