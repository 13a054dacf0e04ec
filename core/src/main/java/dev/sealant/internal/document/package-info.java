/** Whole documents and streams of them: their encodings, their syntax errors and their ends. */
package dev.sealant.internal.document;
