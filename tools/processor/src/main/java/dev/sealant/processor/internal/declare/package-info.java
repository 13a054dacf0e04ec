/** Reads unions and enums from their declarations, and checks them. */
@NullMarked
package dev.sealant.processor.internal.declare;

import org.jspecify.annotations.NullMarked;
