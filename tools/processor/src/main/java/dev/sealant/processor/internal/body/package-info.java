/** Checks matches, key sets and runtime unions in method bodies and initializers. */
@NullMarked
package dev.sealant.processor.internal.body;

import org.jspecify.annotations.NullMarked;
