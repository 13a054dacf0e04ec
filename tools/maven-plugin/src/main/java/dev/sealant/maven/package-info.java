/**
 * The goals {@code export} and {@code check}. What is promised is their configuration in a POM;
 * these classes are public only because Maven makes them.
 */
@NullMarked
package dev.sealant.maven;

import org.jspecify.annotations.NullMarked;
