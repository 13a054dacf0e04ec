/** An example Flink job that validates a stream of sensors' readings. */
@NullMarked
package dev.sealant.flink;

import org.jspecify.annotations.NullMarked;
