/** Unions that are defined at run time, and their values. */
@NullMarked
package dev.sealant.internal.union;

import org.jspecify.annotations.NullMarked;
