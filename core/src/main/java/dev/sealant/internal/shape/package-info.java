/** The implementation of a shape, and the forms of those that are built at run time. */
@NullMarked
package dev.sealant.internal.shape;

import org.jspecify.annotations.NullMarked;
