/** Reads into a value that exists already, for a mapper's updating readers. */
package dev.sealant.internal.read.update;
