/** Just enough of a class-file writer for the readers and writers that are made at run time. */
package dev.sealant.internal.bytecode;
