/** The one implementation of a key set. */
package dev.sealant.internal.keyset;
