/** JSON as a sequence of tokens, with a way to look ahead. */
package dev.sealant.internal.token;
