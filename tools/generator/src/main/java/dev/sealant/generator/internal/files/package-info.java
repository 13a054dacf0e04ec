/** Brings a package's folder up to date, and touches no file that the generator did not write. */
package dev.sealant.generator.internal.files;
