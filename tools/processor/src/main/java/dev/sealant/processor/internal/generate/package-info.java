/** Generates constructors, guards and matchers. */
@NullMarked
package dev.sealant.processor.internal.generate;

import org.jspecify.annotations.NullMarked;
