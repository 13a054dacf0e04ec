/** Loads the application apart from Maven. */
package dev.sealant.maven.internal.isolation;
