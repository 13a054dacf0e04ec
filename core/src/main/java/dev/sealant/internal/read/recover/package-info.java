/** Readers that ask the mapper about a key, a tag or an enum's value before they refuse it. */
package dev.sealant.internal.read.recover;
