/** The annotation processor. */
@NullMarked
package dev.sealant.processor;

import org.jspecify.annotations.NullMarked;
