/** The run-time description of JSON that readers, guards and exporters share. */
@NullMarked
package dev.sealant.shape;

import org.jspecify.annotations.NullMarked;
