/** Makes the forms of the shapes that are built at run time. */
@NullMarked
package dev.sealant.internal.pattern;

import org.jspecify.annotations.NullMarked;
